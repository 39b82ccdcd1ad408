"""Scripts of OpenGL calls: plain text, a call a line, typed by Khronos's gl.xml.

    glFogi GL_FOG_MODE GL_EXP                  numbers and names, which | joins
    glFogfv GL_FOG_COLOR float:1,0,0.5,1       an array that lasts for the call
    glVertexPointer 2 GL_SHORT 0 keep:short:1,2    one that lasts as long as the context
    glGetFloatv GL_FOG_COLOR out:float*4       a buffer to be written to
    glGetClipPlane GL_CLIP_PLANE0 zeros        room to read or write, when the values do not matter
    glShaderSource 1 1 text:void%20main(){} 0  a string, quoted as in a URL
"""
import os
import struct
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache, lru_cache
from urllib.parse import unquote_to_bytes
from xml.etree import ElementTree

FORMATS = {"byte": "b", "ubyte": "B", "short": "h", "ushort": "H", "int": "i", "uint": "I", "float": "f", "double": "d"}
RESULTS = {"void": "v", "GLboolean": "c", "const GLubyte *": "s", "void *": "p"}
REGISTRY = ElementTree.parse(os.environ.get("BRUME_GL_XML", "/usr/share/khronos-api/gl.xml")).getroot()


@dataclass(frozen=True)
class Parameter:
    name: str
    type: str
    group: str


def declared(element: ElementTree.Element) -> Parameter:
    name = element.findtext("name", "")
    return Parameter(name, "".join(element.itertext()).rpartition(name)[0].strip(), element.get("group", ""))


ENUM_ELEMENTS = [enum for enum in REGISTRY.iterfind("enums/enum") if enum.get("api", "gl") == "gl"]
ENUMS = {enum.attrib["name"]: int(enum.attrib["value"], 0) for enum in ENUM_ELEMENTS}
# The result, then the parameters.
COMMANDS = {declared(command[0]).name: [declared(part) for part in command if part.tag in ("proto", "param")]
            for command in REGISTRY.iterfind("commands/command")}
FEATURES = {feature.attrib["name"]: feature for feature in [*REGISTRY.iter("feature"), *REGISTRY.iter("extension")]}


def versions_up_to(last: str) -> list[str]:
    return [name for name, feature in FEATURES.items()
            if feature.get("api") == "gl" and feature.attrib["number"] <= last]


def required(features: Iterable[str], kind: str) -> list[str]:
    """The commands or enums that desktop versions and extensions bring."""
    return sorted({item.attrib["name"] for feature in features for group in FEATURES[feature].iterfind("require")
                   if group.get("api", "gl") == "gl" for item in group.iterfind(kind)})


@cache
def group(name: str, version: str = "2.1") -> list[str]:
    known = set(required(versions_up_to(version), "enum"))
    return [enum.attrib["name"] for enum in ENUM_ELEMENTS
            if enum.attrib["name"] in known and name in enum.get("group", "").split(",")]


def number(word: str) -> float:
    if word.startswith("GL_"):
        return sum(ENUMS[name] for name in set(word.split("|")))
    return int(word) if word.lstrip("-").isdigit() else float(word)


def packed(array: str) -> bytes:
    kind, _, values = array.partition(":")
    if kind == "hex":
        return bytes.fromhex(values)
    numbers = [number(value) for value in values.split(",") if value]
    return struct.pack(f"{len(numbers)}{FORMATS[kind]}", *numbers)


def lower_argument(type_: str, word: str) -> str:
    kind, _, rest = word.partition(":")
    if kind == "out":
        element, _, count = rest.partition("*")
        return f"o{struct.calcsize(FORMATS[element]) * int(count)}"
    if kind == "zeros":
        return "z"
    if kind == "keep":
        return "k" + packed(rest).hex()
    if kind == "text":
        return ("s" if type_.count("*") == 2 else "b") + unquote_to_bytes(rest).hex() + "00"
    if kind in FORMATS or kind == "hex":
        return "b" + packed(word).hex()
    if "*" in type_ or "ptr" in type_:
        return f"l{word}"
    if type_ in ("GLfloat", "GLclampf"):
        return f"f{number(word)}"
    return f"d{number(word)}" if type_ in ("GLdouble", "GLclampd") else f"i{int(number(word))}"


@lru_cache(maxsize=20000)
def lower(line: str) -> str:
    """The line as player.cpp reads it."""
    name, *words = line.split()
    if not name.startswith("gl"):
        return line
    result, *parameters = COMMANDS[name]
    if len(words) != len(parameters):
        raise ValueError(f"{name} takes {len(parameters)} arguments: {line}")
    arguments = [lower_argument(parameter.type, word) for parameter, word in zip(parameters, words)]
    return " ".join([name, RESULTS.get(result.type, "i"), *arguments])


def values(line: str, answer: bytes) -> tuple[float, ...]:
    """What a call gave: its one output buffer, or else its result."""
    outputs = [word[4:].partition("*")[0] for word in line.split() if word.startswith("out:")]
    code = FORMATS[outputs[0]] if len(outputs) == 1 else "B" if len(answer) % 4 else "i"
    return struct.unpack_from(f"{len(answer) // struct.calcsize(code)}{code}", answer)


def array(kind: str, numbers: Iterable[object]) -> str:
    return f"{kind}:{','.join(map(str, numbers))}"


def call(name: str, *arguments: object) -> str:
    return " ".join([name, *map(str, arguments)])
