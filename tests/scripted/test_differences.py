"""What the differential test must avoid because Mesa gets it wrong, against values from the specification."""
import unittest

import player
from differential import CLEAR
from script import ENUMS, values

CENTRE = "glReadPixels 32 32 1 1 GL_RGBA GL_FLOAT out:float*4"
COVER = "glRectf -1 -1 1 1"
GREEN_TEXTURE = ("glTexImage2D GL_TEXTURE_2D 0 GL_RGB 2 1 0 GL_RGB GL_FLOAT float:0,1,0,0,0,1; glEnable GL_TEXTURE_2D;"
                 "glTexParameteri GL_TEXTURE_2D GL_TEXTURE_MIN_FILTER GL_NEAREST; glTexCoord2f 0.25 0.5;")
LATE_COLOR = "glBegin GL_POINTS; glVertex2f 0.02 0.02; glColor3f 0 0 1; glVertex2f 0.5 0.5; glEnd;"
SKIPPED_ROW = "glPixelStorei GL_UNPACK_SKIP_ROWS 1; glWindowPos2i 32 32;"
LIT = "glEnable GL_LIGHTING; glEnable GL_LIGHT0;"
UNIT_BIAS = "GL_TEXTURE_FILTER_CONTROL GL_TEXTURE_LOD_BIAS"
RECTANGLE = "GL_TEXTURE_RECTANGLE_ARB"
ROOM = "keep:hex:" + "00" * 64

