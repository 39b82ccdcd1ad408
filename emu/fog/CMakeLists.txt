brume_room(fog)
