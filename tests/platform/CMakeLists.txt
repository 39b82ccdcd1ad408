include(../support/rendered.cmake)
find_package(OpenGL REQUIRED COMPONENTS EGL)
find_package(Threads REQUIRED)
find_package(X11 REQUIRED)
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

# For tests/linux_x86, which builds its 32-bit twin.
add_executable(draws_fog EXCLUDE_FROM_ALL programs/draws_fog.c)
target_link_libraries(draws_fog PRIVATE OpenGL::GL OpenGL::EGL X11::X11)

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

add_executable(names_vendors programs/names_vendors.c)
target_link_libraries(names_vendors PRIVATE OpenGL::EGL ${CMAKE_DL_LIBS})
add_library(mock_vendor SHARED programs/mock_vendor.c)
set_target_properties(mock_vendor PROPERTIES OUTPUT_NAME GLX_mock SUFFIX .so.0 C_VISIBILITY_PRESET default)
target_link_libraries(mock_vendor PRIVATE ${CMAKE_DL_LIBS})
set(CMAKE_LIBRARY_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR}/programs/old_runtime)
add_library(old_libstdcxx SHARED programs/old_runtime.c)
set_target_properties(old_libstdcxx PROPERTIES OUTPUT_NAME stdc++ SUFFIX .so.6)
add_library(old_libgcc SHARED programs/old_runtime.c)
set_target_properties(old_libgcc PROPERTIES OUTPUT_NAME gcc_s SUFFIX .so.1)

brume_launching_test(vendors_test SOURCES vendors_test.cpp)
target_compile_definitions(vendors_test PRIVATE PROGRAMS="${CMAKE_CURRENT_BINARY_DIR}/programs/"
                           BUILD_TREE="${PROJECT_BINARY_DIR}/")
add_dependencies(vendors_test looks_up_gl names_vendors mock_vendor old_libstdcxx old_libgcc)
