function(brume_diff_test name script)
    add_test(NAME ${name} COMMAND ${BRUME_PYTHON} -B ${CMAKE_CURRENT_SOURCE_DIR}/${script})
    set_tests_properties(${name} PROPERTIES ENVIRONMENT BRUME=$<TARGET_FILE:brume> TIMEOUT 300)
endfunction()

brume_diff_test(diff_command diff_test.py)
brume_diff_test(diff_formats formats_test.py)
brume_diff_test(diff_regions regions_test.py)

add_executable(diff-scene scene.cpp)
target_link_libraries(diff-scene PRIVATE brume_test_host brume_room_picture)
set_target_properties(diff-scene PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests/bin)
brume_diff_test(diff_frames frames_test.py)
set_tests_properties(diff_frames PROPERTIES LABELS rendered)
set_property(TEST diff_frames APPEND PROPERTY ENVIRONMENT
             SCENE=$<TARGET_FILE:diff-scene> XDG_CACHE_HOME=${PROJECT_BINARY_DIR}/tests/cache/diff_frames)
