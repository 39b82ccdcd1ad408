"""A program's own shaders, linked with brume's stages, are GLSL 3.30 and ESSL 3.00 for a second compiler too."""
import itertools
import subprocess
import tempfile
import unittest
from pathlib import Path
from urllib.parse import quote

import player

VARYINGS = "#version 120\ninvariant varying vec2 flat; centroid varying mat2 basis; varying float weights[3];\n"
VERTEX = VARYINGS + """attribute vec2 layout;
void main() {
    gl_Position = ftransform(); gl_ClipVertex = gl_ModelViewMatrix * gl_Vertex; gl_PointSize = gl_Point.size;
    gl_FrontColor = gl_BackColor = gl_LightSource[1].diffuse; gl_TexCoord[2] = gl_MultiTexCoord0;
    flat = layout; basis = mat2(gl_NormalMatrix); weights = float[3](1, 2, gl_Fog.scale);
}"""
FRAGMENT = VARYINGS + """uniform sampler2D texture[2]; uniform sampler2DShadow map; float first = weights[0];
void main() {
    gl_FragColor = gl_Color * shadow2DProj(map, gl_TexCoord[2]) * first;
    for (int i = 0; i < 2; ++i) gl_FragColor += texture2D(texture[i], basis * flat) * weights[i + 1];
}"""
ARB = {"GL_VERTEX_PROGRAM_ARB": """!!ARBvp1.0 OPTION ARB_position_invariant; ADDRESS a;
           PARAM p[] = {program.env[0..3], 1}; ARL a.x, vertex.attrib[1].x; LIT result.color, p[a.x]; END""",
       "GL_FRAGMENT_PROGRAM_ARB": """!!ARBfp1.0 OPTION ARB_fog_exp2; KIL fragment.color;
           TXP result.color, fragment.texcoord[1], texture[3], RECT; END"""}
SQUARE = "glRectf -0.5 -0.5 0.5 0.5"
EVERY_SHAPE = ["glEnable GL_CLIP_PLANE0", "glEnable GL_VERTEX_PROGRAM_TWO_SIDE", SQUARE,
               "glBitmap 1 1 0 0 0 0 ubyte:255", "glLineWidth 3", "glEnable GL_LINE_STIPPLE",
               "glBegin GL_LINES", "glVertex2f 0 0", "glVertex2f 1 1", "glEnd",
               "glPolygonMode GL_FRONT GL_LINE", "glPolygonMode GL_BACK GL_POINT", SQUARE, "glFinish"]


def use_glsl(brume: player.Player) -> None:
    def create(line: str) -> int:
        return int.from_bytes(brume.play([line], fresh=False)[0], "little")

    program = create("glCreateProgram")
    for stage, text in (("VERTEX", VERTEX), ("FRAGMENT", FRAGMENT)):
        shader = create(f"glCreateShader GL_{stage}_SHADER")
        brume.play([f"glShaderSource {shader} 1 text:{quote(text)} 0", f"glCompileShader {shader}",
                    f"glAttachShader {program} {shader}"], fresh=False)
    brume.play([f"glLinkProgram {program}", f"glUseProgram {program}"], fresh=False)


def use_arb(brume: player.Player) -> None:
    for target, text in ARB.items():
        brume.play([f"glProgramStringARB {target} GL_PROGRAM_FORMAT_ASCII_ARB {len(text)} text:{quote(text)}",
                    f"glEnable {target}"], fresh=False)


class TranslatedShaders(unittest.TestCase):
    def test_every_shape_is_one_valid_text_for_each_stage(self) -> None:
        drivers = {"#version 330 core": player.CORE_ONLY, "#version 300 es": player.ES_ONLY}
        for use, (version, driver) in itertools.product((use_glsl, use_arb), drivers.items()):
            folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
            # glslang 12 does not know the clip distances of OpenGL ES.
            options = ["--disable=clip_distance"] if driver is player.ES_ONLY else []
            with player.brume("--no-cache", f"--dump-shaders={folder}", *options, **player.no_drawing(),
                              **driver) as brume:
                brume.play(["glWindowPos2i 1 1"])
                use(brume)
                error = brume.play([*EVERY_SHAPE, "glGetError"], fresh=False)[-1]
                self.assertEqual((any(error), brume.messages), (False, ""))
            self.assertGreaterEqual(len(list(folder.glob("*.vert"))), 5)
            for vertex in folder.glob("????.vert"):
                files = sorted(folder.glob(vertex.stem + ".*"))
                self.assertEqual([file.read_text().partition("\n")[0] for file in files], [version] * 2)
                result = subprocess.run(["glslangValidator", "-l", *files], capture_output=True, text=True)
                self.assertEqual(result.returncode, 0, result.stdout)
