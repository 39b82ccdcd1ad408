# How brume, and every library that it builds, is compiled with MinGW.

add_compile_definitions(NOMINMAX)
add_compile_options(-Wa,-mbig-obj)
if(CMAKE_UNITY_BUILD)
    # GCC takes a combined source for a header.
    add_compile_options($<$<COMPILE_LANGUAGE:CXX>:-Wno-subobject-linkage>)
endif()
# No library is on the path of a draw call, and this level compiles sooner.
set(BRUME_LIBRARY_OPTIONS -O1)
# Nothing needs a runtime DLL beside it.
add_link_options(-static)

if(CMAKE_SIZEOF_VOID_P EQUAL 4)
    set(BRUME_WINDOWS_MACHINE x86)
    # Old games call in with the x87 at single precision, and with a stack aligned to 4 bytes.
    add_compile_options(-msse2 -mfpmath=sse -mincoming-stack-boundary=2)
else()
    set(BRUME_WINDOWS_MACHINE x64)
endif()

if(CMAKE_CROSSCOMPILING AND NOT CMAKE_CROSSCOMPILING_EMULATOR)
    set(CMAKE_CROSSCOMPILING_EMULATOR ${PROJECT_SOURCE_DIR}/scripts/wine ${BRUME_WINDOWS_MACHINE})
endif()

# brume_utf8_program(TARGET): its main gets UTF-8 arguments, and binary streams.
function(brume_utf8_program target)
    target_sources(${target} PRIVATE ${PROJECT_SOURCE_DIR}/emu/cli/windows/utf8_main.c)
    target_link_options(${target} PRIVATE -municode)
endfunction()
