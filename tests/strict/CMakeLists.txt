include(../support/rendered.cmake)
if(NOT strict_driver_environment)
    return()
endif()

# Every draw and query that brume can call is a member of glad's table. The KHR names are for OpenGL ES alone.
set(glad_header ${BRUME_GENERATED}/glad/include/glad/gl.h)
add_custom_command(
    OUTPUT draws_and_queries.inc
    COMMAND sed -nE -e /KHR/d -e [[s/^ *PFN\w+ ((Get|Is|Check|ReadPixels)\w*).$/QUERY(gl\1)/p]]
            -e [[s/^ *PFN\w+ ((Multi)?Draw(Arrays|Elements|Range)\w*).$/DRAW(gl\1)/p]] ${glad_header} > draws_and_queries.inc
    DEPENDS brume_glad
    VERBATIM)

file(GLOB sources CONFIGURE_DEPENDS driver/*.cpp)
add_library(strict_driver MODULE ${sources} draws_and_queries.inc)
set_target_properties(strict_driver PROPERTIES
    OUTPUT_NAME GLX_strict SUFFIX .so.0 LIBRARY_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
target_include_directories(strict_driver PRIVATE ${PROJECT_SOURCE_DIR}/tests ${CMAKE_CURRENT_BINARY_DIR})
target_compile_options(strict_driver PRIVATE -O0)
target_link_options(strict_driver PRIVATE LINKER:-z,nodelete)
target_link_libraries(strict_driver PRIVATE ${CMAKE_DL_LIBS})

brume_test_program(real_gpu_test USES brume_workloads brume_test_support ${CMAKE_DL_LIBS})
target_include_directories(real_gpu_test PRIVATE ${PROJECT_SOURCE_DIR})
add_dependencies(real_gpu_test strict_driver)
# A cached program would not be rounded.
brume_strict_run(real_gpu_test real_gpu_test OPTIONS --no-cache)
brume_strict_run(real_gpu_test_plain_driver real_gpu_test OPTIONS --no-cache ENVIRONMENT BRUME_PLAIN_DRIVER=1
                 ARGS --gtest_filter=Workloads.*:*ReadBack)
