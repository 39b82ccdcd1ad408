brume_room(fog)
if(WIN32)
    target_compile_definitions(brume_room_fog PRIVATE "BRUME_KIT_API=__declspec(dllexport)")
endif()

include(${PROJECT_SOURCE_DIR}/cmake/public_library.cmake)
add_library(brume_fog SHARED $<TARGET_OBJECTS:brume_room_fog>)
brume_public_library(brume_fog fog)
