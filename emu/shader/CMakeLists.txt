include(${PROJECT_SOURCE_DIR}/third_party/glslang.cmake)
include(${PROJECT_SOURCE_DIR}/third_party/shader_tools.cmake)
include(${PROJECT_SOURCE_DIR}/third_party/spirv_cross.cmake)
include(${PROJECT_SOURCE_DIR}/cmake/public_library.cmake)

# The layer needs the text of the shaders, but no compiler inside the game.
set(generator ${PROJECT_SOURCE_DIR}/scripts/generate/shader_sources.py)
set(table ${BRUME_GENERATED}/shader/shader_sources.inc)
file(GLOB_RECURSE shader_files CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/shaders/*)
add_custom_command(
    OUTPUT ${table}
    COMMAND ${BRUME_PYTHON} -B ${generator} ${PROJECT_SOURCE_DIR}/shaders ${BRUME_GLSLANG_VALIDATOR} ${BRUME_SPIRV_CROSS}
            ${table}
    DEPENDS ${generator} ${shader_files}
    VERBATIM)
add_library(brume_shader_sources STATIC sources.cpp ${table})
target_include_directories(brume_shader_sources PRIVATE ${BRUME_GENERATED}/shader)

brume_room(shader USES brume_room_fog brume_shader_sources)
target_link_libraries(brume_room_shader PRIVATE brume_glslang spirv-cross-c-shared)
get_target_property(sources brume_room_shader SOURCES)
list(FILTER sources EXCLUDE REGEX "/sources\\.cpp$")
set_target_properties(brume_room_shader PROPERTIES SOURCES "${sources}")
get_target_property(door brume_room_shader INTERFACE_INCLUDE_DIRECTORIES)
target_include_directories(brume_shader_sources PUBLIC ${door})

add_library(brume_shader SHARED $<TARGET_OBJECTS:brume_room_shader>)
target_link_libraries(brume_shader PRIVATE brume_room_shader PUBLIC brume_fog)
brume_public_library(brume_shader shader)
