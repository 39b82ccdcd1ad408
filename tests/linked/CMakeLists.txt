include(../support/rendered.cmake)
include(${PROJECT_SOURCE_DIR}/third_party/glfw.cmake)
find_package(SDL2 REQUIRED)

# A porter's own glad, of the usual kind with global function pointers.
set(glad ${CMAKE_CURRENT_BINARY_DIR}/glad)
add_custom_command(
    OUTPUT ${glad}/src/gl.c ${glad}/include/glad/gl.h
    COMMAND ${BRUME_PYTHON} -m glad --quiet --reproducible --api gl:core=3.3 --extensions GL_KHR_debug
            --out-path ${glad} c
    VERBATIM)
add_library(porters_glad STATIC ${glad}/src/gl.c)
target_include_directories(porters_glad SYSTEM PUBLIC ${glad}/include)

set(core_only MESA_GL_VERSION_OVERRIDE=3.3FC MESA_GLSL_VERSION_OVERRIDE=330
    XDG_CACHE_HOME=${PROJECT_BINARY_DIR}/tests/cache/linked)
function(on_core_driver name)
    set_tests_properties(${name} PROPERTIES LABELS rendered ENVIRONMENT "${core_only};BRUME_DEBUG=1"
                         FAIL_REGULAR_EXPRESSION "brume: driver error" ${ARGN})
endfunction()

brume_test(linked_test USES brume::gl brume::shader brume_room_picture porters_glad glfw)
on_core_driver(linked_test)
if(strict_driver_environment)
    add_test(NAME linked_test_strict COMMAND linked_test --gtest_filter=-Embedded.*)
    set_tests_properties(linked_test_strict PROPERTIES LABELS "rendered;strict" FAIL_REGULAR_EXPRESSION "strict driver: "
                         ENVIRONMENT "${core_only};BRUME_DEBUG=1;BRUME_NO_CACHE=1;${strict_driver_environment}")
endif()

add_executable(linked_exit exits.c)
target_link_libraries(linked_exit PRIVATE brume::gl glfw)
set_target_properties(linked_exit PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests/bin)
add_test(NAME linked_exit COMMAND linked_exit)
on_core_driver(linked_exit PASS_REGULAR_EXPRESSION "^clean\n$")
# With no cache, the driver would need its compiler for the last batch.
set_property(TEST linked_exit APPEND PROPERTY ENVIRONMENT MESA_SHADER_CACHE_DISABLE=1 BRUME_NO_CACHE=1)

add_subdirectory(${PROJECT_SOURCE_DIR}/docs/port port)
set_target_properties(port PROPERTIES
    C_STANDARD 99 C_EXTENSIONS OFF RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests/bin)
add_test(NAME porting_guide_old COMMAND port --once)
add_test(NAME porting_guide_moved COMMAND port --once --moved)
# Red, a quarter of the way into blue fog.
on_core_driver("porting_guide_old;porting_guide_moved" PASS_REGULAR_EXPRESSION "^191 0 64\n$")

add_test(NAME linked_headers COMMAND ${BRUME_PYTHON} -B ${CMAKE_CURRENT_SOURCE_DIR}/headers_test.py)
set(tools CC=${CMAKE_C_COMPILER} CXX=${CMAKE_CXX_COMPILER} LIBRARY=$<TARGET_FILE:brume_gl>
    REGISTRY=${BRUME_GL_XML} GENERATED=${BRUME_GENERATED}/include GLAD=${glad}/include STRICT=$<BOOL:${CMAKE_COMPILE_WARNING_AS_ERROR}>)
set_tests_properties(linked_headers PROPERTIES LABELS "rendered;unsanitized" ENVIRONMENT "${core_only};${tools}")
