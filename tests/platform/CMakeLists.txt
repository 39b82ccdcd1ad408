include(../support/rendered.cmake)
find_package(OpenGL REQUIRED COMPONENTS EGL)
find_package(Threads REQUIRED)
find_package(glfw3 REQUIRED)

add_compile_definitions(HAS_STATIC_RUNTIME=$<BOOL:${BRUME_HAS_STATIC_RUNTIME}>)

brume_test(settings_test SOURCES settings_test.cpp USES brume_room_base)
brume_rendered_test(window_system_test SOURCES glx_test.cpp egl_test.cpp no_memory.cpp scene.cpp
                    USES OpenGL::EGL ${CMAKE_DL_LIBS})
brume_rendered_test(threads_test SOURCES threads_test.cpp scene.cpp USES Threads::Threads LABELS threads)

# Programs for run_test to start.
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR}/programs)
set(CMAKE_LIBRARY_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR}/programs)
add_executable(looks_up_gl programs/looks_up_gl.cpp)
target_link_libraries(looks_up_gl PRIVATE glfw ${CMAKE_DL_LIBS})

add_library(own_gl SHARED programs/own_gl.c)
set_target_properties(own_gl PROPERTIES OUTPUT_NAME GL SOVERSION 1 C_VISIBILITY_PRESET default
                      LIBRARY_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR}/own_gl)
add_executable(has_own_gl programs/calls_flush.c)
target_link_libraries(has_own_gl PRIVATE own_gl)
add_executable(is_static programs/calls_flush.c programs/own_gl.c)
target_link_options(is_static PRIVATE -static)
foreach(target own_gl has_own_gl is_static)
    target_compile_options(${target} PRIVATE -fno-sanitize=all)
    target_link_options(${target} PRIVATE -fno-sanitize=all)
endforeach()

brume_launching_test(run_test SOURCES run_test.cpp USES brume_room_picture)
target_compile_definitions(run_test PRIVATE PROGRAMS="${CMAKE_CURRENT_BINARY_DIR}/programs/"
                           OWN_GL="${CMAKE_CURRENT_BINARY_DIR}/own_gl" BUILD_TREE="${PROJECT_BINARY_DIR}/")
add_dependencies(run_test looks_up_gl has_own_gl is_static)
