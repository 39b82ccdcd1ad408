add_library(brume_workloads STATIC mesh_workloads.cpp scene.cpp state_workloads.cpp workloads.cpp)
add_executable(brume-bench-game main.cpp)
target_link_libraries(brume-bench-game PRIVATE brume_workloads brume_test_host brume_room_picture)

# No timing is judged here: only that both sides run every workload and draw the same picture.
add_test(NAME bench_pictures COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/compare --build ${PROJECT_BINARY_DIR} pictures)
set_tests_properties(bench_pictures PROPERTIES LABELS rendered TIMEOUT 900)
