"""Each capability of the driver, switched off by itself, under a script that needs it."""
import re
import subprocess
import unittest
from urllib.parse import quote

import player
from differential import CLEAR
from queries import FRAME
from script import array, values
from verdict import differences

COVER = "glRectf -1 -1 1 1;"
CENTRE = "glReadPixels 32 32 1 1 GL_RGBA GL_FLOAT out:float*4"
TEXELS = array("ubyte", [(37 * i * i + 11 * i) % 256 for i in range(256)])
SLOPE = ("glEnable GL_DEPTH_TEST; glBegin GL_TRIANGLES; glColor3f 1 0 0; glVertex3f -0.9 -0.8 -0.7; glColor3f 0 1 0;"
         "glVertex3f 0.8 -0.9 0.2; glColor3f 0 0 1; glVertex3f 0.1 0.9 0.9; glEnd;")
FBO = "glBindFramebufferEXT GL_FRAMEBUFFER"


def textured(target: str = "GL_TEXTURE_2D", reach: float = 1.5) -> str:
    corners = "".join(f"glTexCoord2f {reach * (x + 0.7)} {reach * (y + 0.7)}; glVertex2f {x} {y};"
                      for x, y in ((-1, -1), (1, -1), (1, 1), (-1, 1)))
    return f"glEnable {target}; glBegin GL_QUADS; {corners} glEnd; glDisable {target};"


def image(kind: str, pixels: str = "GL_RGBA GL_UNSIGNED_BYTE", target: str = "GL_TEXTURE_2D") -> str:
    return (f"glTexParameteri {target} GL_TEXTURE_MIN_FILTER GL_LINEAR;"
            f"glTexImage2D {target} 0 {kind} 4 4 0 {pixels} {TEXELS};")


def blocks(kind: str, size: int) -> str:
    return ("glTexParameteri GL_TEXTURE_2D GL_TEXTURE_MIN_FILTER GL_LINEAR;"
            f"glCompressedTexImage2D GL_TEXTURE_2D 0 GL_COMPRESSED_{kind} 8 8 0 {4 * size} {TEXELS}; {textured()}"
            f"{FRAME[0]};")


def renderbuffer(name: int, kind: str, samples: int = 0) -> str:
    return (f"glBindRenderbufferEXT GL_RENDERBUFFER {name};"
            f"glRenderbufferStorageMultisampleEXT GL_RENDERBUFFER {samples} {kind} 64 64; glFramebufferRenderbufferEXT "
            f"GL_FRAMEBUFFER GL_COLOR_ATTACHMENT{name - 1} GL_RENDERBUFFER {name};")


def shader(stage: str, text: str) -> str:
    return (f"glCreateProgram; glCreateShader GL_{stage}_SHADER; glShaderSource 2 1 text:{quote(text)} 0;"
            "glCompileShader 2; glAttachShader 1 2; glLinkProgram 1; glUseProgram 1;")


def meshes() -> str:
    """Draws too large to be merged: lists, client arrays and a buffer, with each type's largest index."""
    points = array("short", [n for i in range(1200) for n in (i * 7 % 61 - 30, i * i % 59 - 29)])
    colors = array("ubyte", [i * 53 % 256 for i in range(3600)])
    wide = f"glDrawElements GL_TRIANGLES 900 GL_UNSIGNED_SHORT {array('ushort', range(300, 1200))};"
    narrow = f"glDrawElements GL_TRIANGLES 768 GL_UNSIGNED_BYTE {array('ubyte', [i % 256 for i in range(768)])};"
    return ("glScalef 0.03 0.03 1; glEnableClientState GL_VERTEX_ARRAY; glEnableClientState GL_COLOR_ARRAY;"
            f"glVertexPointer 2 GL_SHORT 0 keep:{points}; glColorPointer 3 GL_UNSIGNED_BYTE 0 keep:{colors};"
            f"glNewList 1 GL_COMPILE; {wide} glEndList; glNewList 2 GL_COMPILE; glDrawArrays GL_TRIANGLES 0 900;"
            f"glEndList; glCallList 1; glCallList 2; {FRAME[0]}; {wide} {FRAME[0]};"
            "glDisableClientState GL_COLOR_ARRAY;"
            f"{CLEAR}; glBindBuffer GL_ARRAY_BUFFER 1; glBufferData GL_ARRAY_BUFFER 4800 {points} GL_STATIC_DRAW;"
            f"glVertexPointer 2 GL_SHORT 0 0; {narrow}")


