set(OpenGL_GL_PREFERENCE LEGACY)
find_package(OpenGL REQUIRED)
find_package(X11 REQUIRED)

# A legacy context and child processes, with no test framework: the benchmark uses these too.
add_library(brume_test_host STATIC gl_context.cpp process.cpp)
target_include_directories(brume_test_host PUBLIC ${PROJECT_SOURCE_DIR}/tests)
target_link_libraries(brume_test_host PUBLIC OpenGL::GL X11::X11)
target_compile_definitions(brume_test_host PRIVATE BRUME_COMMAND="${brume_command}")

add_library(brume_test_support STATIC rendered_test.cpp stderr_copy.cpp)
target_link_libraries(brume_test_support PUBLIC brume_test_host GTest::gtest)
target_compile_options(brume_test_support PRIVATE -O0)
