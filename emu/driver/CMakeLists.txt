include(${PROJECT_SOURCE_DIR}/third_party/glad.cmake)

brume_room(driver USES brume_room_state)
# Privately, so that no other room can call the driver.
target_link_libraries(brume_room_driver PRIVATE brume_glad brume_shader_sources)
if(EMSCRIPTEN)
    # Its loops run over every index.
    set_source_files_properties(indices.cpp PROPERTIES COMPILE_OPTIONS "-O2;-msimd128")
endif()
