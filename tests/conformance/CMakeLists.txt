function(conformance_test name script)
    add_test(NAME ${name}
             COMMAND ${BRUME_PYTHON} -B ${CMAKE_CURRENT_SOURCE_DIR}/${script} ${ARGN}
                     --known-failures ${CMAKE_CURRENT_SOURCE_DIR}/known_failures.tsv -- $<TARGET_FILE:brume> run --)
    # Windows that overlap on one display can spoil each other's pixels.
    set_tests_properties(${name} PROPERTIES LABELS conformance TIMEOUT 3600 RUN_SERIAL ON
                         ENVIRONMENT XDG_CACHE_HOME=${PROJECT_BINARY_DIR}/tests/cache/${name})
endfunction()

conformance_test(conformance_cases gl_cases.py)
conformance_test(conformance_cases_plain_driver gl_cases.py --plain-driver)
conformance_test(conformance_cases_zink gl_cases.py --zink)
conformance_test(conformance_cases_es gl_cases.py --es)
conformance_test(conformance_cases_es_least gl_cases.py --es --least)
conformance_test(conformance_piglit piglit_score.py)
