"""What is particular to brume.exe: Unicode paths, backslashes and binary streams. BRUME starts it under Wine."""
import json
import os
import struct
import subprocess
import tempfile
import unittest
from pathlib import Path

from PIL import Image

# No code page but UTF-8 has all of these, and the last needs two UTF-16 units.
NAME = "brûme 霧 туман 🌫"
LINEAR = ["shader", "--mode", "linear", "--target"]


class Command(unittest.TestCase):
    def setUp(self) -> None:
        self.root = Path(self.enterContext(tempfile.TemporaryDirectory(prefix=NAME)))

    def brume(self, status: int, *words: str, given: bytes = b"") -> "subprocess.CompletedProcess[bytes]":
        done = subprocess.run([os.environ["BRUME"], *words], cwd=self.root, input=given, capture_output=True,
                              timeout=600)
        self.assertEqual(done.returncode, status, done.stderr)
        return done

    def picture(self, name: str, red: int) -> None:
        (self.root / name).parent.mkdir(parents=True, exist_ok=True)
        Image.new("RGB", (4, 4), (red, 0, 0)).save(self.root / name)

    def test_diff_reads_and_writes_unicode_folders(self) -> None:
        self.picture(f"a/{NAME}/{NAME}.png", 0)
        self.picture(f"{NAME}/{NAME}/{NAME}.png", 9)
        done = self.brume(1, "diff", "a", f".\\{NAME}\\", "--json", "-o", f"{NAME} heat", "--report", f"{NAME}.html")
        self.assertEqual([file["name"] for file in json.loads(done.stdout)["files"]], [f"{NAME}/{NAME}.png"])
        with Image.open(self.root / f"{NAME} heat" / NAME / f"{NAME}.png") as heat:
            self.assertEqual(heat.size, (4, 4))
        self.assertIn(NAME, (self.root / f"{NAME}.html").read_text())

    def test_diff_does_not_write_over_an_input_by_another_spelling(self) -> None:
        self.picture("in/a.png", 0)
        self.picture("other/a.png", 9)
        before = (self.root / "in/a.png").read_bytes()
        for words in (["in/a.png", "other/a.png", "-o", "IN\\A.PNG"], ["in", "other", "-o", "IN\\heat"]):
            self.assertIn(b"would change the input", self.brume(2, "diff", *words).stderr)
        self.assertEqual((self.root / "in/a.png").read_bytes(), before)

    def test_a_missing_file_is_named(self) -> None:
        for words in (["diff", NAME, NAME], ["translate", NAME], [*LINEAR, "glsl", "-o", f"{NAME}/a.glsl"]):
            self.assertIn(NAME, self.brume(2, *words).stderr.decode())

    def test_spirv_is_the_same_on_standard_output_and_over_an_old_file(self) -> None:
        (self.root / NAME).write_text("old")
        self.brume(0, *LINEAR, "spirv", "-o", NAME)
        code = self.brume(0, *LINEAR, "spirv").stdout
        self.assertEqual(struct.unpack_from("<I", code), (0x07230203,))
        self.assertIn(b"\n", code)  # which a text stream would have changed
        self.assertEqual({file.name: file.read_bytes() for file in self.root.iterdir()}, {NAME: code})

    def test_every_language_is_written(self) -> None:
        for target, word in [("glsl", b"#version 330"), ("essl", b"#version 300 es"), ("hlsl", b"cbuffer"),
                             ("msl", b"metal_stdlib")]:
            self.assertIn(word, self.brume(0, *LINEAR, target).stdout)

    def test_all_fills_a_unicode_folder(self) -> None:
        self.brume(0, "shader", "--all", f"{NAME}\\kit", "--target", "spirv", "--snippet")
        manifest = (self.root / NAME / "kit/manifest.json").read_text()
        files = list((self.root / NAME / "kit").glob("*.spv"))
        self.assertTrue(files)
        self.assertEqual([file.name for file in files if file.name not in manifest], [])

    def test_translate_reads_a_unicode_name_and_all_of_standard_input(self) -> None:
        shader = b"// \x1a ends a text stream\r\nvoid main() { gl_FragColor = gl_Fog.color; }\r\n"
        (self.root / f"{NAME}.frag").write_bytes(shader)
        text = self.brume(0, "translate", f"{NAME}.frag").stdout
        self.assertTrue(text.startswith(b"#version 330 core\n"))
        self.assertEqual(self.brume(0, "translate", "-", given=shader).stdout, text)

    def test_run_says_what_to_do_instead(self) -> None:
        for words in ([], ["game.exe"], ["--fog-scale", "2", "--", "game.exe"]):
            self.assertRegex(self.brume(2, "run", *words).stderr.decode(), r"\Abrume: .*copy opengl32\.dll.*\n\Z")


if __name__ == "__main__":
    unittest.main()
