set(apart "")
if(EMSCRIPTEN)
    # emu/platform/web has its own, or links them apart.
    set(apart program_cache.cpp programs/compiler.cpp shader_dump.cpp)
    list(TRANSFORM apart PREPEND ${CMAKE_CURRENT_SOURCE_DIR}/)
endif()
brume_room(render EXCEPT ${apart} USES brume_room_driver brume_room_translate brume_shader_sources)
