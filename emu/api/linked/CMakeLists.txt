include(${PROJECT_SOURCE_DIR}/cmake/public_library.cmake)

set(generator ${PROJECT_SOURCE_DIR}/scripts/generate/removed_commands.py)
add_custom_command(
    OUTPUT removed_commands.inc
    COMMAND ${BRUME_PYTHON} -B ${generator} ${BRUME_GL_XML} removed_commands.inc
    DEPENDS ${generator}
    VERBATIM)

add_library(brume_gl SHARED glu.cpp linked_context.cpp public_gl.cpp removed_commands.inc)
target_include_directories(brume_gl PRIVATE ${CMAKE_CURRENT_BINARY_DIR})
target_link_libraries(brume_gl PRIVATE brume_room_api)
brume_public_library(brume_gl gl)
