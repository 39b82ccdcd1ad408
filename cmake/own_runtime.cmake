# brume_own_runtime(TARGET) links libstdc++ and libgcc into TARGET, which then starts beside a game's older ones.
# A library also needs a version script, to keep its copy and the game's apart.
include_guard(GLOBAL)
include(CheckLinkerFlag)

# The sanitizers wrap the shared runtime, and some distributions package the static one separately.
if(NOT CMAKE_CXX_FLAGS MATCHES "-fsanitize=")
    check_linker_flag(CXX "-static-libstdc++;-static-libgcc" BRUME_HAS_STATIC_RUNTIME)
    if(NOT BRUME_HAS_STATIC_RUNTIME)
        message(WARNING "There is no static libstdc++, so brume will not run with a game that brings an older one.")
    endif()
endif()

function(brume_own_runtime target)
    if(BRUME_HAS_STATIC_RUNTIME)
        target_link_options(${target} PRIVATE -static-libstdc++ -static-libgcc)
    endif()
endfunction()
