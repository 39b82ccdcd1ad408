# The tests of a cross build for 32-bit Linux. They run under the 64-bit `brume run` of BRUME_NATIVE_BIN, which must have
# this build's vendor beside its own: see scripts/linux.sh.
include(../support/rendered.cmake)
set(tests ${PROJECT_SOURCE_DIR}/tests)

include(${tests}/conformance/compiled_cases.cmake)
file(GLOB fog_tests CONFIGURE_DEPENDS ${tests}/rendered_fog/*.cpp)
file(GLOB survival_tests CONFIGURE_DEPENDS ${tests}/survival/*.cpp)
brume_test_program(rendered SOURCES cases.cpp ${fog_tests} ${survival_tests} USES brume_test_support)
brume_rendered_run(x86_cases rendered ARGS --gtest_filter=Case.*)
brume_rendered_run(x86_rendered_fog rendered ARGS --gtest_filter=Fog*:Dither.*)
brume_rendered_run(x86_survival rendered ARGS --gtest_filter=-Case.*:Fog*:Dither.*:Soak.*)

set(OpenGL_GL_PREFERENCE LEGACY)
find_package(OpenGL REQUIRED COMPONENTS EGL)
find_package(X11 REQUIRED)
add_executable(draws_fog ${tests}/platform/programs/draws_fog.c)
target_link_libraries(draws_fog PRIVATE OpenGL::GL OpenGL::EGL X11::X11)
file(CONFIGURE OUTPUT helper.c CONTENT "int main(void) {}\n")
add_executable(helper ${CMAKE_CURRENT_BINARY_DIR}/helper.c)
set_target_properties(draws_fog helper PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests/bin)

brume_launching_test(x86_run_test SOURCES run_test.cpp USES brume_room_picture)

add_custom_target(x86_tests)
add_dependencies(x86_tests brume_vendor draws_fog helper rendered x86_run_test)
