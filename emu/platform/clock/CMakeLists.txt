add_library(brume_clock_objects OBJECT callers.c deadlines.c next.c random.c reads.c sleeps.c start.c timeline.c)
target_compile_definitions(brume_clock_objects PRIVATE _GNU_SOURCE)
# It is preloaded into programs that have no sanitizer's runtime, and defines what fortified headers would inline.
target_compile_options(brume_clock_objects PRIVATE -fno-sanitize=all -U_FORTIFY_SOURCE)
brume_room_door(base base_door)
brume_room_door(platform platform_door)
target_include_directories(brume_clock_objects PRIVATE ${base_door} ${platform_door})
target_link_libraries(brume_clock_objects PRIVATE ${CMAKE_DL_LIBS})

add_library(brume_clock MODULE)
set_target_properties(brume_clock PROPERTIES LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib/brume)
target_link_libraries(brume_clock PRIVATE brume_clock_objects)
target_link_options(brume_clock PRIVATE -fno-sanitize=all LINKER:--as-needed LINKER:--no-undefined)
