add_test(NAME diff_command COMMAND ${BRUME_PYTHON} -B ${CMAKE_CURRENT_SOURCE_DIR}/diff_test.py)
set_tests_properties(diff_command PROPERTIES ENVIRONMENT BRUME=$<TARGET_FILE:brume> TIMEOUT 300)