def formats(*kinds: str) -> str:
    read = "glGetTexImage GL_TEXTURE_2D 0 GL_RGBA GL_UNSIGNED_BYTE out:ubyte*64;"
    return "".join(f"{image(kind, 'GL_BGRA GL_UNSIGNED_SHORT_4_4_4_4_REV')} {textured()} {FRAME[0]}; {read}"
                   for kind in kinds)


LEGACY_FORMATS = formats("GL_ALPHA", "GL_LUMINANCE", "GL_LUMINANCE_ALPHA", "GL_INTENSITY", "GL_RGB8", "GL_SRGB8")
OPERATIONS = "CLEAR AND AND_REVERSE COPY AND_INVERTED NOOP XOR OR NOR EQUIV INVERT COPY_INVERTED OR_INVERTED SET"
SOURCES = [*((name, "1 0 1 0") for name in OPERATIONS.split()), ("NAND", "1 1 1 1"), ("OR_REVERSE", "1 1 1 1")]

# These give what their fast paths give, within the tolerances of verdict.py.
ALIKE = {
    **dict.fromkeys(["base_vertex", "buffer_storage", "map_buffer", "multi_draw", "optional_restart"], meshes()),
    "draw_id": "glEnable GL_LIGHTING; glEnable GL_LIGHT0; glScalef 0.02 0.02 1;"
               + "".join(f"glNewList {n} GL_COMPILE; {f'glRectf 20 0 {22 + 4 * n} 2; glRectf 9 {n} 12 7;' * 3}"
                         + "".join(f"glRectf {i} 0 {i + 0.5} {n};" for i in range(8)) + "glEndList;" for n in (1, 2))
               + "".join(f"glRotatef 13 0 0 1; glMaterialfv GL_FRONT GL_DIFFUSE float:{i // 3 % 2},1,{i / 30},1;"
                         f"glCallList {i // 2 % 2 + 1};" for i in range(27)),
    "large_blocks": "glScalef 0.02 0.02 1;" + "glRotatef 7 0 0 1; glTranslatef 0.2 0 0; glRectf 20 0 30 2;" * 400,
    "program_binary": f"glEnable GL_FOG; {SLOPE}",
    "clip_distance": "glClipPlane GL_CLIP_PLANE0 double:1,0.3,0,0.4; glClipPlane GL_CLIP_PLANE4 double:0,-1,0.2,0.3;"
                     f"glEnable GL_CLIP_PLANE0; glEnable GL_CLIP_PLANE4; {SLOPE}",
    "draw_buffer_order": f"{FBO} 1; {renderbuffer(1, 'GL_RGBA8')} {renderbuffer(2, 'GL_RGBA8')}"
                         "glDrawBuffers 2 uint:GL_COLOR_ATTACHMENT1,GL_COLOR_ATTACHMENT0;"
                         + shader("FRAGMENT", "void main() { gl_FragData[0] = vec4(0.25); gl_FragData[1] = vec4(1); }")
                         + f"{COVER} {CENTRE}; glReadBuffer GL_COLOR_ATTACHMENT1; {CENTRE}; {FBO} 0;",
    "implicit_conversions": shader("FRAGMENT", "#version 120\nuniform vec2 k = vec2(3, 2);"
                                               "void main() { gl_FragColor = gl_Color * k.y / k.x + 1 / 4.0; }")
    # Both stages of a stippled line read one block, and only one of them is the program's.
    + f"{SLOPE} glEnable GL_LINE_STIPPLE; glLineStipple 2 3855; glColor3f 1 1 1; glBegin GL_LINES;"
      "glVertex3f -1 0.515 -0.9; glVertex3f 1 0.515 -0.9; glEnd;",
    "logic_op": "".join(f"glDisable GL_COLOR_LOGIC_OP; glColor4f 1 1 0 0; {COVER} glEnable GL_COLOR_LOGIC_OP;"
                        f"glLogicOp GL_{name}; glColor4f {source}; {COVER} {CENTRE};" for name, source in SOURCES),
    "reversed_depth_range": f"{SLOPE} glDepthRange 0.9 0.1; glRotatef 20 0 0 1; {SLOPE} glLineWidth 3;"
                            f"glPolygonMode GL_FRONT_AND_BACK GL_LINE; glRotatef 20 0 0 1; {SLOPE}",
    "separate_stencil_masks": "glEnable GL_STENCIL_TEST; glStencilOp GL_KEEP GL_KEEP GL_REPLACE;"
                              "glStencilFuncSeparate GL_FRONT GL_ALWAYS 3 255; glStencilMaskSeparate GL_BACK 6;"
                              "glStencilFuncSeparate GL_BACK GL_ALWAYS 13 255; glRectf -1 -1 0 1; glRectf 1 -1 0 1;",
    "smooth_lines": "glEnable GL_LINE_SMOOTH; glBegin GL_LINES; glVertex2f -0.8 0.01; glVertex2f 0.8 0.01; glEnd;",
    "sprite_origin": f"{image('GL_RGB')} glEnable GL_TEXTURE_2D; glEnable GL_POINT_SPRITE; glPointSize 40;"
                     "glTexEnvi GL_POINT_SPRITE GL_COORD_REPLACE 1; glPointParameteri GL_POINT_SPRITE_COORD_ORIGIN "
                     "GL_LOWER_LEFT; glBegin GL_POINTS; glVertex2f 0 0; glEnd;",
    "border_clamp": f"{image('GL_RGBA')} glTexParameterfv GL_TEXTURE_2D GL_TEXTURE_BORDER_COLOR float:1,0.5,0,0.25;"
                    "glTexParameteri GL_TEXTURE_2D GL_TEXTURE_WRAP_S GL_CLAMP_TO_BORDER;"
                    f"glTexParameteri GL_TEXTURE_2D GL_TEXTURE_WRAP_T GL_CLAMP; {textured()}",
    "float_filtering": formats("GL_RGBA32F_ARB", "GL_LUMINANCE32F_ARB"),
    "norm16": formats("GL_RGBA16", "GL_LUMINANCE16_ALPHA16"),
    **dict.fromkeys(["read_textures", "texture_swizzle"], LEGACY_FORMATS),
    "format_conversion": f"{LEGACY_FORMATS} {SLOPE} glCopyTexImage2D GL_TEXTURE_2D 0 GL_LUMINANCE 8 8 32 32 0;"
                         f"glDisable GL_DEPTH_TEST; {textured()}",
    "lod_bias": f"glTexParameteri GL_TEXTURE_2D GL_GENERATE_MIPMAP 1; {image('GL_RGB')} glTexParameteri GL_TEXTURE_2D "
                "GL_TEXTURE_MIN_FILTER GL_LINEAR_MIPMAP_LINEAR; glTexParameterf GL_TEXTURE_2D GL_TEXTURE_LOD_BIAS 2;"
                f"glTexEnvf GL_TEXTURE_FILTER_CONTROL GL_TEXTURE_LOD_BIAS 1; {textured(reach=2)}",
    "rgtc": blocks("RED_RGTC1", 8) + blocks("RG_RGTC2", 16) + blocks("SIGNED_RG_RGTC2", 16),
    "s3tc": "".join(blocks(f"{kind}_EXT", size) for kind, size in
                    [("RGB_S3TC_DXT1", 8), ("RGBA_S3TC_DXT1", 8), ("RGBA_S3TC_DXT3", 16), ("RGBA_S3TC_DXT5", 16)]),
    "texture_1d": "glTexParameteri GL_TEXTURE_1D GL_TEXTURE_MIN_FILTER GL_LINEAR;"
                  f"glTexImage1D GL_TEXTURE_1D 0 GL_RGB 8 0 GL_RGB GL_UNSIGNED_BYTE {TEXELS};"
                  + textured("GL_TEXTURE_1D"),
    "texture_rectangle": image("GL_RGB", target="GL_TEXTURE_RECTANGLE") + textured("GL_TEXTURE_RECTANGLE", 3),
    "any_blit": f"{FBO} 1; {renderbuffer(1, 'GL_RGBA8', 4)} {CLEAR}; {SLOPE} {FBO} 2; {renderbuffer(2, 'GL_RGB8')}"
                "glDrawBuffer GL_COLOR_ATTACHMENT1; glReadBuffer GL_COLOR_ATTACHMENT1;"
                f"{CLEAR}; glBindFramebufferEXT GL_READ_FRAMEBUFFER 1;"
                f"glBlitFramebufferEXT 0 0 64 64 0 0 64 64 GL_COLOR_BUFFER_BIT GL_NEAREST; {FBO} 2;"
                f"glBlitFramebufferEXT 0 0 32 32 64 32 32 64 GL_COLOR_BUFFER_BIT GL_NEAREST; {FRAME[0]}; {FBO} 0;",
    "front_buffer": f"glDrawBuffer GL_FRONT; {CLEAR}; {SLOPE} glDrawBuffer GL_BACK; glRectf 0 0 1 1; {FRAME[0]};"
                    f"glReadBuffer GL_FRONT; {FRAME[0]}; glDrawBuffer GL_FRONT_AND_BACK; {CLEAR}; glRectf -1 0 0 1;",
    "read_depth": f"glClearStencil 165; {CLEAR}; glEnable GL_STENCIL_TEST;"
                  f"glStencilOp GL_KEEP GL_KEEP GL_INVERT; {SLOPE}",
}

