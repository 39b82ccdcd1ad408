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
from abc import ABC, abstractmethod
from typing import Any
from xml.etree import ElementTree

TYPES: dict[str, Any] = {
    "GLfloat": C.c_float, "GLdouble": C.c_double, "GLubyte": C.c_ubyte, "GLboolean": C.c_ubyte,
    "GLclampf": C.c_float, "GLclampd": C.c_double, "GLintptr": C.c_ssize_t, "GLsizeiptr": C.c_ssize_t,
    "GLshort": C.c_short, "GLushort": C.c_ushort}
SCENE = ("glMatrixMode PROJECTION; glOrtho -1 1 -1 1 -200 200; glMatrixMode MODELVIEW; glColor4f 1 0 0 1; glEnable FOG;"
         "glFogi FOG_MODE LINEAR; glFogf FOG_END 100; glFogfv FOG_COLOR 0,0,1,1")


class Steps(ABC):
    """Reads steps, and leaves the calls and the comparisons to a subclass."""

    def __init__(self) -> None:
        registry = ElementTree.parse("/usr/share/khronos-api/gl.xml")
        self.enums = {e.attrib["name"][3:]: e.attrib["value"] for e in registry.iterfind("enums/enum")}
        self.commands = {c.findtext("proto/name"): c.findall("param") for c in registry.iterfind("commands/command")}

    @abstractmethod
    def context(self) -> None: ...

    @abstractmethod
    def call(self, name: str, words: tuple[str, ...]) -> None: ...

    @abstractmethod
    def expect_array(self, wanted: list[float], tolerance: float) -> None:
        """The last array that a call was given starts so."""

    @abstractmethod
    def expect_error(self, wanted: float) -> None: ...

    def numbers(self, word: str) -> list[float]:
        return [sum(int(self.enums[w], 0) if w in self.enums else float(w) for w in item.split("|"))
                for item in word.split(",")]

    def argument(self, param: ElementTree.Element, word: str) -> tuple[str, bool, list[float]]:
        """Its GL type, whether it is an array, and its values."""
        name, _, word = word.rpartition(":")  # `GLfloat:1,2,3` gives an untyped pointer its type
        kind = name or param.findtext("ptype", "GLubyte")
        is_real = TYPES.get(kind) in (C.c_float, C.c_double)
        return kind, "*" in "".join(param.itertext()), [n if is_real else int(n) for n in self.numbers(word)]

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
            self.expect_array(self.numbers(words[0]), 2)
        elif verb == "get":
            self.play(f"glGetFloatv {words[0]} " + ",".join(["-77"] * 16))
            self.expect_array(self.numbers(words[1]), 1e-4)
        elif verb == "error":
            self.expect_error(self.numbers(words[0])[0])
        else:
            self.call(verb, words)

    def play(self, steps: str) -> None:
        for step in filter(str.strip, re.split("[;\n]", steps)):
            try:
                self.step(*step.split())
            except AssertionError as wrong:
                sys.exit(f"{step.strip()}: {wrong}")


class Player(Steps):
    def __init__(self) -> None:
        super().__init__()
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

    def call(self, name: str, words: tuple[str, ...]) -> None:
        arguments = []
        for param, word in zip(self.commands[name], words, strict=True):
            kind, is_array, values = self.argument(param, word)
            c_type = TYPES.get(kind, C.c_int)
            if is_array:
                self.arrays.append((c_type * len(values))(*values))
            arguments.append(self.arrays[-1] if is_array else c_type(values[0]))
        self.function(name)(*arguments)

    def expect_array(self, wanted: list[float], tolerance: float) -> None:
        got = list(self.arrays[-1])[:len(wanted)]
        assert all(abs(g - w) <= tolerance for g, w in zip(got, wanted)), f"got {got}"

    def expect_error(self, wanted: float) -> None:
        got = self.function("glGetError")()
        assert got == wanted, f"got {[got]}"


if __name__ == "__main__":
    Player().play(sys.argv[1] + "\nerror NO_ERROR")
