include(${PROJECT_SOURCE_DIR}/cmake/public_library.cmake)

# It has the adapters of brume::port too, so that a program which links both has one brume.
file(GLOB sources CONFIGURE_DEPENDS *.cpp ../port/*.cpp)
add_library(brume_gl SHARED ${sources})
target_link_libraries(brume_gl PRIVATE brume_room_platform brume_room_api)
# Threads and exit handlers come back to it.
target_link_options(brume_gl PRIVATE LINKER:-z,nodelete)
brume_public_library(brume_gl gl)
