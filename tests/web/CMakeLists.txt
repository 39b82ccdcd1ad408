# The tests of a build with Emscripten. Each runs in headless Chromium: see browser.mjs.
brume_find_program(nodejs BRUME_NODE node)
find_path(BRUME_GOOGLETEST googletest/src/gtest-all.cc PATHS /usr/src/googletest NO_CMAKE_FIND_ROOT_PATH)
brume_require(BRUME_GOOGLETEST "GoogleTest's sources" googletest)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
set(tests ${PROJECT_SOURCE_DIR}/tests)

function(brume_web_test name script)
    add_test(NAME ${name} COMMAND ${BRUME_NODE} ${CMAKE_CURRENT_SOURCE_DIR}/${script} ${ARGN})
    set_tests_properties(${name} PROPERTIES TIMEOUT 900)
endfunction()

# The cases, and the desktop's rendered tests of fog, images and programs, in one program.
include(${tests}/conformance/compiled_cases.cmake)
file(GLOB fog_tests CONFIGURE_DEPENDS ${tests}/rendered_fog/*.cpp)
file(GLOB other_tests CONFIGURE_DEPENDS ${tests}/programs/*.cpp ${tests}/images/*s_test.cpp)
set_source_files_properties(${other_tests} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
set(gtest ${BRUME_GOOGLETEST}/googletest)
add_executable(rendered cases.cpp support.cpp ${fog_tests} ${other_tests} ${tests}/support/rendered_test.cpp
               ${gtest}/src/gtest-all.cc ${gtest}/src/gtest_main.cc)
set_source_files_properties(${gtest}/src/gtest-all.cc PROPERTIES COMPILE_OPTIONS -w SKIP_UNITY_BUILD_INCLUSION ON)
target_include_directories(rendered PRIVATE ${tests})
target_include_directories(rendered SYSTEM PRIVATE ${gtest} ${gtest}/include)
target_compile_definitions(rendered PRIVATE GTEST_HAS_PTHREAD=0)
target_compile_options(rendered PRIVATE -O0)
target_link_libraries(rendered PRIVATE brume::port)
target_link_options(rendered PRIVATE -O1 -sEXIT_RUNTIME --js-library=${CMAKE_CURRENT_SOURCE_DIR}/support.js)
brume_web_test(web_cases run.mjs $<TARGET_FILE:rendered> --gtest_filter=Case.*)
set(fog Fog.*:Fog/*:Dither.*)
brume_web_test(web_rendered_fog run.mjs $<TARGET_FILE:rendered> --gtest_filter=${fog})
brume_web_test(web_clamp_to_edge run.mjs $<TARGET_FILE:rendered> clampToEdge=1 --gtest_filter=ClampToEdgeOption.*)
# WebGL counts no samples, and its contexts share nothing.
brume_web_test(web_images_and_programs run.mjs $<TARGET_FILE:rendered>
               --gtest_filter=-Case.*:${fog}:ClampToEdgeOption.*:*.CountsInNoOcclusionQuery:*.ContextsShare*)

# For player.mjs.
add_executable(player ${CMAKE_CURRENT_BINARY_DIR}/nothing.c)
file(CONFIGURE OUTPUT nothing.c CONTENT "int main(void) {}\n")
target_link_libraries(player PRIVATE brume::port)
target_link_options(player PRIVATE -O1 -sEXPORTED_FUNCTIONS=_main,_malloc,_free,_brume_glfwGetProcAddress
                    -sEXPORTED_RUNTIME_METHODS=GL,HEAPU8,wasmTable)

# The same scripts in the browser, and on the desktop's brume.
function(brume_web_comparison name)
    add_test(NAME ${name} COMMAND ${BRUME_PYTHON} -B ${ARGN} WORKING_DIRECTORY ${tests}/scripted)
    set_tests_properties(${name} PROPERTIES TIMEOUT 900
                         ENVIRONMENT "BRUME_BUILD=${BRUME_NATIVE_BIN}/..;BRUME_WEB_BUILD=${PROJECT_BINARY_DIR}")
endfunction()
if(BRUME_NATIVE_BIN)
    brume_web_comparison(web_differential differential.py web --count 20)
    brume_web_comparison(web_fallbacks -m unittest web_fallbacks)
endif()

# brume_web_game(NAME LIBRARY LEVEL [macro...]): game.c. Only those whose size is judged are worth optimising.
function(brume_web_game name library level)
    add_executable(${name} game.c)
    target_compile_definitions(${name} PRIVATE ${ARGN})
    target_link_libraries(${name} PRIVATE ${library})
    target_link_options(${name} PRIVATE -sUSE_GLFW=3 ${level})
endfunction()

brume_web_game(glfw brume::port -O2)
brume_web_game(sdl brume::port -O1 WITH_SDL)
brume_web_game(glut brume::port -O1 WITH_GLUT)
brume_web_game(glsl brume::port -O1 WITH_GLSL)
brume_web_game(arb brume::port -O1 WITH_SDL WITH_ARB_PROGRAM)
brume_web_game(arb_fixed brume::port -O2 WITH_ARB_PROGRAM)
brume_web_game(own_context brume::gl -O1 WITH_OWN_CONTEXT)
set_target_properties(arb_fixed own_context PROPERTIES BRUME_FIXED_FUNCTION ON)
target_compile_options(sdl PRIVATE -sUSE_SDL=1)
target_compile_options(arb PRIVATE -sUSE_SDL=1)

# What a game's size is measured from.
file(CONFIGURE OUTPUT empty.c CONTENT [[
#include <GLFW/glfw3.h>
int main(void) { return glfwInit() && glfwCreateWindow(128, 128, "game", 0, 0); }
]])
add_executable(empty ${CMAKE_CURRENT_BINARY_DIR}/empty.c)
target_link_options(empty PRIVATE -sUSE_GLFW=3 -O2)
brume_web_test(web_port port_test.mjs ${CMAKE_CURRENT_BINARY_DIR})

brume_web_test(web_package package_test.mjs ${CMAKE_COMMAND} ${PROJECT_BINARY_DIR} ${CMAKE_TOOLCHAIN_FILE})
include(viewer.cmake)
