#pragma once

// For C and C++: what a 32-bit program lacks, and how to get it.
#define BRUME_NO_X86_VENDOR                                                           \
    "it is a 32-bit program, and the 32-bit vendor is not installed. To get it, run " \
    "`scripts/install-x86 PREFIX` in brume's source, with the PREFIX that holds bin/brume"
