function(brume_diff_test name script)
    add_test(NAME ${name} COMMAND ${BRUME_PYTHON} -B ${CMAKE_CURRENT_SOURCE_DIR}/${script})
    set_tests_properties(${name} PROPERTIES ENVIRONMENT BRUME=$<TARGET_FILE:brume> TIMEOUT 300)
endfunction()

brume_diff_test(diff_command diff_test.py)
brume_diff_test(diff_formats formats_test.py)
