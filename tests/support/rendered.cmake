include_guard(GLOBAL)

# brume_rendered_run(NAME PROGRAM [OPTIONS flag...] [ENVIRONMENT NAME=value...] [ARGS argument...] [LABELS label...])
# runs the target PROGRAM under `brume run OPTIONS` on a driver that offers only OpenGL 3.3 core, as the test NAME.
function(brume_rendered_run name program)
    cmake_parse_arguments(run "" "" "OPTIONS;ENVIRONMENT;ARGS;LABELS" ${ARGN})
    add_test(NAME ${name}
             COMMAND ${brume_command} run ${run_OPTIONS} -- $<TARGET_FILE:${program}> ${run_ARGS})
    list(APPEND run_LABELS rendered)
    list(PREPEND run_ENVIRONMENT MESA_GL_VERSION_OVERRIDE=3.3FC MESA_GLSL_VERSION_OVERRIDE=330 BRUME_DEBUG=1
         XDG_CACHE_HOME=${PROJECT_BINARY_DIR}/tests/cache/${name})
    set_tests_properties(${name} PROPERTIES LABELS "${run_LABELS}" ENVIRONMENT "${run_ENVIRONMENT}" TIMEOUT 900
                         FAIL_REGULAR_EXPRESSION "brume: driver error;strict driver: ")
endfunction()

# brume_es_run(...) is the same on a driver that offers only OpenGL ES 3.0.
function(brume_es_run name program)
    brume_rendered_run(${name} ${program} ${ARGN} LABELS es
                       ENVIRONMENT MESA_GL_VERSION_OVERRIDE=0.1 MESA_GLES_VERSION_OVERRIDE=3.0)
endfunction()

# brume_strict_run(...) is the same on the strict driver of tests/strict, where there can be one: it tells a read from a
# write as x86-64 reports them, in a signal that a sanitizer would take.
if(CMAKE_SYSTEM_PROCESSOR STREQUAL x86_64 AND NOT CMAKE_CXX_FLAGS MATCHES -fsanitize)
    set(strict_driver_environment __GLX_VENDOR_LIBRARY_NAME=strict LD_LIBRARY_PATH=${PROJECT_BINARY_DIR}/tests/strict
        CACHE INTERNAL "")
else()
    unset(strict_driver_environment CACHE)
endif()
function(brume_strict_run name program)
    if(strict_driver_environment)
        brume_rendered_run(${name} ${program} ${ARGN} ENVIRONMENT ${strict_driver_environment} LABELS strict)
    endif()
endfunction()

# brume_rendered_test(NAME [SOURCES file...] [USES target...] [LABELS label...]) builds a GoogleTest program that is
# linked to the system's libGL and to tests/support, and runs it that way.
function(brume_rendered_test name)
    cmake_parse_arguments(test "" "" "LABELS;SOURCES;USES" ${ARGN})
    brume_test_program(${name} SOURCES ${test_SOURCES} USES brume_test_support ${test_USES})
    brume_rendered_run(${name} ${name} LABELS ${test_LABELS})
endfunction()

# brume_launching_test(NAME [SOURCES file...] [USES target...] [LABELS label...]) is for a program that starts
# `brume run` itself (support/process.h). It runs on the driver's own profile, which it can take as a reference.
function(brume_launching_test name)
    cmake_parse_arguments(test "" "" "LABELS;SOURCES;USES" ${ARGN})
    brume_test(${name} SOURCES ${test_SOURCES} USES brume_test_support ${test_USES} LABELS rendered ${test_LABELS})
    set_tests_properties(${name} PROPERTIES ENVIRONMENT XDG_CACHE_HOME=${PROJECT_BINARY_DIR}/tests/cache/${name})
endfunction()
