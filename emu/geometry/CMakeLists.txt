brume_room(geometry USES brume_room_render)
