find_package(nlohmann_json 3 REQUIRED)
target_link_libraries(brume PRIVATE brume_room_picture nlohmann_json::nlohmann_json)
