set(generators ${PROJECT_SOURCE_DIR}/scripts/generate)
set(generated ${BRUME_GENERATED}/api/directory.cpp ${BRUME_GENERATED}/api/extensions.inc
              ${BRUME_GENERATED}/include/brume/gl_calls.h ${BRUME_GENERATED}/include/brume/gl_features.h)
foreach(area fixed images programs)
    list(APPEND tables ${CMAKE_CURRENT_SOURCE_DIR}/${area}/entry_points.table)
    list(APPEND generated ${BRUME_GENERATED}/api/${area}_entry_points.cpp)
endforeach()
add_custom_command(
    OUTPUT ${generated}
    COMMAND ${BRUME_PYTHON} -B ${generators}/entry_points.py ${BRUME_GL_XML} ${BRUME_GENERATED} ${tables}
    DEPENDS ${generators}/entry_points.py ${generators}/entry_table.py ${generators}/registry.py
            ${generators}/gl_enums.py ${generators}/stand_in.py ${tables}
    VERBATIM)

set(removed ${BRUME_GENERATED}/api/removed_commands.inc)
add_custom_command(
    OUTPUT ${removed}
    COMMAND ${BRUME_PYTHON} -B ${generators}/removed_commands.py ${BRUME_GL_XML} ${removed}
    DEPENDS ${generators}/removed_commands.py
    VERBATIM)

brume_room(api OBJECT USES brume_room_geometry)
target_sources(brume_room_api PRIVATE ${generated} ${removed})
target_include_directories(brume_room_api PRIVATE ${BRUME_GENERATED}/api)
target_compile_definitions(brume_room_api PRIVATE BRUME_VERSION="${PROJECT_VERSION}")
# So that an alias jumps straight to its twin.
if(CMAKE_POSITION_INDEPENDENT_CODE)
    target_compile_options(brume_room_api PRIVATE -fno-semantic-interposition)
endif()
set_source_files_properties(${generated} PROPERTIES COMPILE_OPTIONS "-Wno-shadow" SKIP_UNITY_BUILD_INCLUSION ON)
if(EMSCRIPTEN)
    # The vertex calls, which the smallest code would slow.
    set_property(SOURCE ${BRUME_GENERATED}/api/fixed_entry_points.cpp APPEND PROPERTY COMPILE_OPTIONS -Os)
else()
    set_source_files_properties(${BRUME_GENERATED}/api/directory.cpp PROPERTIES COMPILE_OPTIONS "-O1")
endif()
