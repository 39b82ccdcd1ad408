include(${PROJECT_SOURCE_DIR}/third_party/glad.cmake)

brume_room(render USES brume_room_state brume_room_translate brume_shader_sources)
target_link_libraries(brume_room_render PRIVATE brume_glad)
