"""Calls that read the state back."""
from functools import cache

import player
from player import SIZE
from script import ENUMS, call, group, required, values, versions_up_to

GETTERS = {"Booleanv": "ubyte", "Integerv": "int", "Floatv": "float", "Doublev": "double"}
FRAME = [f"glReadPixels 0 0 {SIZE} {SIZE} GL_RGBA GL_UNSIGNED_BYTE out:ubyte*{4 * SIZE * SIZE}",
         f"glReadPixels 0 0 {SIZE} {SIZE} GL_DEPTH_COMPONENT GL_FLOAT out:float*{SIZE * SIZE}",
         f"glReadPixels 0 0 {SIZE} {SIZE} GL_STENCIL_INDEX GL_UNSIGNED_BYTE out:ubyte*{SIZE * SIZE}"]
# Each implementation has its own answers to these, but for the last two, which Mesa gets wrong.
OWN_ANSWERS = ("GL_MAX_", "_RANGE", "_GRANULARITY", "COMPRESSED_TEXTURE_FORMATS", "GL_SUBPIXEL_BITS", "GL_ACCUM_",
               "GL_CURRENT_RASTER_DISTANCE", "GL_TRANSPOSE_TEXTURE_MATRIX", "GL_INDEX_CLEAR_VALUE")
SHARED_ANSWERS = ("GL_DEPTH_RANGE", "GL_ACCUM_CLEAR_VALUE")


def distinct(names: list[str]) -> list[str]:
    return sorted({ENUMS[name]: name for name in reversed(names)}.values())


@cache
def state_names() -> dict[str, int]:
    """Every name of OpenGL 2.1 that the driver's glGet takes, with its number of values."""
    names = distinct(required(versions_up_to("2.1"), "enum"))
    lines = [call("glGetDoublev", name, "out:double*200") for name in names]
    with player.driver() as driver:
        answers = driver.play(lines)
    unwritten = values(lines[0], b"\xa5" * 8)[0]
    counts = [sum(value != unwritten for value in values(line, answer)) for line, answer in zip(lines, answers)]
    return {name: count for name, count in zip(names, counts) if count}


def is_shared(name: str) -> bool:
    return name in SHARED_ANSWERS or not any(part in name for part in OWN_ANSWERS)


def both_types(stem: str, names: dict[str, int], *before: object) -> list[str]:
    return [call(f"glGet{stem}{kind[0]}v", *before, f"GL_{name}", f"out:{kind}*{count}")
            for name, count in names.items() for kind in ("float", "int")]


def ones(names: str) -> dict[str, int]:
    return dict.fromkeys(names.split(), 1)


def texture_state() -> list[str]:
    operands = " ".join(f"{role}{i}_{part}" for role in ("SRC", "OPERAND") for i in range(3)
                        for part in ("RGB", "ALPHA"))
    lines = both_types("TexEnv", {"TEXTURE_ENV_COLOR": 4} | ones(
        f"TEXTURE_ENV_MODE COMBINE_RGB COMBINE_ALPHA RGB_SCALE ALPHA_SCALE {operands}"), "GL_TEXTURE_ENV")
    lines += both_types("TexEnv", ones("TEXTURE_LOD_BIAS"), "GL_TEXTURE_FILTER_CONTROL")
    lines += both_types("TexEnv", ones("COORD_REPLACE"), "GL_POINT_SPRITE")
    for axis in group("TextureCoordName"):
        lines += both_types("TexGen", {"TEXTURE_GEN_MODE": 1, "OBJECT_PLANE": 4, "EYE_PLANE": 4}, axis)
    for target in ("GL_TEXTURE_1D", "GL_TEXTURE_2D", "GL_TEXTURE_3D", "GL_TEXTURE_CUBE_MAP"):
        lines += both_types("TexParameter", {"TEXTURE_BORDER_COLOR": 4} | ones(
            "TEXTURE_MIN_FILTER TEXTURE_MAG_FILTER TEXTURE_WRAP_S TEXTURE_WRAP_T TEXTURE_WRAP_R TEXTURE_PRIORITY "
            "TEXTURE_MIN_LOD TEXTURE_MAX_LOD TEXTURE_BASE_LEVEL TEXTURE_MAX_LEVEL TEXTURE_LOD_BIAS GENERATE_MIPMAP "
            "DEPTH_TEXTURE_MODE TEXTURE_COMPARE_MODE TEXTURE_COMPARE_FUNC"), target)
    for level in (0, 1):
        lines += both_types("TexLevelParameter", ones("TEXTURE_WIDTH TEXTURE_HEIGHT TEXTURE_BORDER"), "GL_TEXTURE_2D",
                            level)
    return lines


@cache
def whole_state() -> list[str]:
    """Each buffer is just large enough, so a value too many hits the guard page."""
    lines = [call(f"glGet{getter}", name, f"out:{kind}*{count}")
             for name, count in state_names().items() if is_shared(name) for getter, kind in GETTERS.items()]
    lines += [call("glIsEnabled", name) for name in distinct(group("EnableCap")) if name in state_names()]
    colors = {"AMBIENT": 4, "DIFFUSE": 4, "SPECULAR": 4}
    for light in ("GL_LIGHT0", "GL_LIGHT1", "GL_LIGHT7"):
        lines += both_types("Light", colors | {"POSITION": 4, "SPOT_DIRECTION": 3} | ones(
            "SPOT_EXPONENT SPOT_CUTOFF CONSTANT_ATTENUATION LINEAR_ATTENUATION QUADRATIC_ATTENUATION"), light)
    for face in ("GL_FRONT", "GL_BACK"):
        lines += both_types("Material", colors | {"EMISSION": 4, "SHININESS": 1, "COLOR_INDEXES": 3}, face)
    lines += [call("glGetClipPlane", plane, "out:double*4") for plane in group("ClipPlaneName")]
    for target in group("MapTarget"):
        lines += both_types("Map", {"ORDER": int(target[6]), "DOMAIN": 2 * int(target[6])}, target)
    return [*lines, *texture_state(), "glGetError"]
