"""How a scene for Mesa goes round a combination that docs/differences.md lists, when it happens to hold one.

What a single step can avoid, its maker avoids. These need a look at the whole scene.
"""
import re
from typing import NamedTuple

from dice import Step


class Detour(NamedTuple):
    """In a scene that has all of `meeting`, `calls` become `instead`, and `opening` comes first."""

    meeting: list[str]
    calls: str = ""
    instead: str = ""
    opening: str = ""


NEARBY_LIGHT = r"GL_POSITION \S+,[12]$|LOCAL_VIEWER"
TEXTURES_PUSHED = "^glPushAttrib .*GL_TEXTURE_BIT"
UNLIT_RASTER = ("^glRasterPos", r"glDisable GL_LIGHTING\n\g<0>")

DETOURS = {
    "a shininess of 0 under a light that fades": Detour(
        [r"_ATTENUATION |GL_SPOT_CUTOFF "], r"^glMaterial\w+ (\w+ GL_SHININESS) (\w+:)?0$", r"glMaterialf \1 0.001",
        opening="glMaterialf GL_FRONT_AND_BACK GL_SHININESS 0.001"),
    "a raster position lit from nearby": Detour([NEARBY_LIGHT], *UNLIT_RASTER),
    "copied depth whose raster colour is not the current colour": Detour(
        [r"^glCopyPixels .* GL_DEPTH$"], *UNLIT_RASTER),
    "colour maps on drawn or copied pixels": Detour(
        [], r"GL_MAP_COLOR 1(?=\n(glPixel.*\n)*gl(Draw|Copy)Pixels)", "GL_MAP_COLOR 0"),
    "colour indices cut by the window": Detour(
        [], r"^glDrawPixels .* GL_COLOR_INDEX ", r"glWindowPos2i 24 24\n\g<0>"),
    "a highlight of its own on pixel blocks": Detour(["GL_SEPARATE_SPECULAR_COLOR"], *UNLIT_RASTER),
    "a pop with the bias of a unit that never had a texture": Detour(
        ["GL_TEXTURE_FILTER_CONTROL", "^glPushAttrib"],
        opening="glActiveTexture GL_TEXTURE7\nglBindTexture GL_TEXTURE_2D 21\nglActiveTexture GL_TEXTURE0"),
    "a pop that changes the depth texture mode": Detour(
        [TEXTURES_PUSHED], r"GL_DEPTH_TEXTURE_MODE \w+", "GL_DEPTH_TEXTURE_MODE GL_LUMINANCE"),
    "flat shading in feedback": Detour(
        ["GL_FLAT"], r"^glRenderMode GL_FEEDBACK", r"glShadeModel GL_SMOOTH\n\g<0>"),
    "polygon offset in selection": Detour(
        ["glEnable GL_POLYGON_OFFSET"], "^glRenderMode GL_SELECT", r"glPolygonOffset 0 0\n\g<0>"),
    "a stippled outline": Detour([r"^glPolygonMode \w+ GL_LINE$"], "glEnable(?= GL_LINE_STIPPLE)", "glDisable"),
    "a stipple that runs on over corners": Detour(["glEnable GL_LINE_STIPPLE"], "GL_LINE_(STRIP|LOOP)", "GL_LINES"),
    "polygon stipple with a mode for each face": Detour(
        ["^glPolygonMode GL_(FRONT|BACK) "], "glEnable(?= GL_POLYGON_STIPPLE)", "glDisable"),
    "the offset of lines or points on filled polygons": Detour(
        ["glEnable GL_POLYGON_OFFSET_(LINE|POINT)"], "glDisable(?= GL_POLYGON_OFFSET_FILL)", "glEnable",
        opening="glEnable GL_POLYGON_OFFSET_FILL"),
    "a rectangle's diagonal under light or coordinates that vary": Detour(
        [NEARBY_LIGHT + "|GL_(SPHERE|REFLECTION)_MAP"], r"^glRect.*", "glFlush"),
    "a pop while a material tracks the colour": Detour(
        ["glEnable GL_COLOR_MATERIAL"], "^glPopAttrib",
        r"\g<0>\nglColor4f 0 0 0 0\nglGetFloatv GL_CURRENT_COLOR out:float*4\nglColor4f 0.9 0.6 0.3 0.8"),
    # A change of the projection makes Mesa look at each plane again.
    "a pop that changes a clip plane": Detour(
        ["^glClipPlane", "GL_TRANSFORM_BIT"], "^glPopAttrib",
        r"\g<0>\nglMatrixMode GL_PROJECTION\nglScalef 1 1 1\nglMatrixMode GL_MODELVIEW"),
    "a pop that changes the base level": Detour([TEXTURES_PUSHED], "GL_TEXTURE_BASE_LEVEL", "GL_TEXTURE_MIN_LOD"),
    "bitmaps held back from a stencil test": Detour(["GL_STENCIL_TEST"], "^glBitmap .*", r"\g<0>\nglFlush"),
    "generated coordinates in feedback": Detour(
        [r"^glFeedbackBuffer \d+ \w+_TEXTURE"], "glEnable(?= GL_TEXTURE_GEN_)", "glDisable"),
    # A change of the active unit makes Mesa look at each matrix again.
    "a change of one of several texture matrices": Detour(
        [], r"^glActiveTexture \w+\nglMatrixMode GL_TEXTURE", r"glActiveTexture GL_TEXTURE5\n\g<0>"),
    "a material that tracks the colour left by a nested list": Detour(
        ["^glColorMaterial"], r"^glCallLists? .*\n(?=glEndList)", ""),
    "a listed array of byte normals, magnified by a reflection": Detour(
        ["^glNewList", "^glNormalPointer GL_BYTE", "GL_(SPHERE|REFLECTION|NORMAL)_MAP"],
        r"^(glNormalPointer GL_BYTE .*\n)glEnable", r"\1glDisable"),
    # Mesa counts four components in each other spelling of glColor3.
    "a colour that grows within a primitive": Detour(
        ["^glNewList|^glBegin GL_(QUADS|LINE_LOOP)"],
        r"^glColor3f(v float:| )(\S+)[ ,](\S+)[ ,](\S+)$", r"glColor4f \2 \3 \4 1"),
}


def round_faults(steps: list[Step]) -> list[Step]:
    texts = ["\n".join(step) for step in steps]
    whole = "\n".join(texts)
    for detour in DETOURS.values():
        if not all(re.search(pattern, whole, re.MULTILINE) for pattern in detour.meeting):
            continue
        if detour.calls:
            texts = [re.sub(detour.calls, detour.instead, text, flags=re.MULTILINE) for text in texts]
        if detour.opening:
            texts.insert(0, detour.opening)
    return [text.splitlines() for text in texts]
