include(${PROJECT_SOURCE_DIR}/third_party/glad.cmake)

brume_room(driver USES brume_room_state)
# Privately, so that no other room can call the driver.
target_link_libraries(brume_room_driver PRIVATE brume_glad brume_shader_sources)