# These give the nearest thing: a script, its last answer, and what brume says.
QUERY = ("glBeginQuery GL_SAMPLES_PASSED 1; glRectf {} 3 3; glEndQuery GL_SAMPLES_PASSED;"
         "glGetQueryObjectuiv 1 GL_QUERY_RESULT out:uint*1")
NEAREST: dict[str, list[tuple[str, list[float], str]]] = {
    "prompt_queries": [(QUERY.format("-1 -1"), [64 * 64], "later frame"),
                       (QUERY.format("2 2").replace("RESULT", "RESULT_AVAILABLE"), [1], "")],
    "mixed_blend_constants": [("glEnable GL_BLEND; glBlendColor 1 0 1 0; glClearColor 1 1 0 1;"
                               "glClear GL_COLOR_BUFFER_BIT;"
                               "glBlendFunc GL_CONSTANT_ALPHA GL_ONE_MINUS_CONSTANT_COLOR; glColor4f 0 0 1 1;"
                               f"{COVER} {CENTRE}", [0, 1, 1, 1], "constant alpha")],
    "sample_counts": [(QUERY.format("0 0"), [64 * 64], "cannot count"), (QUERY.format("2 2"), [0], "")],
    "smooth_polygons": [(f"glEnable GL_POLYGON_SMOOTH; {COVER} {CENTRE}", [1, 1, 1, 1], "GL_POLYGON_SMOOTH")],
    "multisample_control": [(f"glEnable GL_SAMPLE_ALPHA_TO_ONE; {COVER} {CENTRE}", [1, 1, 1, 1], "ALPHA_TO_ONE")],
    "float_rendering": [(f"{FBO} 1; {renderbuffer(1, 'GL_RGBA16F_ARB')} glCheckFramebufferStatusEXT GL_FRAMEBUFFER",
                         [0x8CDD], "")],
    "depth_filtering": [("glTexParameteri GL_TEXTURE_2D GL_TEXTURE_MIN_FILTER GL_LINEAR; glTexImage2D GL_TEXTURE_2D 0 "
                         "GL_DEPTH_COMPONENT 2 1 0 GL_DEPTH_COMPONENT GL_FLOAT float:0,1; glEnable GL_TEXTURE_2D;"
                         f"glTexCoord1f 0.6; {COVER} {CENTRE}", [1, 1, 1, 1], "")],
}
NOT_ADVERTISED = {"anisotropy": "GL_EXT_texture_filter_anisotropic", "depth_clamp": "GL_ARB_depth_clamp",
                  "srgb_control": "GL_EXT_framebuffer_sRGB"}


