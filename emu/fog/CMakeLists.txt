brume_room(fog)

include(${PROJECT_SOURCE_DIR}/cmake/public_library.cmake)
add_library(brume_fog SHARED $<TARGET_OBJECTS:brume_room_fog>)
brume_public_library(brume_fog fog)
