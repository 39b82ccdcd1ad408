include(../support/rendered.cmake)
find_package(OpenGL REQUIRED)
find_package(Threads REQUIRED)
find_package(glfw3 REQUIRED)

# Programs for clock_test to start.
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR}/programs)
set(CMAKE_LIBRARY_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR}/programs)
add_library(clock_mock_driver SHARED programs/mock_driver.cpp)
set_target_properties(clock_mock_driver PROPERTIES OUTPUT_NAME GLX_clock_mock CXX_VISIBILITY_PRESET default)
add_executable(uses_clocks programs/uses_clocks.cpp)
target_link_libraries(uses_clocks PRIVATE clock_mock_driver Threads::Threads ${CMAKE_DL_LIBS})
add_executable(moving_scene programs/moving_scene.c)
target_link_libraries(moving_scene PRIVATE glfw OpenGL::GL)

# As in a linked port.
add_library(clock_second_copy MODULE)
target_link_libraries(clock_second_copy PRIVATE brume_clock_objects)
target_link_options(clock_second_copy PRIVATE -fno-sanitize=all)

brume_launching_test(clock_test SOURCES clock_test.cpp)
target_compile_definitions(clock_test PRIVATE PROGRAMS="${CMAKE_CURRENT_BINARY_DIR}/programs/"
                           BUILD_TREE="${PROJECT_BINARY_DIR}/")
add_dependencies(clock_test brume_clock uses_clocks moving_scene clock_second_copy)
