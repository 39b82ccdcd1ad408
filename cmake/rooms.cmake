# brume_room_door(NAME RESULT) sets RESULT to an include folder that leads to emu/NAME alone, as "NAME/file.h".
# Where links cannot be made, it leads to every room.
function(brume_room_door name result)
    set(door ${PROJECT_BINARY_DIR}/rooms/${name})
    file(MAKE_DIRECTORY ${door})
    file(CREATE_LINK ${PROJECT_SOURCE_DIR}/emu/${name} ${door}/${name} SYMBOLIC RESULT link_error)
    if(link_error)
        set(door ${PROJECT_SOURCE_DIR}/emu)
    endif()
    set(${result} ${door} PARENT_SCOPE)
endfunction()

# brume_room(NAME [OBJECT] [SOURCES pattern...] [EXCEPT file...] [USES target...]) builds the sources under emu/NAME, or
# those of them, as the target brume_room_NAME.
# Its headers are reached as "NAME/file.h", and only by targets that link it: that keeps includes pointing one way.
function(brume_room name)
    cmake_parse_arguments(room "OBJECT" "" "EXCEPT;SOURCES;USES" ${ARGN})
    set(kind STATIC)
    if(room_OBJECT)
        set(kind OBJECT)
    endif()
    if(room_SOURCES)
        file(GLOB sources CONFIGURE_DEPENDS ${room_SOURCES})
    else()
        file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/emu/${name}/*.cpp)
    endif()
    list(REMOVE_ITEM sources ${room_EXCEPT})
    add_library(brume_room_${name} ${kind} ${sources})
    target_link_libraries(brume_room_${name} PUBLIC ${room_USES})

    brume_room_door(${name} door)
    target_include_directories(brume_room_${name} PUBLIC ${door} ${PROJECT_SOURCE_DIR}/emu/include)
endfunction()
