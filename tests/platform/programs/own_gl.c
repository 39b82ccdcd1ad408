// Stands for a libGL that a game brings along, and that knows nothing of libglvnd.

void glFlush(void) {}
