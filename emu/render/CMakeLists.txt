include(${PROJECT_SOURCE_DIR}/third_party/glad.cmake)

brume_room(render USES brume_room_state brume_shader_sources)
target_link_libraries(brume_room_render PRIVATE brume_glad)
if(TARGET brume_room_translate)
    target_link_libraries(brume_room_render PUBLIC brume_room_translate)
endif()
