# brume_port_symbols: the object with a plain symbol for each of OpenGL's functions.
set(generators ${PROJECT_SOURCE_DIR}/scripts/generate)
file(GLOB tables ${PROJECT_SOURCE_DIR}/emu/api/*/entry_points.table)
add_custom_command(
    OUTPUT plain_symbols.inc
    COMMAND ${BRUME_PYTHON} -B ${generators}/plain_symbols.py ${BRUME_GL_XML} plain_symbols.inc ${tables}
    DEPENDS ${generators}/plain_symbols.py ${generators}/entry_points.py ${generators}/entry_table.py ${tables}
    VERBATIM)
add_library(brume_port_symbols OBJECT ${CMAKE_CURRENT_LIST_DIR}/symbols.c plain_symbols.inc)
target_include_directories(brume_port_symbols PRIVATE ${CMAKE_CURRENT_BINARY_DIR} ${BRUME_GENERATED}/include)
add_dependencies(brume_port_symbols brume_room_api)
