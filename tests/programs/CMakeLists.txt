include(../support/rendered.cmake)

brume_rendered_test(programs_test)
brume_strict_run(programs_test_strict programs_test)
