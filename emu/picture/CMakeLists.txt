include(${PROJECT_SOURCE_DIR}/third_party/png.cmake)
brume_room(picture USES brume_room_base)
target_link_libraries(brume_room_picture PRIVATE PNG::PNG)
