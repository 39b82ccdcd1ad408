# The tests of a build for Windows. Each runs under Wine, on a driver that offers only OpenGL 3.3 core.
find_path(BRUME_GOOGLETEST googletest/src/gtest-all.cc PATHS /usr/src/googletest NO_CMAKE_FIND_ROOT_PATH)
brume_require(BRUME_GOOGLETEST "GoogleTest's sources" googletest)
set(tests ${PROJECT_SOURCE_DIR}/tests)
set(core_only MESA_GL_VERSION_OVERRIDE=3.3FC MESA_GLSL_VERSION_OVERRIDE=330)

# The programs lie beside the DLL, as a game does.
include(${tests}/conformance/compiled_cases.cmake)
file(GLOB callers CONFIGURE_DEPENDS ${tests}/rendered_fog/*.cpp ${tests}/programs/*.cpp *_test.cpp)
list(APPEND callers ${CMAKE_CURRENT_BINARY_DIR}/cases.cpp ${tests}/support/rendered_test.cpp)
add_custom_command(
    OUTPUT extension_functions.c
    COMMAND ${BRUME_PYTHON} -B ${CMAKE_CURRENT_SOURCE_DIR}/extension_functions.py ${BRUME_GL_XML} extension_functions.c
            ${callers} ${tests}/programs/programs.h
    DEPENDS extension_functions.py ${callers}
    VERBATIM)
set(gtest ${BRUME_GOOGLETEST}/googletest)
add_executable(rendered ${callers} extension_functions.c support.cpp ${gtest}/src/gtest-all.cc ${gtest}/src/gtest_main.cc)
set_source_files_properties(${gtest}/src/gtest-all.cc PROPERTIES COMPILE_OPTIONS -w SKIP_UNITY_BUILD_INCLUSION ON)
file(GLOB own_tests *_test.cpp support.cpp)
file(GLOB program_tests ${tests}/programs/*.cpp)
set_source_files_properties(${own_tests} PROPERTIES UNITY_GROUP windows)
set_source_files_properties(${program_tests} PROPERTIES UNITY_GROUP programs)
set_target_properties(rendered PROPERTIES UNITY_BUILD_MODE GROUP)
target_include_directories(rendered PRIVATE ${tests})
target_include_directories(rendered SYSTEM PRIVATE ${gtest} ${gtest}/include)
target_compile_options(rendered PRIVATE -O0)
target_link_libraries(rendered PRIVATE opengl32 glu32 gdi32)

function(brume_wine_test name)
    cmake_parse_arguments(test "" "" "ENVIRONMENT;COMMAND" ${ARGN})
    add_test(NAME ${name} COMMAND ${test_COMMAND})
    set_tests_properties(${name} PROPERTIES LABELS dll TIMEOUT 900 ENVIRONMENT "${core_only};${test_ENVIRONMENT}")
endfunction()

set(fog Fog.*:Fog/*:Dither.*)
brume_wine_test(windows_cases COMMAND rendered --gtest_filter=Case.* ENVIRONMENT BRUME_DEBUG=1)
brume_wine_test(windows_rendered_fog COMMAND rendered --gtest_filter=${fog} ENVIRONMENT BRUME_DEBUG=1)
brume_wine_test(windows_wgl_and_programs COMMAND rendered --gtest_filter=-Case.*:${fog} ENVIRONMENT BRUME_DEBUG=1)

add_executable(game programs/game.c)
target_link_options(game PRIVATE -municode)
add_executable(ported_game programs/linked.c)
target_link_libraries(ported_game PRIVATE brume::gl brume::port)
add_executable(own_context_game programs/linked.c)
target_compile_definitions(own_context_game PRIVATE WITH_OWN_CONTEXT)
target_link_libraries(own_context_game PRIVATE brume::gl opengl32)
brume_wine_test(windows_player COMMAND ${BRUME_PYTHON} -B ${CMAKE_CURRENT_SOURCE_DIR}/player_test.py
                ENVIRONMENT BRUME_BUILD=${PROJECT_BINARY_DIR} BRUME_MACHINE=${BRUME_WINDOWS_MACHINE})

add_library(clock_library MODULE programs/clocks.c)
set_target_properties(clock_library PROPERTIES PREFIX "" LIBRARY_OUTPUT_DIRECTORY ${CMAKE_RUNTIME_OUTPUT_DIRECTORY})
target_compile_definitions(clock_library PRIVATE AS_LIBRARY)
add_executable(clocks programs/clocks.c)
target_link_libraries(clocks PRIVATE opengl32 winmm)
add_executable(clocks_loads_gl programs/clocks.c)
target_compile_definitions(clocks_loads_gl PRIVATE LOADS_GL)
target_link_libraries(clocks_loads_gl PRIVATE winmm)
add_dependencies(clocks clock_library clocks_loads_gl)
brume_wine_test(windows_clock COMMAND ${BRUME_PYTHON} -B ${CMAKE_CURRENT_SOURCE_DIR}/clock_test.py
                ENVIRONMENT BRUME_BUILD=${PROJECT_BINARY_DIR} BRUME_MACHINE=${BRUME_WINDOWS_MACHINE})

add_custom_target(windows_dll_tests)
add_dependencies(windows_dll_tests brume_opengl32 rendered clocks game ported_game own_context_game)
include(tools.cmake OPTIONAL)
