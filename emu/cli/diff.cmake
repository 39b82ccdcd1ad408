include(${PROJECT_SOURCE_DIR}/third_party/json.cmake)
target_link_libraries(brume PRIVATE brume_room_picture nlohmann_json::nlohmann_json)
