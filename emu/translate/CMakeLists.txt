include(${PROJECT_SOURCE_DIR}/third_party/glslang.cmake)
include(${PROJECT_SOURCE_DIR}/third_party/spirv_cross.cmake)

brume_room(translate)
target_link_libraries(brume_room_translate PRIVATE brume_shader_sources brume_glslang spirv-cross-glsl spirv-cross-core)
