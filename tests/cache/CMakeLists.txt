brume_test(program_cache_test SOURCES program_cache_test.cpp ${PROJECT_SOURCE_DIR}/emu/render/program_cache.cpp USES brume_room_base)
target_include_directories(program_cache_test PRIVATE ${PROJECT_SOURCE_DIR}/emu)