def lines(calls: str) -> list[str]:
    return [CLEAR, *(line.strip() for line in calls.split(";") if line.strip())]


class Fallbacks(unittest.TestCase):
    def test_every_capability_is_here(self) -> None:
        refusal = subprocess.run([player.BRUME, "run", "--disable=none", "--", "true"], capture_output=True, text=True)
        [known] = re.findall("give some of all (.*)", refusal.stderr)
        self.assertCountEqual(known.split(), [*ALIKE, *NEAREST, *NOT_ADVERTISED])

    def test_each_is_like_its_fast_path_and_so_is_es(self) -> None:
        with player.brume() as fast, player.brume("--debug", **player.ES_ONLY) as embedded:
            for name, calls in ALIKE.items():
                script = [*lines(calls), *FRAME, "glGetError"]
                expected = fast.play(script)
                self.assertFalse(any(expected[-1]), name)
                with player.brume("--debug", "--disable", name) as without:
                    for side in (without, embedded):
                        with self.subTest(name, es=side is embedded):
                            self.assertEqual(dict(differences(script, expected, side.play(script), exact=False)), {})
                            self.assertNotIn("driver error", side.messages)

    def test_the_rest_do_the_nearest_thing(self) -> None:
        for name, cases in NEAREST.items():
            with self.subTest(name), player.brume("--disable", name) as without:
                for calls, expected, message in cases:
                    script = lines(calls)
                    self.assertEqual(list(values(script[-1], without.play(script)[-1])), expected)
                    self.assertIn(message, without.messages)

    def test_what_is_missing_is_not_advertised(self) -> None:
        with player.brume() as fast:
            offered = set(fast.string("GL_EXTENSIONS").split())
        for name, extension in NOT_ADVERTISED.items():
            with self.subTest(name), player.brume("--disable", name) as without:
                self.assertIn(extension, offered - set(without.string("GL_EXTENSIONS").split()))
