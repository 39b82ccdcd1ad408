# How brume is compiled for 32-bit Linux.

# Without it, stat fails on a file past 2 GB, or one whose inode number is past 32 bits.
add_compile_definitions(_FILE_OFFSET_BITS=64)
if(CMAKE_SYSTEM_PROCESSOR MATCHES "^(i.86|x86_64)$")
    # The x87 would round otherwise, at a precision that the game sets. Old games call in with a 4-byte stack.
    add_compile_options(-msse2 -mfpmath=sse -mincoming-stack-boundary=2)
endif()
