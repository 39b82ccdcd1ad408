"""The largest variants fit a driver that has only the least limits of OpenGL 3.3, although Mesa's are higher."""
import re
import subprocess
import tempfile
import unittest
from collections.abc import Iterator
from pathlib import Path

import player
from queries import FRAME
from verdict import plane_difference

VARYING_COMPONENTS = 60  # without the position
ATTRIBUTES = 16
BLOCKS = 12
BLOCK_BYTES = 16384


def enable(names: str) -> list[str]:
    return [f"glEnable GL_{name}" for name in names.split()]


def crowd(units: int, planes: int) -> list[str]:
    script = [*enable("LIGHTING LIGHT0 COLOR_MATERIAL FOG"), "glLightModeli GL_LIGHT_MODEL_TWO_SIDE 1",
              "glLightModeli GL_LIGHT_MODEL_COLOR_CONTROL GL_SEPARATE_SPECULAR_COLOR"]
    for unit in range(units):
        script += [f"glActiveTexture GL_TEXTURE{unit}", "glTexParameteri GL_TEXTURE_2D GL_TEXTURE_MIN_FILTER GL_LINEAR",
                   "glTexImage2D GL_TEXTURE_2D 0 GL_RGB 1 1 0 GL_RGB GL_UNSIGNED_BYTE ubyte:255,245,235",
                   *enable("TEXTURE_2D")]
    for plane in range(planes):
        script += [f"glClipPlane GL_CLIP_DISTANCE{plane} double:1,0,0,0.75", *enable(f"CLIP_DISTANCE{plane}")]
    return script


def every_shape() -> list[str]:
    square = "glRectf -0.5 -0.5 0.5 0.5"
    line = ["glBegin GL_LINES", "glVertex2f 0 0", "glVertex2f 1 1", "glEnd"]
    return [square, "glTranslatef 0.1 0 0", "glMaterialf GL_FRONT GL_SHININESS 3", square,
            "glBegin GL_POINTS", "glVertex2f 0 0", "glEnd", "glLineWidth 3", *enable("LINE_STIPPLE LINE_SMOOTH"), *line,
            "glPolygonMode GL_FRONT_AND_BACK GL_LINE", square, "glPolygonMode GL_FRONT_AND_BACK GL_POINT", square]


def preprocessed(file: Path) -> str:
    text = subprocess.run(["glslangValidator", "-E", file], capture_output=True, text=True, check=True).stdout
    return re.sub(r"\s*([^\w\s])\s*", r"\1", text)


def declared(text: str, direction: str) -> list[int]:
    """The components of each global `in` or `out`."""
    return [int(size or 1) for size in re.findall(rf"\b{direction}\s+(?:float|int|vec(\d))\s+\w+;", text)]


def outputs(text: str) -> int:
    built_in = 4 + len(set(re.findall(r"gl_ClipDistance\[\d\]=|gl_PointSize=", text)))
    return built_in + sum(declared(text, "out"))


class LeastDriver(unittest.TestCase):
    def variants(self, scripts: list[list[str]]) -> Iterator[dict[str, Path]]:
        folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        with player.brume("--no-cache", "--dump-shaders", str(folder), **player.no_drawing(),
                          BRUME_PLAIN_DRIVER="1") as brume:
            for script in scripts:
                brume.play([*script, "glFinish"])
                self.assertEqual(brume.messages, "")
        for vertex in sorted(folder.glob("????.vert")):
            yield {file.name[5:]: file for file in sorted(folder.glob(vertex.stem + ".*"))}

    def link(self, files: dict[str, Path], *options: str) -> str:
        result = subprocess.run(["glslangValidator", "-l", *options, *files.values()], capture_output=True, text=True)
        self.assertEqual(result.returncode, 0, result.stdout)
        return result.stdout

    def test_fixed_function_stays_within_the_limits(self) -> None:
        radial = ["glFogi GL_FOG_DISTANCE_MODE_NV GL_EYE_RADIAL_NV"]
        # The most of all, and the most that still hands fog's numbers on whole.
        scripts = [[*crowd(units, planes), *radial, *every_shape()] for units, planes in ((8, 8), (7, 3))]
        most_outputs = 0
        for files in self.variants(scripts):
            vertex = preprocessed(files["vert"])
            most_outputs = max(most_outputs, outputs(vertex))
            self.assertLessEqual(len(declared(vertex, "in")), ATTRIBUTES)
            self.assertLessEqual(outputs(vertex), VARYING_COMPONENTS + 4)
            reflection = self.link(files, "-q")
            blocks = [int(size) for size in re.findall(r"(?m)^Brume\w+: .*?size (\d+)", reflection)]
            self.assertLessEqual(len(blocks), BLOCKS)
            self.assertLessEqual(max(blocks), BLOCK_BYTES)
        self.assertGreater(most_outputs, VARYING_COMPONENTS)

    def test_a_variant_with_no_room_for_fog_draws_each_fog_of_its_batch(self) -> None:
        script = [*crowd(8, 6), "glMaterialfv GL_FRONT_AND_BACK GL_SPECULAR float:0.3,0,0.1,1",
                  "glFogi GL_FOG_COORD_SRC GL_FOG_COORD", "glFogCoordf 1", "glColor3f 0.5 0.5 0.5",
                  "glFogfv GL_FOG_COLOR float:0,1,0,1", "glFogf GL_FOG_DENSITY 0.3", "glRectf -1 -1 1 0",
                  "glFogfv GL_FOG_COLOR float:0,0,1,1", "glFogi GL_FOG_MODE GL_EXP2", "glRectf 1 0 -1 1"]
        colour = next(iter(FRAME))
        with player.driver() as driver, player.brume() as brume:
            expected, got = (side.play([*script, colour])[-1] for side in (driver, brume))
        self.assertGreater(len(set(expected)), 4)
        self.assertEqual(plane_difference(colour, expected, got, thin=False), "")
