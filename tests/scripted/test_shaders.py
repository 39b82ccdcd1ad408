"""The shaders that brume gives the driver: valid, and built for choices but never for numbers."""
import re
import subprocess
import tempfile
import unittest
from pathlib import Path

import player
from dice import Dice
from random_state import fog_number
from scenes import Scene

DRAW = ["glRectf -1 -1 1 1"]


def scenes(count: int) -> list[list[str]]:
    return [[line for step in Scene(seed, portable=False).steps() for line in step] for seed in range(count)]


class Shaders(unittest.TestCase):
    def setUp(self) -> None:
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))

    def test_all_pass_the_validator_as_330_core_or_300_es(self) -> None:
        fogs = [["glEnable GL_FOG", f"glFogi GL_FOG_MODE GL_{mode}", f"glFogi {measure}", *DRAW,
                 "glBitmap 1 1 0 0 0 0 ubyte:255", "glDrawPixels 1 1 GL_RGBA GL_UNSIGNED_BYTE zeros"]
                for mode in ("LINEAR", "EXP", "EXP2")
                for measure in ("GL_FOG_COORD_SRC GL_FOG_COORD", *(f"GL_FOG_DISTANCE_MODE_NV GL_EYE_{name}"
                                for name in ("PLANE", "PLANE_ABSOLUTE_NV", "RADIAL_NV")))]
        many = scenes(400 if player.LONG else 20)
        runs = [([], fogs + many), (["--fog-dither", "--fog-distance=vertex"], fogs),
                (["--driver=es", "--disable=all"], fogs + many)]
        programs = {}
        for run, (options, scripts) in enumerate(runs):
            dumps = self.folder / str(run)
            with player.brume("--no-cache", "--dump-shaders", str(dumps), *options, **player.no_drawing()) as brume:
                for script in scripts:
                    brume.play([*script, "glFinish"])
            for vertex in dumps.glob("????.vert"):
                files = sorted(dumps.glob(vertex.stem + ".*"))
                programs[tuple(file.read_text() for file in files)] = files
        self.assertGreater(len(programs), 40)
        for sources, files in programs.items():
            self.assertTrue(all(re.match(r"\s*#version (330 core|300 es)\n", source) for source in sources), files)
            result = subprocess.run(["glslangValidator", "-l", *files], capture_output=True, text=True)
            self.assertEqual(result.returncode, 0, result.stdout)

    def test_fog_numbers_build_no_program(self) -> None:
        dice = Dice(1, portable=False)
        changes = [line for _ in range(200) if "GL_FOG_MODE" not in (line := fog_number(dice))]
        changes += ["glFogf GL_FOG_DENSITY 0", "glFogf GL_FOG_START 5", "glFogf GL_FOG_END 5", "glFogf GL_FOG_END nan"]
        with player.brume("--no-cache", "--dump-shaders", str(self.folder)) as brume:
            for mode in ("LINEAR", "EXP", "EXP2"):
                brume.play(["glEnable GL_FOG", f"glFogi GL_FOG_MODE GL_{mode}", *DRAW, "glFinish"])
                built = sorted(self.folder.iterdir())
                self.assertTrue(built)
                for after_each in ([], ["glFinish"]):
                    script = [line for change in changes for line in (change, *DRAW, *after_each)]
                    brume.play([*script, "glFinish"], fresh=False)
                self.assertEqual(sorted(self.folder.iterdir()), built, mode)
