"""The viewer's flags and screenshots. Pictures, heat maps and a report stay in the working folder."""
import os
import shutil
import subprocess
import unittest
from pathlib import Path

from PIL import Image, ImageChops, ImageStat

from common import HERE, STORED, STORED_FLAGS, VIEWER, own_display, run, screenshot

OUT = Path("drawn").resolve()
SMALL = ["--size", "96x60", "--no-panel", "--no-labels", "--no-antialias"]


def draw(*flags: str) -> Image.Image:
    return Image.open(screenshot(OUT / "scratch.png", *SMALL, *flags)).convert("RGB")


def setUpModule() -> None:
    unittest.enterModuleContext(own_display())


class PicturesTest(unittest.TestCase):
    def test_stored_pictures(self) -> None:
        heat = Path("heat").resolve()
        for folder in (OUT, heat):
            shutil.rmtree(folder, ignore_errors=True)
        for name, flags in STORED.items():
            screenshot(OUT / f"{name}.png", *STORED_FLAGS, *flags)
        done = run(os.environ["BRUME"], "diff", HERE / "stored", OUT, "--tolerance", "4", "--max-percent", "1",
                   "-o", heat, "--report", "report.html")
        self.assertEqual(done.returncode, 0, f"\n{done.stdout}{done.stderr}Heat maps are in {heat}. If the change is "
                         "meant: cmake --build build --target renew-viewer-pictures")

    def test_antialiasing_changes_only_edges(self) -> None:
        if "multiSample=4" not in run("glxinfo", "-v").stdout:
            self.skipTest("the driver has no multisampled window")
        hard = draw().convert("L")
        soft = Image.open(screenshot(OUT / "scratch.png", *SMALL[:-1], "--antialias")).convert("L")
        # Mesa 22's glReadPixels gives a window's first sample, so the edges are other ones but no softer.
        self.assertNotEqual(hard.tobytes(), soft.tobytes())
        self.assertLess(ImageStat.Stat(ImageChops.difference(hard, soft)).mean[0], 4)

    def test_a_screenshot_is_repeatable_and_needs_no_other_flag(self) -> None:
        first, second = (screenshot(OUT / "scratch.png", "--mode", "exp2").read_bytes() for _ in range(2))
        self.assertEqual(first, second)
        with Image.open(OUT / "scratch.png") as picture:
            self.assertEqual(picture.size, (1280, 800))

    def test_full_fog_leaves_only_its_colour_on_each_side(self) -> None:
        picture = draw("--mode", "linear", "--start", "0", "--end", "1", "--yaw", "180", "--color", "0.2,0.4,0.6",
                       "--right-color", "#cc9933", "--right-color-index", "--divider", "0.25")
        # The divider's handle covers the columns between.
        self.assertEqual(picture.crop((0, 0, 14, 60)).getcolors(), [(14 * 60, (51, 102, 153))])
        self.assertEqual(picture.crop((34, 0, 96, 60)).getcolors(), [(62 * 60, (204, 153, 51))])

    def test_zero_density_is_no_fog(self) -> None:
        clear = draw("--no-fog").tobytes()
        self.assertEqual(draw("--density", "0").tobytes(), clear)
        self.assertNotEqual(draw().tobytes(), clear)

    def test_a_wrong_flag_is_named_before_any_window_opens(self) -> None:
        for flag, wanted in [("--mode=thick", "linear|exp|exp2"), ("--density=-1", "from 0"), ("--end=nan", "a number"),
                             ("--right-color=1,2,3", "from 0 to 1"), ("--size=99999x10", "1280x800"),
                             ("--position=0,-5,0", "above 0"), ("--start=0,5", "a number"), ("--what", "--help")]:
            done = subprocess.run([VIEWER, flag], env=os.environ | {"DISPLAY": ""}, capture_output=True, text=True)
            self.assertEqual(done.returncode, 2)
            self.assertIn(flag.partition("=")[0], done.stderr)
            self.assertIn(wanted, done.stderr)

    def test_trouble_gets_one_line(self) -> None:
        old_driver = {"MESA_GL_VERSION_OVERRIDE": "2.1"}
        for variables, wanted in [({"DISPLAY": ""}, "no display"), (old_driver, "OpenGL 3.3"), ({}, "nowhere/a.png")]:
            done = subprocess.run([VIEWER, *SMALL, "--screenshot", "nowhere/a.png"], env=os.environ | variables,
                                  capture_output=True, text=True)
            self.assertEqual(done.returncode, 2)
            self.assertRegex(done.stderr, f"^brume-viewer: .*{wanted}.*\n")


if __name__ == "__main__":
    unittest.main()
