brume_room(state USES brume_room_base brume_room_fog)
