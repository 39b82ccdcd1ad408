# brume_packaging_test(NAME LABEL): runs NAME.py, which finds this build through the variables below.
function(brume_packaging_test name label)
    add_test(NAME ${name} COMMAND ${BRUME_PYTHON} -B ${CMAKE_CURRENT_SOURCE_DIR}/${name}.py)
    set(environment BUILD_FOLDER=${PROJECT_BINARY_DIR} CMAKE_COMMAND=${CMAKE_COMMAND}
        CPACK_COMMAND=${CMAKE_CPACK_COMMAND} STRICT=$<BOOL:${CMAKE_COMPILE_WARNING_AS_ERROR}>)
    set_tests_properties(${name} PROPERTIES LABELS "${label}" TIMEOUT 3600 ENVIRONMENT "${environment}")
endfunction()

# These check what is shipped. A sanitizer's libraries would not load into a plain program.
if(NOT BRUME_INSTALL OR NOT BRUME_BUILD_VIEWER OR CMAKE_CXX_FLAGS MATCHES "-fsanitize")
    return()
endif()
brume_packaging_test(public_surface_test "")
brume_packaging_test(configure_test packaging)
brume_packaging_test(install_test packaging)
brume_packaging_test(mingw_test "packaging;full")
# It compiles all of brume again.
brume_packaging_test(subproject_test "packaging;full")
