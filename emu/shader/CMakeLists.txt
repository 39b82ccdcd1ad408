include(${PROJECT_SOURCE_DIR}/third_party/shader_tools.cmake)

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
brume_room_door(shader door)
target_include_directories(brume_shader_sources PUBLIC ${door} ${PROJECT_SOURCE_DIR}/emu/include)
if(EMSCRIPTEN)
    return()
endif()

include(${PROJECT_SOURCE_DIR}/third_party/glslang.cmake)
include(${PROJECT_SOURCE_DIR}/third_party/spirv_cross.cmake)
include(${PROJECT_SOURCE_DIR}/third_party/spirv_tools.cmake)
include(${PROJECT_SOURCE_DIR}/cmake/public_library.cmake)
brume_room(shader EXCEPT ${CMAKE_CURRENT_SOURCE_DIR}/sources.cpp USES brume_room_fog brume_shader_sources)
target_link_libraries(brume_room_shader PRIVATE brume_glslang spirv-cross-c-shared SPIRV-Tools-opt)
if(WIN32)
    target_compile_definitions(brume_room_shader PRIVATE "BRUME_KIT_API=__declspec(dllexport)")
endif()

add_library(brume_shader SHARED $<TARGET_OBJECTS:brume_room_shader>)
target_link_libraries(brume_shader PRIVATE brume_room_shader PUBLIC brume_fog)
brume_public_library(brume_shader shader)
