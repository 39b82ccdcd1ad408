brume_test(settings_file_test USES brume_room_base)
target_compile_definitions(settings_file_test PRIVATE BRUME_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
