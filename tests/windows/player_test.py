"""What a player does: copy opengl32.dll beside a game, edit brume.ini, read brume.log."""
import calendar
import os
import re
import shutil
import struct
import subprocess
import tempfile
import unittest
from pathlib import Path

from PIL import Image

SOURCE = Path(__file__).resolve().parents[2]
BIN = Path(os.environ["BRUME_BUILD"]) / "bin"
MACHINE = os.environ["BRUME_MACHINE"]
TARGET = {"x86": "i686", "x64": "x86_64"}[MACHINE] + "-w64-mingw32"
# Linear fog to 100 leaves 0.4 of the red at 60.
FOGGED = "102,0,153"


def output_of(*words: str | Path) -> str:
    return subprocess.run(words, check=True, capture_output=True, text=True).stdout


class Player(unittest.TestCase):
    def setUp(self) -> None:
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory())) / "Игры и 霧 🌫"
        self.folder.mkdir()
        for name in ["opengl32.dll", "brume.ini", "game.exe"]:
            shutil.copy(BIN / name, self.folder)

    def play(self, *words: str, program: str = "game.exe", **variables: str) -> dict[str, str]:
        run = subprocess.run([SOURCE / "scripts/wine", MACHINE, self.folder / program, *words], cwd="/", timeout=300,
                             env=os.environ | {"LC_ALL": "C.UTF-8"} | variables, capture_output=True, text=True)
        self.assertEqual(run.returncode, 0, run.stderr)
        self.output = run.stdout
        return dict(line.split("=", 1) for line in run.stdout.splitlines())

    def log(self) -> str:
        return (self.folder / "brume.log").read_text("utf-8")

    def link_in(self, year: int) -> None:
        image = bytearray((self.folder / "game.exe").read_bytes())
        (headers,) = struct.unpack_from("<I", image, 0x3C)
        struct.pack_into("<I", image, headers + 8, calendar.timegm((year, 6, 1, 0, 0, 0)))
        (self.folder / "game.exe").write_bytes(image)

    def test_it_has_the_systems_exports_and_needs_no_runtime(self) -> None:
        library = output_of(TARGET + "-gcc", "-print-file-name=libopengl32.a").strip()
        wanted = set(re.findall(r" T _?(\w+)", output_of(TARGET + "-nm", library)))
        headers = output_of(TARGET + "-objdump", "-p", BIN / "opengl32.dll")
        exports = {name: int(number) + 1 for number, name in re.findall(r"^\t\[ *(\d+)\] (\w+)$", headers, re.M)}
        self.assertEqual(len(wanted), 368)
        self.assertEqual(wanted - exports.keys(), set())
        self.assertEqual((exports["glBindTexture"], exports["wglUseFontOutlinesW"]), (12, 368))
        self.assertLessEqual(set(re.findall(r"DLL Name: (\w+)", headers.lower(), re.I)),
                             {"kernel32", "user32", "gdi32", "advapi32", "msvcrt", "winmm"})

    def test_a_game_that_loads_it_again_and_again_is_fogged_each_time(self) -> None:
        self.play("5")
        self.assertEqual(self.output.count("pixel=" + FOGGED), 5)
        self.assertEqual(self.output.count("renderer=brume on "), 5)
        self.assertNotIn("brume:", self.log())

    def test_a_bitmaps_context_does_not_cost_the_window_its_fog(self) -> None:
        result = self.play(BITMAP_FIRST="1")
        if result["bitmap"] == "0":
            self.skipTest("this system draws into no bitmap")
        self.assertEqual(result["pixel"], FOGGED)
        self.assertIn("brume on ", result["renderer"])

    def test_it_reads_the_settings_as_notepad_saves_them(self) -> None:
        text = "Fog-Scale = 1,5\r\nfog-distance = sideways\r\nCAPTURE=1\r\ncapture-dir = Кадры\r\nstats = On\r\n"
        (self.folder / "brume.ini").write_bytes(text.encode("utf-16"))
        self.assertEqual(self.play()["pixel"], "153,0,102")
        self.assertIn("brume.ini line 2", self.log())
        self.assertIn("draws", self.log())
        with Image.open(self.folder / "Кадры/frame-000001.png") as frame:
            self.assertEqual(frame.size, (32, 24))
            self.assertEqual([frame.getpixel((x, 4))[:3] for x in (4, 28)], [(153, 0, 102), (0, 255, 0)])

    def test_an_old_game_hears_of_no_later_extension(self) -> None:
        self.link_in(1999)
        extensions = self.play()["extensions"].split()
        self.assertIn("GL_ARB_multitexture", extensions)
        self.assertNotIn("GL_ARB_vertex_buffer_object", extensions)
        (self.folder / "brume.ini").write_text("max-extension-year = 2003")
        self.assertIn("GL_ARB_vertex_buffer_object", self.play()["extensions"].split())

    def test_a_date_that_is_none_hides_nothing(self) -> None:
        self.link_in(1992)
        self.assertIn("GL_ARB_vertex_buffer_object", self.play()["extensions"].split())

    def test_an_old_driver_draws_by_itself_and_the_log_says_why(self) -> None:
        result = self.play(MESA_GL_VERSION_OVERRIDE="2.1", MESA_GLSL_VERSION_OVERRIDE="120", BRUME_DRIVER="core")
        self.assertEqual(result["pixel"], FOGGED)
        self.assertNotIn("brume", result["renderer"])
        self.assertIn("so the system's OpenGL draws", self.log())

    def test_it_draws_on_es(self) -> None:
        (self.folder / "brume.ini").write_text("driver = es\ndebug = on")
        self.assertEqual(self.play()["pixel"], FOGGED)
        self.assertIn("OpenGL ES", self.log())

    def test_a_log_that_cannot_lie_beside_the_game_goes_with_the_cache(self) -> None:
        (self.folder / "brume.log").mkdir()
        (self.folder / "brume.ini").write_text("nonsense = 1")
        local = self.folder / "Локально"
        self.play("1", "Z:" + str(local))
        self.assertIn("brume.ini line 1", (local / "brume/brume.log").read_text())
        self.assertTrue(list((local / "brume/programs").rglob("*.program")))

    def test_a_port_has_one_brume(self) -> None:
        shutil.copy(BIN / "ported_game.exe", self.folder)
        result = self.play(program="ported_game.exe")
        self.assertEqual(result["pixel"], "102,102,102")
        self.assertNotIn("brume", result["renderer"])

    def test_a_game_with_its_own_context_draws_with_and_without_the_dll(self) -> None:
        for name in ["own_context_game.exe", "libbrume-gl.dll"]:
            shutil.copy(BIN / name, self.folder)
        self.assertEqual(self.play(program="own_context_game.exe")["pixel"], "102,102,102")
        (self.folder / "opengl32.dll").unlink()
        self.assertEqual(self.play(program="own_context_game.exe")["pixel"], "102,102,102")


if __name__ == "__main__":
    unittest.main()
