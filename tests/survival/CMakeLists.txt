include(../support/rendered.cmake)

brume_rendered_test(survival SOURCES limits_test.cpp client_memory_test.cpp sizes_test.cpp)
brume_rendered_run(survival_plain_driver survival ENVIRONMENT BRUME_PLAIN_DRIVER=1)
brume_strict_run(survival_strict survival)

# These measure and cap the process's memory, which a sanitizer's own would swamp.
brume_rendered_test(memory SOURCES memory_test.cpp LABELS unsanitized long)
set_tests_properties(memory PROPERTIES TIMEOUT 7200)
