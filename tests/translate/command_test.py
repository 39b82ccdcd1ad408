"""`brume translate` as a user meets it: command_test.py BRUME GLSLANG_VALIDATOR"""
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

SHADER = b"// mist\nvoid main() { gl_FragColor = gl_Fog.color; }\n"


def translate(*arguments: str, text: bytes = b"") -> subprocess.CompletedProcess[bytes]:
    return subprocess.run([sys.argv[1], "translate", *arguments], input=text, capture_output=True, timeout=60)


class Translate(unittest.TestCase):
    def test_a_file_and_standard_input_give_the_same_shader(self) -> None:
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder, "my mist.FS")
            path.write_bytes(SHADER)
            result = translate(str(path))
        self.assertEqual((result.returncode, result.stderr), (0, b""))
        self.assertTrue(result.stdout.startswith(b"#version 330 core\n"))
        self.assertIn(b"// mist\n", result.stdout)
        self.assertEqual(translate("-", text=SHADER).stdout, result.stdout)

    def test_a_position_that_was_invariant_stays_so(self) -> None:
        main = b"void main() { gl_Position = ftransform(); }\n"
        for text, invariant in (
                (main, True),
                (b"#version 120\ninvariant gl_Position;\n" + main, True),
                (b"#version 120\n#pragma STDGL invariant(all)\n" + main, True),
                (b"#define PLACE ftransform()\nvoid main() { gl_Position = PLACE; }\n", True),
                (b"#define PLACE ftransform\nvoid main() { gl_Position = PLACE(); }\n", True),
                (b"!!ARBvp1.0\nOPTION ARB_position_invariant;\nMOV result.color, vertex.color;\nEND\n", True),
                (b"!!ARBvp1.0\nMOV result.position, vertex.position;\nEND\n", False),
                (b"void main() { gl_Position = gl_Vertex; }\n", False)):
            with self.subTest(text):
                result = translate("--stage", "vertex", "-", text=text)
                self.assertEqual((result.returncode, result.stderr), (0, b""))
                self.assertEqual(b"\ninvariant gl_Position;\n" in result.stdout, invariant)
                verdict = subprocess.run([sys.argv[2], "--stdin", "-S", "vert"], input=result.stdout,
                                         capture_output=True, timeout=60)
                self.assertEqual(verdict.returncode, 0, verdict.stdout)

    def test_the_invariant_pragma_survives_preprocessing(self) -> None:
        text = b"#version 120\n#pragma STDGL invariant(all)\nvoid main() { gl_Position = vec4(__VERSION__); }\n"
        result = translate("-", text=text)
        self.assertEqual(result.stderr, b"")
        self.assertIn(b"\n#pragma STDGL invariant(all)\n", result.stdout)

    def test_essl_is_valid_without_implicit_conversions(self) -> None:
        for stage, text in (
                ("frag", b"#version 120\nuniform sampler1D ramp; uniform float k = 2;\n"
                         b"void main() { gl_FragColor = texture1D(ramp, gl_FogFragCoord * 2) * k + gl_Fog.color; }"),
                ("vert", b"#version 120\nvarying vec3 n; void main() { n = gl_NormalMatrix * gl_Normal * 2;"
                         b"gl_TexCoord[1] = gl_MultiTexCoord0; gl_Position = ftransform(); }"),
                ("frag", b"!!ARBfp1.0 OPTION ARB_fog_exp; TEX result.color, fragment.texcoord, texture, RECT; END"),
                ("vert", b"!!ARBvp1.0 OPTION ARB_position_invariant; LIT result.color, vertex.normal; END")):
            with self.subTest(text):
                result = translate("--target", "essl", "-", text=text)
                self.assertEqual(result.returncode, 0, result.stderr)
                self.assertTrue(result.stdout.startswith(b"#version 300 es\n"))
                verdict = subprocess.run([sys.argv[2], "--stdin", "-S", stage], input=result.stdout,
                                         capture_output=True, timeout=60)
                self.assertEqual(verdict.returncode, 0, verdict.stdout + result.stdout)

    def test_essl_asks_for_clip_distances(self) -> None:
        result = translate("--target", "essl", "-", text=b"void main() { gl_ClipVertex = gl_Position = gl_Vertex; }")
        self.assertTrue(result.stdout.startswith(b"#version 300 es\n#extension GL_EXT_clip_cull_distance : require\n"))
        self.assertIn(b"EXT_clip_cull_distance", result.stderr)

    def test_a_wrong_shader_gives_its_line_and_no_output(self) -> None:
        result = translate("--stage", "vertex", "-", text=SHADER)
        self.assertEqual((result.returncode, result.stdout), (1, b""))
        self.assertIn(b"0:2: 'gl_FragColor'", result.stderr)

    def test_what_cannot_be_read_is_named(self) -> None:
        for path in ("no such.vert", "."):
            result = translate(path)
            self.assertEqual(result.returncode, 2)
            self.assertIn(f"cannot read {path}: ".encode(), result.stderr)

    def test_a_full_disk_is_trouble(self) -> None:
        with open("/dev/full", "wb") as full:
            result = subprocess.run([sys.argv[1], "translate", "-"], input=SHADER, stdout=full,
                                    stderr=subprocess.PIPE, timeout=60)
        self.assertEqual(result.returncode, 2)
        self.assertIn(b"standard output: No space", result.stderr)

    def test_an_endless_file_is_refused(self) -> None:
        self.assertIn(b"larger than 2 MiB", translate("/dev/zero").stderr)


if __name__ == "__main__":
    unittest.main(argv=sys.argv[:1])
