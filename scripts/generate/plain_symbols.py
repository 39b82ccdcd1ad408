"""Write the gl* and glX* functions of brume::port: plain_symbols.py GL_XML OUTPUT TABLE..."""
import sys
from pathlib import Path

from entry_points import Generator, opaque, write_if_changed
from entry_table import Table
from registry import Command, Parameter, Registry

# Frames may end at these, which the platform then stands in front of.
COUNTED = {"glFlush", "glFinish"}

# Those of libGLX's functions that emu/platform/glx stands in front of. Its types are pointers, XIDs and integers.
POINTER, XID, INT = "void*", "unsigned long", "int"
GLX = {
    "ChooseVisual": (POINTER, POINTER, INT, POINTER),
    "ChooseFBConfig": (POINTER, POINTER, INT, POINTER, POINTER),
    "GetConfig": (INT, POINTER, POINTER, INT, POINTER),
    "GetFBConfigAttrib": (INT, POINTER, POINTER, INT, POINTER),
    "CreateContext": (POINTER, POINTER, POINTER, POINTER, INT),
    "CreateNewContext": (POINTER, POINTER, POINTER, INT, POINTER, INT),
    "CreateContextAttribsARB": (POINTER, POINTER, POINTER, POINTER, INT, POINTER),
    "DestroyContext": ("void", POINTER, POINTER),
    "CopyContext": ("void", POINTER, POINTER, POINTER, XID),
    "MakeCurrent": (INT, POINTER, XID, POINTER),
    "MakeContextCurrent": (INT, POINTER, XID, XID, POINTER),
    "SwapBuffers": ("void", POINTER, XID),
    "WaitGL": ("void",),
    "WaitX": ("void",),
    "UseXFont": ("void", XID, INT, INT, INT),
    **{f"Destroy{kind}": ("void", POINTER, XID) for kind in ("Window", "Pixmap", "GLXPixmap", "Pbuffer")},
    **{f"GetProcAddress{suffix}": (POINTER, POINTER) for suffix in ("", "ARB")},
}


def definition(command: Command, is_direct: bool) -> str:
    kind = f"{command.result} (*)({command.declaration()})"
    function = f"brume_{command.name}" if is_direct else f'(({kind})look_up(&known, "{command.name}"))'
    return (f"SYMBOL {command.result} {command.name}({command.declaration()}) {{ "
            + ("" if is_direct else "static _Atomic Function known; ")
            + ("" if command.result == "void" else "return ") + f"{function}({command.arguments()}); }}")


def main(registry_path: str, output: str, *tables: str) -> None:
    table = Table()
    for path in tables:
        table.read(Path(path))
    generator = Generator(Registry(Path(registry_path)), table)
    lines = [definition(c, c.name not in COUNTED) if generator.is_built(c) else definition(opaque(c), False)
             for c in generator.commands]
    for name, (result, *types) in GLX.items():
        parameters = tuple(Parameter(kind, f"a{i}") for i, kind in enumerate(types))
        lines.append(definition(Command("glX" + name, result, parameters, None), False))
    write_if_changed(Path(output), lines)


if __name__ == "__main__":
    main(*sys.argv[1:])
