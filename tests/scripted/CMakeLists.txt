find_package(PkgConfig REQUIRED)
pkg_check_modules(FFI REQUIRED IMPORTED_TARGET libffi)

add_executable(gl-player player.cpp)
target_link_libraries(gl-player PRIVATE brume_test_host brume_room_picture PkgConfig::FFI)
set_target_properties(gl-player PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests/bin)

# The tests share the driver's cache: most of their time goes into compiling the same shaders.
function(scripted_test name)
    add_test(NAME ${name} COMMAND ${BRUME_PYTHON} -B ${ARGN} WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR})
    set(environment BRUME_BUILD=${PROJECT_BINARY_DIR} BRUME_GL_XML=${BRUME_GL_XML}
        XDG_CACHE_HOME=${PROJECT_BINARY_DIR}/tests/cache/${name}
        MESA_SHADER_CACHE_DIR=${PROJECT_BINARY_DIR}/tests/cache)
    set_tests_properties(${name} PROPERTIES LABELS rendered TIMEOUT 7200 ENVIRONMENT "${environment}")
endfunction()

scripted_test(differential differential.py driver)
scripted_test(differential_merging differential.py unmerged)
scripted_test(differential_plain_driver differential.py plain)
scripted_test(differential_fallbacks differential.py fallbacks)
scripted_test(differential_es differential.py es)

file(GLOB suites CONFIGURE_DEPENDS test_*.py)
foreach(suite IN LISTS suites)
    cmake_path(GET suite STEM module)
    string(REPLACE test_ "" name ${module})
    scripted_test(${name} -m unittest ${module})
endforeach()
set_property(TEST differential differential_merging differential_plain_driver differential_fallbacks differential_es
             wrong_calls shaders APPEND PROPERTY LABELS long)
