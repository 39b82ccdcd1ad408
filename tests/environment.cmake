# CTest reads this before it runs any test. Without it GLFW 3.4 tries Wayland first, and says so on stderr.
set(ENV{XDG_SESSION_TYPE} x11)
