"""The viewer in a real window, with real clicks and keys. On quitting it prints the flags for what it shows."""
import os
import subprocess
import time
import unittest
from pathlib import Path
from typing import Callable

from PIL import ImageGrab

from common import VIEWER, own_display, run, screenshot

WIDTH, HEIGHT = 520, 800
QUICK = ["--no-antialias"]
SCENE = (60, 400)
# From the window's top right corner.
PLACES = {"ember": (-230, 53), "color_index": (-302, 77), "split": (-366, 101), "linear": (-266, 130),
          "exp2": (-74, 130), "density": (-170, 154), "end": (-170, 202), "depth": (-240, 274), "radial": (-74, 298),
          "night": (-62, 394), "hlsl": (-176, 521), "copy_code": (-290, 748), "copy_flags": (-110, 748)}


def xdotool(*words: object) -> str:
    return subprocess.run(["xdotool", *map(str, words)], capture_output=True, text=True, check=True, timeout=120).stdout


def eventually(condition: Callable[[], bool]) -> bool:
    deadline = time.monotonic() + 90
    while not condition():
        if time.monotonic() > deadline:
            return False
        time.sleep(0.3)
    return True


class WindowTest(unittest.TestCase):
    def setUp(self) -> None:
        self.enterContext(own_display())

    def start(self, *flags: str) -> None:
        self.viewer = self.enterContext(subprocess.Popen([VIEWER, "--size", f"{WIDTH}x{HEIGHT}", *QUICK, *flags],
                                                         stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True))
        self.addCleanup(self.viewer.kill)
        self.window = xdotool("search", "--sync", "--onlyvisible", "--name", "^brume$").strip()
        xdotool("windowfocus", "--sync", self.window)
        self.assertTrue(eventually(lambda: ImageGrab.grab((0, 0, 9, 9)).getbbox() is not None))

    def click(self, *names: str, scale: int = 1, width: int = WIDTH) -> None:
        for name in names:
            xdotool("mousemove", width + scale * PLACES[name][0], scale * PLACES[name][1], "click", 1)

    def drag(self, start: tuple[int, int], end: tuple[int, int]) -> None:
        xdotool("mousemove", *start, "mousedown", 1, "mousemove", *end, "mouseup", 1)

    def quit(self) -> dict[str, str]:
        """The flags that it prints, but for those it was started with."""
        xdotool("key", "Escape")
        printed, errors = self.viewer.communicate(timeout=120)
        self.assertEqual((self.viewer.returncode, errors), (0, ""))
        flags = [flag for flag in printed.split()[1:] if flag not in [*QUICK, f"--size={WIDTH}x{HEIGHT}"]]
        return {name: value for name, _, value in (flag.partition("=") for flag in flags)}

    def assert_clipboard(self, *lines: str) -> None:
        def pasted() -> str:
            return run("xclip", "-out", "-selection", "clipboard").stdout

        self.assertTrue(eventually(lambda: all(line in pasted() for line in lines)), pasted())

    def assert_shows(self, width: int, height: int, *flags: str) -> None:
        folder = Path(self.id().rpartition(".")[2]).resolve()
        expected = screenshot(folder / "expected.png", "--size", f"{width}x{height}", *QUICK, *flags)
        xdotool("mousemove", 1, 1)

        def matches() -> bool:
            ImageGrab.grab((0, 0, width, height)).save(folder / "shown.png")
            return run(os.environ["BRUME"], "diff", expected, folder / "shown.png", "--tolerance", "1",
                       "-o", folder / "heat.png").returncode == 0

        self.assertTrue(eventually(matches), f"see {folder}/heat.png")

    def test_clicks_change_the_picture_as_flags_do(self) -> None:
        self.start()
        self.click("exp2", "depth", "radial", "night")
        self.assert_shows(WIDTH, HEIGHT, "--mode=exp2", "--source=depth", "--distance=radial", "--light=night")
        self.click("ember", "color_index")
        self.assert_shows(WIDTH, HEIGHT, "--preset=ember", "--color-index")
        self.assertEqual(self.quit(), {"--preset": "ember", "--color-index": ""})

    def test_typed_numbers_reach_the_copied_code(self) -> None:
        self.start()
        self.click("linear")
        xdotool("keydown", "ctrl")
        self.click("end")
        xdotool("keyup", "ctrl", "type", "1234")
        xdotool("key", "Return")
        self.click("copy_code")
        self.assert_clipboard("glFogi(GL_FOG_MODE, GL_LINEAR);", "glFogf(GL_FOG_END, 1234.0f);")
        self.click("hlsl", "copy_code")
        self.assert_clipboard(run(os.environ["BRUME"], "shader", "--mode=linear", "--source=coord",
                                  "--target=hlsl").stdout, "cbuffer")
        self.click("copy_flags")
        self.assert_clipboard("brume-viewer --mode=linear --end=1234")
        self.assertEqual(self.quit(), {"--mode": "linear", "--end": "1234", "--code": "hlsl"})

    def test_the_split_view_edits_one_side(self) -> None:
        self.start("--divider=0.1")
        self.click("split", "ember")
        self.drag((WIDTH // 10, 500), (WIDTH // 5, 500))
        self.assert_shows(WIDTH, HEIGHT, "--divider=0.2", "--right-preset=ember")
        self.assertEqual(self.quit(), {"--split": "", "--divider": "0.2", "--right-preset": "ember"})

    def test_mouse_and_keys_fly(self) -> None:
        self.start("--position=0,900,0", "--yaw=0", "--pitch=0")
        xdotool("key", "w", "key", "e", "key", "4", "key", "h")
        self.drag(SCENE, (SCENE[0] + 50, SCENE[1] - 50))
        flags = self.quit()
        x, y, z = map(float, flags["--position"].split(","))
        self.assertTrue(x == 0 and y > 900 and z < 0, flags)
        self.assertTrue(float(flags["--yaw"]) > 0 and float(flags["--pitch"]) > 0, flags)
        self.assertEqual((flags["--preset"], flags["--no-panel"]), ("moon", ""))

    def test_dragging_a_slider_does_not_turn_the_view(self) -> None:
        self.start()
        self.drag((WIDTH + PLACES["density"][0], PLACES["density"][1]), SCENE)
        self.assertEqual(self.quit(), {"--density": "0"})

    def test_space_starts_the_drift(self) -> None:
        self.start()
        xdotool("key", "space")
        flags = self.quit()
        self.assertEqual(set(flags), {"--drift", "--time"})
        self.assertGreater(float(flags["--time"]), 0)

    def test_resizing(self) -> None:
        self.start()
        for width, height in [(1, 1), (30, 400), (700, 300)]:
            xdotool("windowsize", "--sync", self.window, width, height)
            time.sleep(0.5)
        self.click("exp2", width=700)
        self.assert_shows(700, 300, "--mode=exp2")
        self.assertEqual(self.quit(), {"--mode": "exp2", "--size": "700x300"})

    def test_a_tiny_window_prints_the_least_size_that_the_flag_takes(self) -> None:
        self.start()
        xdotool("windowsize", "--sync", self.window, 9, 400)
        self.assertEqual(self.quit(), {"--size": "16x400"})

    def test_a_high_dpi_monitor_doubles_everything(self) -> None:
        run("xprop", "-root", "-format", "RESOURCE_MANAGER", "8s", "-set", "RESOURCE_MANAGER", "Xft.dpi: 192")
        self.start("--size=480x250")
        self.click("linear", scale=2, width=960)
        self.assert_shows(960, 500, "--mode=linear", "--scale=2")
        self.assertEqual(self.quit(), {"--mode": "linear", "--size": "480x250"})


if __name__ == "__main__":
    unittest.main()
