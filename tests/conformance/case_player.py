"""Play one case of cases.txt, given as the argument, in a GLFW window. It ends with status 1 at the first wrong step.

A case is `case NAME`, then steps split by `;` or line ends. A step is a GL call (`glFogf FOG_END 100`, an array as
`0,0,1,1`), or one of:
    scene               ortho view, eye z from -200 to 200, red colour, blue LINEAR fog from 0 to 100, fog on
    quad Z [Z_RIGHT]    a quad that covers the view at eye z, or slopes from the left edge to the right
    pixel R,G,B,A       the centre of the 65x65 window holds this, within 2/255
    get PNAME VALUES    glGetFloatv gives these
    error NAME          glGetError gives this; a case also ends with no error pending
    context             destroy the window and its context, and make new ones
"""
import ctypes as C
import re
import sys
from typing import Any
from xml.etree import ElementTree

TYPES: dict[str, Any] = {
    "GLfloat": C.c_float, "GLdouble": C.c_double, "GLubyte": C.c_ubyte, "GLboolean": C.c_ubyte,
    "GLclampf": C.c_float, "GLclampd": C.c_double, "GLintptr": C.c_ssize_t, "GLsizeiptr": C.c_ssize_t,
    "GLshort": C.c_short, "GLushort": C.c_ushort, "void": C.c_ubyte}
SCENE = ("glMatrixMode PROJECTION; glOrtho -1 1 -1 1 -200 200; glMatrixMode MODELVIEW; glColor4f 1 0 0 1; glEnable FOG;"
         "glFogi FOG_MODE LINEAR; glFogf FOG_END 100; glFogfv FOG_COLOR 0,0,1,1")


class Player:
    def __init__(self) -> None:
        registry = ElementTree.parse("/usr/share/khronos-api/gl.xml")
        self.enums = {e.attrib["name"][3:]: e.attrib["value"] for e in registry.iterfind("enums/enum")}
        self.commands = {c.findtext("proto/name"): c.findall("param") for c in registry.iterfind("commands/command")}
        self.arrays: list[Any] = []  # client arrays must outlive the call that names them
        self.glfw = C.CDLL("libglfw.so.3")
        self.glfw.glfwCreateWindow.restype = self.glfw.glfwGetProcAddress.restype = C.c_void_p
        self.context()

    def context(self) -> None:
        self.glfw.glfwTerminate()
        self.glfw.glfwInit()
        window = C.c_void_p(self.glfw.glfwCreateWindow(65, 65, b"case", None, None))
        assert window, "no window"
        self.glfw.glfwMakeContextCurrent(window)
        self.play("glDisable DITHER; glClear COLOR_BUFFER_BIT")

    def function(self, name: str) -> Any:
        address = self.glfw.glfwGetProcAddress(name.encode())
        assert address, f"{name} is missing"
        return C.CFUNCTYPE(C.c_uint)(address)

    def number(self, word: str) -> float:
        return sum(int(self.enums[w], 0) if w in self.enums else float(w) for w in word.split("|"))

    def argument(self, param: ElementTree.Element, word: str) -> Any:
        name, _, word = word.rpartition(":")  # `GLfloat:1,2,3` gives an untyped pointer its type
        kind = TYPES.get(name or param.findtext("ptype", "void"), C.c_int)
        values = [(float if kind in (C.c_float, C.c_double) else int)(self.number(w)) for w in word.split(",")]
        if "*" not in "".join(param.itertext()):
            return kind(values[0])
        self.arrays.append((kind * len(values))(*values))
        return self.arrays[-1]

    def expect(self, got: list[float], words: str, tolerance: float) -> None:
        want = [self.number(word) for word in words.split(",")]
        assert all(abs(g - w) <= tolerance for g, w in zip(got, want)), f"got {got[:len(want)]}"

    def step(self, verb: str, *words: str) -> None:
        if verb == "scene":
            self.play(SCENE)
        elif verb == "context":
            self.context()
        elif verb == "quad":
            left, right = words[0], words[-1]
            self.play(f"glBegin QUADS; glVertex3f -1 -1 {left}; glVertex3f 1 -1 {right};"
                      f"glVertex3f 1 1 {right}; glVertex3f -1 1 {left}; glEnd")
        elif verb == "pixel":
            self.play("glReadPixels 32 32 1 1 RGBA UNSIGNED_BYTE 0,0,0,0")
            self.expect(list(self.arrays[-1]), words[0], 2)
        elif verb == "get":
            self.play(f"glGetFloatv {words[0]} " + ",".join(["-77"] * 16))
            self.expect(list(self.arrays[-1]), words[1], 1e-4)
        elif verb == "error":
            self.expect([self.function("glGetError")()], words[0], 0)
        else:
            self.function(verb)(*(self.argument(p, w) for p, w in zip(self.commands[verb], words, strict=True)))

    def play(self, steps: str) -> None:
        for step in filter(str.strip, re.split("[;\n]", steps)):
            try:
                self.step(*step.split())
            except AssertionError as wrong:
                sys.exit(f"{step.strip()}: {wrong}")


if __name__ == "__main__":
    Player().play(sys.argv[1] + "\nerror NO_ERROR")
