"""`brume shader`, as a build system uses it. The argument is the brume command."""
import json
import os
import resource
import signal
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path
from typing import Any

BRUME = os.path.abspath(sys.argv.pop(1))
LINEAR = ["--mode", "linear", "--source", "depth", "--target", "glsl"]


def fill_the_disk() -> None:
    signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
    resource.setrlimit(resource.RLIMIT_FSIZE, (100, 100))


class ShaderCommand(unittest.TestCase):
    def setUp(self) -> None:
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))

    def shader(self, *words: str, **options: Any) -> "subprocess.CompletedProcess[bytes]":
        options.setdefault("stdout", subprocess.PIPE)
        return subprocess.run([BRUME, "shader", *words], cwd=self.folder, stderr=subprocess.PIPE, **options)

    def output(self, *words: str) -> bytes:
        result = self.shader(*words)
        self.assertEqual((result.returncode, result.stderr), (0, b""))
        return result.stdout

    def assert_refused(self, words: list[str], message: str, **options: Any) -> None:
        before = sorted(self.folder.iterdir())
        result = self.shader(*words, **options)
        self.assertEqual(result.returncode, 2)
        self.assertIn(message, result.stderr.decode())
        self.assertEqual(sorted(self.folder.iterdir()), before)

    def test_writes_the_same_to_a_file_a_link_and_standard_output(self) -> None:
        (self.folder / "real").write_text("old")
        (self.folder / "link").symlink_to("real")
        text = self.output(*LINEAR)
        self.assertTrue(text.startswith(b"#version 330\n"))
        for name in ["new file", "link"]:
            self.assertEqual(self.output(*LINEAR, "-o", name), b"")
            self.assertEqual((self.folder / name).read_bytes(), text)
        self.assertTrue((self.folder / "link").is_symlink())
        self.assertEqual(self.output(*LINEAR, "-o", "-"), text)

    def test_a_wrong_value_lists_the_right_ones_and_writes_nothing(self) -> None:
        for option, value, message in [
                ("--mode", "cubic", "linear, exp, exp2 or dynamic"), ("--source", "z", "depth or coord"),
                ("--distance", "far", "plane, signed or radial"), ("--color", "cmyk", "rgba or index"),
                ("--target", "wgsl", "glsl, essl, spirv, hlsl or msl"), ("--set", "32", "0 to 31"),
                ("--binding", "1x", "whole number"), ("--binding", "99999999999", "0 to 65535"),
                ("--prefix", "a b", "letters and digits"), ("--block-name", "", "letters and digits")]:
            with self.subTest(option):
                self.assert_refused([*LINEAR, option, value, "-o", "fog.glsl"], message)
        self.assert_refused(["--target", "glsl"], "--mode is needed")
        self.assert_refused(["--mode", "exp"], "--target is needed")
        self.assert_refused(["--all", "out", "--mode", "exp"], "takes no --mode")
        self.assert_refused(["--all", "out", "--prefix", "1"], "prefix")

    def test_a_failed_write_names_the_file_and_keeps_the_old_one(self) -> None:
        (self.folder / "fog.glsl").write_text("old")
        self.assert_refused([*LINEAR, "-o", "fog.glsl"], "'fog.glsl': File too large", preexec_fn=fill_the_disk)
        self.assertEqual((self.folder / "fog.glsl").read_text(), "old")
        self.assert_refused([*LINEAR, "-o", "missing/fog.glsl"], "'missing/fog.glsl': No such file")
        self.assert_refused([*LINEAR, "-o", "."], "Is a directory")
        self.assert_refused(["--all", "fog.glsl", "--target", "glsl", "--snippet"], "'fog.glsl'")
        with open("/dev/full", "wb") as full:
            self.assert_refused(LINEAR, "standard output: No space", stdout=full)

    def test_all_writes_what_its_manifest_says(self) -> None:
        self.output("--all", "out/fog", "--binding", "3")
        out = self.folder / "out/fog"
        manifest = json.loads((out / "manifest.json").read_text())
        block, variants = manifest["block"], manifest["variants"]
        self.assertEqual((block["size"], block["binding"]), (48, 3))
        self.assertEqual([member["offset"] for member in block["members"]], [0, 16, 32, 36, 40, 44])
        # Three equations with four distances each, and dynamic: RGBA, dithered and index. Off has no dither.
        self.assertEqual(len(variants), (3 * 4 + 1) * 3 + 2)
        names = [name for variant in variants for form in ["shaders", "snippets"] for name in variant[form].values()]
        self.assertEqual(len(names), len(variants) * 2 * 5)
        self.assertCountEqual([*names, "manifest.json"], os.listdir(out))

        for number, variant in enumerate(variants):
            form, target = ["shaders", "snippets"][number % 2], list(variant["shaders"])[number % 5]
            words = [f"--{name}={variant[name]}" for name in ["mode", "source", "distance", "color"]]
            words += ["--dither"] * variant["dither"] + ["--snippet"] * (form == "snippets")
            alone = self.output(*words, "--target", target, "--binding", "3")
            self.assertEqual(alone, (out / variant[form][target]).read_bytes(), variant["name"])

    def test_target_and_snippet_narrow_all(self) -> None:
        self.output("--all", "out", "--target", "hlsl", "--snippet")
        self.assertEqual({"".join(path.suffixes) for path in (self.folder / "out").iterdir()},
                         {".snippet.hlsl", ".json"})


if __name__ == "__main__":
    unittest.main()
