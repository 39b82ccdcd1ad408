"""Finds legal calls of any entry point by asking the driver, and spoils them one argument at a time."""
import re
from collections.abc import Iterator
from functools import cache
from urllib.parse import quote

from dice import Dice
from player import Crash, Player
from script import COMMANDS, ENUM_ELEMENTS, Parameter, call, required, versions_up_to

TEXTURES = [f"glTexImage{n}D GL_TEXTURE_{n}D 0 GL_RGBA {'4 ' * n}0 GL_RGBA GL_UNSIGNED_BYTE zeros" for n in (1, 2, 3)]
BUFFER = ["glBindBuffer GL_ARRAY_BUFFER 1", "glBufferData GL_ARRAY_BUFFER 64 zeros GL_STATIC_DRAW"]
SHADER = quote("uniform vec4 u; attribute vec4 a; void main() { gl_Position = u + a; }")
PROGRAM = ["glCreateProgram", "glCreateShader GL_VERTEX_SHADER", f"glShaderSource 2 1 text:{SHADER} 0",
           "glCompileShader 2", "glAttachShader 1 2", "glLinkProgram 1", "glUseProgram 1"]
# What undoes a call after which most others are illegal.
CLOSERS = {"glNewList": "glEndList", "glBeginQuery": "glEndQuery GL_SAMPLES_PASSED",
           "glMapBuffer": "glUnmapBuffer GL_ARRAY_BUFFER", "glLockArrays": "glUnlockArraysEXT"}
# Where gl.xml's groups are too wide, or too narrow, to come upon a legal call.
LIKELY = {"level": "0", "border": "0", "PixelFormat": "GL_RGBA", "PixelType": "GL_UNSIGNED_BYTE", "location": "0 0 -1",
          "InternalFormat": "GL_RGBA", "BufferTargetARB": "GL_ARRAY_BUFFER", "TextureUnit": "GL_TEXTURE1",
          "ustride": "4", "vstride": "8", "stride": "4", "xoffset": "0", "yoffset": "0", "zoffset": "0", "offset": "0",
          "program": "1", "shader": "2", "ProgramTarget": "GL_VERTEX_PROGRAM_ARB GL_FRAGMENT_PROGRAM_ARB"}
ONE_BLOCK = {"internalformat": "GL_COMPRESSED_RGB_S3TC_DXT1_EXT", "format": "GL_COMPRESSED_RGB_S3TC_DXT1_EXT",
             "width": "4", "height": "4", "imageSize": "8"}
# With a pointer, these say how much memory the call names: a large one would be the test's own overrun.
EXTENTS = re.compile(r"n|.*[cC]ount|len.*|.*Length|width|height|depth|.*[sS]ize|.?stride")
NO_SUCH_ENUM = 0x7EAD


def prologue(name: str) -> list[str]:
    return [*TEXTURES, *BUFFER,
            *(PROGRAM if re.search("Uniform|Shader|Program|Object|Attrib(Loc|$)|InfoLog", name) else [])]


def checked(line: str) -> list[str]:
    """Five lines, of which the third answers with the call's error. An idle line is `kept`."""
    name = line.split()[0].removesuffix("ARB").removesuffix("EXT")
    return [line, "glEnd" if name == "glBegin" else "kept", "glGetError", CLOSERS.get(name, "kept"), "glGetError"]


def errors(side: Player, name: str, lines: list[str], after: list[str] | None = None) -> list[int]:
    before = prologue(name)
    script = [part for line in lines for part in checked(line)]
    answers = side.play([*before, *script, *(after or [])])[len(before):len(before) + len(script)]
    return [int.from_bytes(answer, "little") for answer in answers[2::5]]


def drivers_errors(driver: Player, name: str, lines: list[str]) -> list[int | None]:
    """None for a call that crashes the driver."""
    try:
        return [*errors(driver, name, lines)]
    except Crash:
        return [None] if len(lines) == 1 else [drivers_errors(driver, name, [line])[0] for line in lines]


class Caller:
    def __init__(self, features: list[str]) -> None:
        known = set(required(features, "enum"))
        self.groups: dict[str, list[str]] = {}
        for enum in ENUM_ELEMENTS:
            for name in enum.get("group", "").split(",") if enum.attrib["name"] in known else []:
                self.groups.setdefault(name, []).append(enum.attrib["name"])

    def likely(self, dice: Dice, name: str, parameter: Parameter) -> str:
        if "*" in parameter.type:
            return "zeros"
        if "Compressed" in name and parameter.name in ONE_BLOCK:
            return ONE_BLOCK[parameter.name]
        if hint := LIKELY.get(parameter.group) or LIKELY.get(parameter.name):
            return dice.word(hint)
        if parameter.group == "TextureTarget":
            return f"GL_TEXTURE_{dimensions[0] if (dimensions := re.search('[123]D', name)) else '2D'}"
        if parameter.type in ("GLenum", "GLbitfield"):
            return dice.choice(self.groups.get(parameter.group) or ["GL_FLOAT", "GL_TEXTURE_2D"])
        return dice.word("0 1 1 2 3 4")

    def calls(self, dice: Dice, driver: Player, name: str, most: int) -> dict[str, bool]:
        """Each call, and whether the driver's verdict on it is the specification's: so it is when it has one fault."""
        tries = list(dict.fromkeys(call(name, *(self.likely(dice, name, parameter) for parameter in COMMANDS[name][1:]))
                                   for _ in range(12 * most * any(p.type == "GLenum" for p in COMMANDS[name][1:]) + 6)))
        legal = [line for line, error in zip(tries, drivers_errors(driver, name, tries)) if error == 0][:most]
        calls = dict.fromkeys(legal, True) or {tries[0]: False}
        return calls | {wrong: judged and bool(legal) for line in calls for wrong, judged in spoil(line, dice)}


@cache
def real_enums() -> list[str]:
    return required(versions_up_to("1.5"), "enum")


def spoil(line: str, dice: Dice) -> Iterator[tuple[str, bool]]:
    """Each spoilt call, and whether OpenGL says what must come of it."""
    name, *words = line.split()
    parameters = COMMANDS[name][1:]
    names_memory = any("*" in parameter.type for parameter in parameters)
    for i, parameter in enumerate(parameters):
        judged: list[object] = []
        unjudged: list[object] = []
        if parameter.type == "GLenum":
            judged, unjudged = [NO_SUCH_ENUM, 2**32 - 2], [dice.choice(real_enums()) for _ in range(3)]
        elif parameter.type == "GLbitfield":
            judged = [2**30]
        elif re.fullmatch("GL(float|double|clamp.)", parameter.type):
            judged, unjudged = [-1, 200], ["nan", "inf", "-inf", 1e38]
        elif found := re.fullmatch(r"const GL(float|double) \*", parameter.type):
            unjudged = [f"{found[1]}:{','.join([value] * 256)}" for value in ("nan", "inf", "-1e38")]
        elif re.fullmatch("GL(int|sizei|intptr|sizeiptr)(ARB)?", parameter.type):
            judged, unjudged = [-1], [-2**31]
            if not (names_memory and EXTENTS.fullmatch(parameter.name)) or name.startswith("glTexImage"):
                judged, unjudged = [-1, 77777], [-2**31, 2**31 - 1]
        elif parameter.type in ("GLuint", "GLhandleARB"):
            judged, unjudged = [77777], [0, 2**32 - 1]
        for value in judged + unjudged:
            yield call(name, *words[:i], value, *words[i + 1:]), value in judged
