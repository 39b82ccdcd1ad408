# How brume is compiled with Emscripten.

# One program has one kind of exceptions. WebAssembly's own cost nothing until thrown; -sASYNCIFY needs the older kind.
set(BRUME_WEB_EXCEPTIONS -fwasm-exceptions)
if(CMAKE_CXX_FLAGS MATCHES "-fexceptions")
    set(BRUME_WEB_EXCEPTIONS -fexceptions)
endif()

# A page is downloaded, so its code is built for size.
add_compile_options(${BRUME_WEB_EXCEPTIONS} $<$<NOT:$<CONFIG:Debug>>:-Os>)

# brume_smallest(TARGET...) trades more speed for size, in rooms whose time is small beside that of the WebGL calls.
function(brume_smallest)
    foreach(target IN LISTS ARGN)
        target_compile_options(${target} PRIVATE $<$<NOT:$<CONFIG:Debug>>:-Oz>)
    endforeach()
endfunction()
