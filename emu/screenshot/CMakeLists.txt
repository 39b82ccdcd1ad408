include(${PROJECT_SOURCE_DIR}/third_party/stb_image.cmake)
brume_room(screenshot USES brume_room_picture)
target_link_libraries(brume_room_screenshot PRIVATE brume_stb_image)
