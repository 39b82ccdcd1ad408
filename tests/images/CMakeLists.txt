include(../support/rendered.cmake)

brume_test(image_state_test SOURCES pixel_state_test.cpp texture_state_test.cpp USES brume_room_driver)

brume_rendered_test(drawn_images_test SOURCES textures_test.cpp pixels_test.cpp framebuffers_test.cpp)
set_property(TEST drawn_images_test APPEND PROPERTY ENVIRONMENT GTEST_FILTER=-ClampToEdgeOption.*)
brume_rendered_run(clamp_to_edge_test drawn_images_test OPTIONS --clamp-to-edge ARGS --gtest_filter=ClampToEdgeOption.*)
brume_strict_run(drawn_images_test_strict drawn_images_test ARGS --gtest_filter=-ClampToEdgeOption.*)
# OpenGL ES counts no samples.
brume_es_run(drawn_images_test_es drawn_images_test ARGS --gtest_filter=-ClampToEdgeOption.*:*.CountsInNoOcclusionQuery)
