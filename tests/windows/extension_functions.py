"""Define the functions after OpenGL 1.1 that the sources call: extension_functions.py GL_XML OUTPUT SOURCE..."""
import re
import sys
from pathlib import Path

sys.path.append(str(Path(__file__).resolve().parents[2] / "scripts/generate"))
from registry import Registry  # noqa: E402


def main(registry_path: str, output: str, *sources: str) -> None:
    registry = Registry(Path(registry_path))
    called = {name for source in sources for name in re.findall(r"\bgl[A-Z]\w+", Path(source).read_text())}
    exported = {*registry.required("GL_VERSION_1_0", "command"), *registry.required("GL_VERSION_1_1", "command")}
    lines = ["#include <windows.h>", "#include <GL/gl.h>", "#include <GL/glext.h>"]
    for name in sorted(called.intersection(registry.commands) - exported):
        command = registry.commands[name]
        function = f'((PFN{name.upper()}PROC)(void (*)(void))wglGetProcAddress("{name}"))'
        lines.append(f"{command.result} APIENTRY {name}({command.declaration()}) {{ "
                     f"{'return ' * (command.result != 'void')}{function}({command.arguments()}); }}")
    Path(output).write_text("\n".join([*lines, ""]))


if __name__ == "__main__":
    main(*sys.argv[1:])
