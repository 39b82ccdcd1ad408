// Stands for the libstdc++ or libgcc that an old game brings along: it lacks what today's compilers call.

void from_long_ago(void) {}
