brume_test(state_test USES brume_room_geometry)
