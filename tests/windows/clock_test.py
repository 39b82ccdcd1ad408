"""fixed-clock in brume.ini. programs/clocks.c prints six counting clocks, then the date twice."""
import os
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

WINE = [str(Path(__file__).resolve().parents[2] / "scripts/wine"), os.environ["BRUME_MACHINE"]]
BIN = Path(os.environ["BRUME_BUILD"]) / "bin"
DATE = 10**12


def clocks_at(milliseconds: int) -> list[int]:
    return [10_000 + milliseconds] * 5 + [milliseconds, DATE + milliseconds, DATE + milliseconds // 1000 * 1000]


class FixedClock(unittest.TestCase):
    def setUp(self) -> None:
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        for name in ["opengl32.dll", "clocks.exe", "clocks_loads_gl.exe", "clock_library.dll"]:
            shutil.copy(BIN / name, self.folder)

    def play(self, settings: str, program: str, *words: str) -> list[list[int]]:
        (self.folder / "brume.ini").write_text(settings)
        run = subprocess.run([*WINE, str(self.folder / program), *words], timeout=300, capture_output=True, text=True)
        self.assertEqual(run.returncode, 0, run.stderr)
        return [[int(word) for word in line.split()[1:]] for line in run.stdout.splitlines()]

    def test_each_frame_is_one_step_and_two_runs_capture_the_same(self) -> None:
        for run in "ab":
            clocks = self.play(f"fixed-clock = 2,5\ncapture = 3-4\ncapture-dir = {run}", "clocks.exe", "4")
            self.assertEqual(clocks, [clocks_at(time) for time in (0, 0, 400, 800, 1200)])
        a3, a4, b3, b4 = (path.read_bytes() for path in sorted(self.folder.glob("[ab]/*.png")))
        self.assertEqual((a3, a4), (b3, b4))
        self.assertNotEqual(a3, a4)

    def test_a_game_that_waits_for_its_clock_gets_whole_steps(self) -> None:
        for way in ["spin", "sleep"]:
            # Five steps end the wait, and the frame adds one.
            self.assertEqual(self.play("fixed-clock = 50", "clocks.exe", "3", way)[-1], clocks_at(240), way)

    def test_a_game_that_has_read_its_clocks_never_sees_them_go_back(self) -> None:
        start, first, second = self.play("fixed-clock = 50", "clocks_loads_gl.exe", "2")
        for before, at_first, at_second in zip(start[:6], first, second):
            self.assertGreaterEqual(at_first, before)
            self.assertEqual((at_first % 1000, at_second - at_first), (0, 20))
        self.assertEqual(second[6:], clocks_at(20)[6:])
        self.assertIn("read before", (self.folder / "brume.log").read_text())

    def test_without_it_the_date_is_real(self) -> None:
        self.assertGreater(self.play("", "clocks.exe", "1")[-1][-1], DATE * 1.5)


if __name__ == "__main__":
    unittest.main()
