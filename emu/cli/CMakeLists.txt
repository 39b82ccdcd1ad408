include(${PROJECT_SOURCE_DIR}/third_party/cli11.cmake)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(brume ${sources})
add_executable(brume::brume ALIAS brume)
target_link_libraries(brume PRIVATE brume_room_base CLI11::CLI11)
set_source_files_properties(main.cpp PROPERTIES
    COMPILE_DEFINITIONS BRUME_VERSION="${PROJECT_VERSION}"
    # CLI11 is slow to optimise, and reads one command line.
    COMPILE_OPTIONS -O0)

set(door ${PROJECT_BINARY_DIR}/rooms/cli)
file(MAKE_DIRECTORY ${door})
file(CREATE_LINK ${CMAKE_CURRENT_SOURCE_DIR} ${door}/cli SYMBOLIC COPY_ON_ERROR)
target_include_directories(brume PRIVATE ${door})

# Each command's fragment links what it needs.
file(GLOB fragments CONFIGURE_DEPENDS *.cmake)
foreach(fragment IN LISTS fragments)
    include(${fragment})
endforeach()
