include(../support/rendered.cmake)

brume_rendered_test(programs_test)
