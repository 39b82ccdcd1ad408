set(generators ${PROJECT_SOURCE_DIR}/scripts/generate)
set(enums ${BRUME_GENERATED}/include/brume/gl_enums.h)
add_custom_command(
    OUTPUT ${enums}
    COMMAND ${BRUME_PYTHON} -B ${generators}/gl_enums.py ${BRUME_GL_XML} ${enums}
    DEPENDS ${generators}/gl_enums.py ${generators}/registry.py
    VERBATIM)

brume_room(base)
target_sources(brume_room_base PRIVATE ${enums})
target_include_directories(brume_room_base SYSTEM PUBLIC ${BRUME_GENERATED}/include)
if(WIN32 AND CMAKE_SIZEOF_VOID_P EQUAL 4)
    # The compiler takes 16 for granted, which a Vec4 needs, and this heap gives 8.
    target_compile_options(brume_room_base PUBLIC $<$<COMPILE_LANGUAGE:CXX>:-faligned-new=8>)
endif()