# The last call's answer is the one that counts.
CASES: dict[str, tuple[str, list[float]]] = {
    "the enable bit saves the colour sum": (
        "glEnable GL_COLOR_SUM; glPushAttrib GL_ENABLE_BIT; glDisable GL_COLOR_SUM; glPopAttrib;"
        "glIsEnabled GL_COLOR_SUM", [1]),
    "the enable bit saves the lights": (
        "glPushAttrib GL_ENABLE_BIT; glEnable GL_LIGHT2; glPopAttrib; glIsEnabled GL_LIGHT2", [0]),
    "nested pushes restore the current colour": (
        "glPushAttrib GL_CURRENT_BIT; glPushAttrib GL_FOG_BIT; glColor3f 0 0 0; glPopAttrib; glPopAttrib;"
        f"{COVER}; {CENTRE}", [1, 1, 1, 1]),
    "an incomplete texture disables its unit": (
        f"{GREEN_TEXTURE} glEnable GL_TEXTURE_CUBE_MAP; {COVER}; {CENTRE}", [1, 1, 1, 1]),
    "sprite coordinates leave polygons alone": (
        f"{GREEN_TEXTURE} glEnable GL_POINT_SPRITE; glTexEnvi GL_POINT_SPRITE GL_COORD_REPLACE 1; {COVER}; {CENTRE}",
        [0, 1, 0, 1]),
    "fans ignore edge flags": (
        "glPolygonMode GL_FRONT GL_POINT; glEdgeFlag 0; glBegin GL_TRIANGLE_FAN; glVertex2f 0.02 0.02;"
        f"glVertex2f 0.5 0; glVertex2f 0 0.5; glEnd; {CENTRE}", [1, 1, 1, 1]),
    "evaluators leave the current colour alone": (
        "glMap1f GL_MAP1_COLOR_4 0 1 4 1 float:0,0,0,0; glEnable GL_MAP1_COLOR_4; glEnable GL_MAP1_VERTEX_3;"
        "glEvalMesh1 GL_POINT 0 1; glGetFloatv GL_CURRENT_COLOR out:float*4", [1, 1, 1, 1]),
    "a material keeps the colour that it last tracked": (
        "glEnable GL_COLOR_MATERIAL; glColor4f 0 0.5 0 0.25; glColorMaterial GL_FRONT GL_AMBIENT; glColor3f 1 1 1;"
        "glGetMaterialfv GL_FRONT GL_DIFFUSE out:float*4", [0, 0.5, 0, 0.25]),
    "the raster colour is clamped": (
        "glColor3f 2 -1 0.5; glRasterPos2f 0 0; glGetFloatv GL_CURRENT_RASTER_COLOR out:float*4", [1, 0, 0.5, 1]),
    "a shorter colour leaves earlier vertices alone": (
        f"glColor4f 1 0 0 0.25; {LATE_COLOR} {CENTRE}", [1, 0, 0, 0.25]),
    "a list's first vertex takes the colour of its call": (
        f"glNewList 1 GL_COMPILE; {LATE_COLOR} glEndList; glColor3f 0 1 0; glCallList 1; {CENTRE}", [0, 1, 0, 1]),
    "a nested list leaves its last values current": (
        "glNewList 1 GL_COMPILE; glBegin GL_POINTS; glFogCoordf 18; glVertex2f 0 0; glEnd; glEndList;"
        "glNewList 2 GL_COMPILE; glFogCoordf 87; glCallList 1; glEndList; glCallList 2;"
        "glGetFloatv GL_CURRENT_FOG_COORD out:float*1", [18]),
    "a list draws no incomplete quad": (
        "glNewList 1 GL_COMPILE; glBegin GL_QUADS; glVertex2f -1 -1; glVertex2f 3 -1; glVertex2f -1 3; glEnd;"
        f"glEndList; glCallList 1; {CENTRE}", [0, 0, 0, 0]),
    "skipped rows with pixel transfer": (
        f"{SKIPPED_ROW} glPixelTransferf GL_RED_SCALE 0.5; glDrawPixels 1 1 GL_RGBA GL_FLOAT float:0,0,0,0,1,1,0,1;"
        f"glPixelTransferf GL_RED_SCALE 1; {CENTRE}", [0.5, 1, 0, 1]),
    "skipped and padded rows of colour indices": (
        f"{SKIPPED_ROW} glPixelMapfv GL_PIXEL_MAP_I_TO_G 2 float:0,1;"
        f"glDrawPixels 1 1 GL_COLOR_INDEX GL_UNSIGNED_BYTE ubyte:0,0,0,0,1; {CENTRE}", [0, 1, 0, 0]),
    "accumulation is linear": (
        "glClearAccum 0.1 0.2 0.3 0.4; glClear GL_ACCUM_BUFFER_BIT; glColor4f 1 0 1 0;"
        f"{COVER}; glAccum GL_ACCUM 0.5; glAccum GL_MULT 0.5; glAccum GL_ADD 0.1; glAccum GL_RETURN 2; {CENTRE}",
        [0.8, 0.4, 1, 0.6]),
    "integer queries round": (
        "glLightf GL_LIGHT0 GL_SPOT_CUTOFF 35.7; glGetLightiv GL_LIGHT0 GL_SPOT_CUTOFF out:int*1", [36]),
    "integer matrices are not scaled": (
        "glTranslatef 2.7 0 -3.2; glGetIntegerv GL_MODELVIEW_MATRIX out:int*16",
        [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 3, 0, -3, 1]),
    "the transposed texture matrix is the active unit's": (
        "glActiveTexture GL_TEXTURE1; glMatrixMode GL_TEXTURE; glTranslatef 5 0 0;"
        "glGetFloatv GL_TRANSPOSE_TEXTURE_MATRIX out:float*16", [1, 0, 0, 5, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1]),
    "a shininess of 0 gives the whole highlight under a spot": (
        f"{LIT} glLightf GL_LIGHT0 GL_SPOT_CUTOFF 45; glMaterialfv GL_FRONT GL_SPECULAR float:0,0.5,0,1;"
        f"glNormal3f 0.6 0 0.3; {COVER}; {CENTRE}", [0.28, 0.78, 0.28, 1]),
    "the raster position is lit in eye space": (
        f"{LIT} glTranslatef 0 0 -1; glLightfv GL_LIGHT0 GL_POSITION float:0,0,1,1; glRasterPos3f 0 0 0.75;"
        "glGetFloatv GL_CURRENT_RASTER_COLOR out:float*4", [0.84, 0.84, 0.84, 1]),
    "pixel blocks take the raster position's highlight": (
        f"{LIT} glLightModeli GL_LIGHT_MODEL_COLOR_CONTROL GL_SEPARATE_SPECULAR_COLOR;"
        "glMaterialfv GL_FRONT GL_SPECULAR float:0,0.5,0,1; glRasterPos2f 0 0;"
        f"glDrawPixels 1 1 GL_RGBA GL_FLOAT zeros; {CENTRE}", [0, 0.5, 0, 0]),
    "copied depth takes the raster colour": (
        f"glColor3f 0 1 0; glWindowPos2i 32 32; glColor3f 1 0 0; glCopyPixels 0 0 1 1 GL_DEPTH; {CENTRE}",
        [0, 1, 0, 1]),
    "drawn pixels go through the blue and alpha maps": (
        "glPixelMapfv GL_PIXEL_MAP_B_TO_B 1 float:0.6; glPixelMapfv GL_PIXEL_MAP_A_TO_A 1 float:0.8;"
        "glPixelTransferi GL_MAP_COLOR 1; glWindowPos2i 32 32; glDrawPixels 1 1 GL_RGBA GL_FLOAT zeros;"
        f"glPixelTransferi GL_MAP_COLOR 0; {CENTRE}", [0, 0, 0.6, 0.8]),
    "colour indices cut by the window": (
        "glPixelMapfv GL_PIXEL_MAP_I_TO_G 2 float:0,1; glWindowPos2i -1 0;"
        "glDrawPixels 4 1 GL_COLOR_INDEX GL_UNSIGNED_BYTE ubyte:0,1,0,1;"
        "glReadPixels 0 0 3 1 GL_GREEN GL_FLOAT out:float*3", [1, 0, 1]),
    "the texture bit saves the bias of a unit with no texture": (
        f"glTexEnvf {UNIT_BIAS} 2; glPushAttrib GL_TEXTURE_BIT; glActiveTexture GL_TEXTURE2; glPopAttrib;"
        f"glGetTexEnvfv {UNIT_BIAS} out:float*1", [2]),
    "a restored depth texture mode takes effect": (
        "glBindTexture GL_TEXTURE_2D 1; glEnable GL_TEXTURE_2D;"
        "glTexImage2D GL_TEXTURE_2D 0 GL_DEPTH_COMPONENT 1 1 0 GL_DEPTH_COMPONENT GL_FLOAT float:0.4;"
        "glPushAttrib GL_TEXTURE_BIT; glTexParameteri GL_TEXTURE_2D GL_DEPTH_TEXTURE_MODE GL_ALPHA; glPopAttrib;"
        f"{COVER}; {CENTRE}", [0.4, 0.4, 0.4, 1]),
    "feedback reports flat shading": (
        f"glShadeModel GL_FLAT; glFeedbackBuffer 16 GL_3D_COLOR {ROOM}; glRenderMode GL_FEEDBACK; glBegin GL_LINES;"
        "glVertex2f 0 0; glColor3f 0 1 0; glVertex2f 0.5 0; glEnd; glRenderMode GL_RENDER; kept out:float",
        [ENUMS["GL_LINE_RESET_TOKEN"], 32, 32, 0.5, 0, 1, 0, 1, 48, 32, 0.5, 0, 1, 0, 1, 0]),
    "selection knows no polygon offset": (
        "glPolygonOffset 4 0; glEnable GL_POLYGON_OFFSET_FILL; glSelectBuffer 3 keep:uint:9,9,9;"
        "glRenderMode GL_SELECT; glBegin GL_TRIANGLES; glVertex3f 0 0 -1; glVertex3f 0.5 0 1; glVertex3f 0 0.5 1;"
        "glEnd; glRenderMode GL_RENDER; kept out:uint", [0, 0, 2**32 - 1]),
    "the offset of lines leaves filled polygons alone": (
        f"glEnable GL_DEPTH_TEST; glPolygonOffset 0 1000000; glEnable GL_POLYGON_OFFSET_LINE; {COVER};"
        "glReadPixels 32 32 1 1 GL_DEPTH_COMPONENT GL_FLOAT out:float*1", [0.5]),
    "a filled face is stippled while the other is outlined": (
        "glPolygonStipple zeros; glEnable GL_POLYGON_STIPPLE; glPolygonMode GL_BACK GL_LINE;"
        f"glRectf -0.5 -0.5 0.5 0.5; {CENTRE}", [0, 0, 0, 0]),
    "the stipple of a strip counts each pixel once": (
        "glOrtho 0 64 0 64 -1 1; glLineStipple 4 21845; glEnable GL_LINE_STIPPLE; glBegin GL_LINE_STRIP;"
        + "".join(f"glVertex2f {0.5 + 1.25 * i} 0.5;" for i in range(17))
        + "glEnd; glReadPixels 0 0 20 1 GL_RED GL_FLOAT out:float*20", [1 - x // 4 % 2 for x in range(20)]),
    "a longer colour within a listed primitive": (
        "glNewList 1 GL_COMPILE; glBegin GL_TRIANGLE_STRIP; glColor3f 0 1 0; glVertex3f -1 -1 0; glColor4f 0 1 0 1;"
        f"glVertex3f 1 -1 0; glVertex3f 0 1 0; glEnd; glEndList; glCallList 1; {CENTRE}", [0, 1, 0, 1]),
    "a line loop with late attributes is whole": (
        "glBegin GL_LINE_LOOP; glVertex2f -0.5 -0.5; glVertex2f -0.5 0.5; glVertex2f 0.02 0.5; glFogCoordf 1;"
        f"glColor3f 1 1 1; glVertex2f 0.02 -0.5; glEnd; {CENTRE}", [1, 1, 1, 1]),
    "a material tracks the restored colour": (
        "glEnable GL_COLOR_MATERIAL; glPushAttrib GL_CURRENT_BIT; glColor3f 0 1 0;"
        "glGetFloatv GL_CURRENT_COLOR out:float*4; glPopAttrib; glGetMaterialfv GL_FRONT GL_DIFFUSE out:float*4",
        [1, 1, 1, 1]),
    "a restored material goes on tracking the colour": (
        "glEnable GL_COLOR_MATERIAL; glPushAttrib GL_LIGHTING_BIT; glLightf GL_LIGHT6 GL_SPOT_CUTOFF 90;"
        "glColor3f 0 1 0; glGetFloatv GL_CURRENT_COLOR out:float*4; glPopAttrib;"
        "glGetMaterialfv GL_FRONT GL_DIFFUSE out:float*4", [0, 1, 0, 1]),
    "a restored clip plane takes effect": (
        f"glClipPlane GL_CLIP_PLANE0 double:0,0,0,1; glEnable GL_CLIP_PLANE0; {COVER}; {CLEAR};"
        "glPushAttrib GL_TRANSFORM_BIT; glClipPlane GL_CLIP_PLANE0 double:0,0,0,-1; glPopAttrib;"
        f"{COVER}; {CENTRE}", [1, 1, 1, 1]),
    "a restored base level brings its format": (
        "glBindTexture GL_TEXTURE_2D 1; glEnable GL_TEXTURE_2D;"
        "glTexImage2D GL_TEXTURE_2D 1 GL_LUMINANCE 1 1 0 GL_RED GL_FLOAT zeros;"
        "glTexImage2D GL_TEXTURE_2D 0 GL_RGB 1 1 0 GL_GREEN GL_FLOAT float:1; glPushAttrib GL_TEXTURE_BIT;"
        f"glTexParameteri GL_TEXTURE_2D GL_TEXTURE_BASE_LEVEL 1; glPopAttrib; {COVER}; {CENTRE}", [0, 1, 0, 1]),
    "a later stencil test leaves a bitmap alone": (
        "glClearStencil 1; glClear GL_STENCIL_BUFFER_BIT; glWindowPos2i 32 32; glBitmap 1 1 0 0 1 0 ubyte:255;"
        "glStencilOp GL_ZERO GL_ZERO GL_ZERO; glEnable GL_STENCIL_TEST; glBitmap 1 1 0 0 1 0 ubyte:255;"
        "glReadPixels 32 32 2 1 GL_STENCIL_INDEX GL_FLOAT out:float*2", [1, 0]),
    "bitmaps that overlap each count in the stencil": (
        "glStencilOp GL_INCR GL_INCR GL_INCR; glEnable GL_STENCIL_TEST; glWindowPos2i 32 32;"
        "glBitmap 1 1 0 0 0 0 ubyte:255; glBitmap 1 1 0 0 0 0 ubyte:255;"
        "glReadPixels 32 32 1 1 GL_STENCIL_INDEX GL_FLOAT out:float*1", [2]),
    "feedback reports generated coordinates with texturing off": (
        f"glEnable GL_TEXTURE_GEN_S; glFeedbackBuffer 16 GL_3D_COLOR_TEXTURE {ROOM}; glRenderMode GL_FEEDBACK;"
        "glBegin GL_POINTS; glVertex2f 0.5 0; glEnd; glRenderMode GL_RENDER; kept out:float",
        [ENUMS["GL_POINT_TOKEN"], 48, 32, 0.5, 1, 1, 1, 1, 0.5, 0, 0, 1, 0, 0, 0, 0]),
    "a texture matrix outlasts a change of another unit's": (
        f"{GREEN_TEXTURE} glMatrixMode GL_TEXTURE; glTranslatef 0.5 0 0; glActiveTexture GL_TEXTURE1; {COVER};"
        f"glTranslatef 1 0 0; {COVER}; {CENTRE}", [0, 0, 1, 1]),
}

# Here Mesa is right too.
AGREED: dict[str, tuple[str, list[float]]] = {
    f"a clip plane gives a polygon drawn as {mode} its cut": (
        f"glPolygonMode GL_FRONT {mode}; glClipPlane GL_CLIP_PLANE0 double:-1,0,0,0.015625; glEnable GL_CLIP_PLANE0;"
        f"glRectf -0.7 {bottom} 0.7 0.7; {CENTRE}", [1, 1, 1, 1])
    for mode, bottom in [("GL_LINE", -0.7), ("GL_POINT", 0.015625)]
} | {
    f"a material set within a primitive outlasts {mode}": (
        f"glEnable GL_LIGHTING; {COVER}; {room}; glRenderMode {mode}; glBegin GL_POINTS; glVertex2f 0 0;"
        "glMaterialfv GL_FRONT GL_AMBIENT float:1,0,0.5,1; glVertex2f 0 0; glEnd; glRenderMode GL_RENDER;"
        f"{COVER}; {CENTRE}", [0.2, 0, 0.1, 1])
    for mode, room in [("GL_SELECT", f"glSelectBuffer 16 {ROOM}"), ("GL_FEEDBACK", f"glFeedbackBuffer 16 GL_2D {ROOM}")]
} | {
    "a wide line is cut before it is widened": (
        "glLineWidth 9; glBegin GL_LINES; glVertex2f -1 1.02; glVertex2f 1 1.02; glEnd;"
        "glReadPixels 32 63 1 1 GL_RGBA GL_FLOAT out:float*4", [0, 0, 0, 0]),
    "the unit's bias chooses a rectangle texture's filter": (
        f"glEnable {RECTANGLE}; glTexImage2D {RECTANGLE} 0 GL_RGB 2 1 0 GL_RED GL_FLOAT float:0,1;"
        f"glTexParameteri {RECTANGLE} GL_TEXTURE_MIN_FILTER GL_NEAREST; glTexEnvf {UNIT_BIAS} 3;"
        f"glEnable GL_TEXTURE_GEN_S; glTexGenfv GL_S GL_EYE_PLANE float:8,0,0,1; {COVER}; {CENTRE}", [1, 0, 0, 1]),
}


class Differences(unittest.TestCase):
    def test_brume_follows_the_specification(self) -> None:
        with player.brume() as brume:
            for name, (calls, expected) in (CASES | AGREED).items():
                with self.subTest(name):
                    script = [CLEAR, *(line.strip() for line in calls.split(";"))]
                    *_, answer, error = brume.play([*script, "glGetError"])
                    self.assertFalse(any(error))
                    got = values(script[-1], answer)
                    self.assertTrue(all(abs(a - b) <= 1 / 255 for a, b in zip(got, expected, strict=True)), got)
