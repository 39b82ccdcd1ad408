include(${PROJECT_SOURCE_DIR}/third_party/glslang.cmake)

brume_room(translate)
target_link_libraries(brume_room_translate PRIVATE brume_shader_sources brume_glslang)
