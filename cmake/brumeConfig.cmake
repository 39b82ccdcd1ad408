include("${CMAKE_CURRENT_LIST_DIR}/brumeTargets.cmake")
