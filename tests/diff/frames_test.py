"""brume diff --renderers on frames that the driver's own profile and brume draw. SCENE names the program."""
import math
import os
import subprocess
import unittest

from diff_runner import CommandTest

CORE_ONLY = {"MESA_GL_VERSION_OVERRIDE": "3.3FC", "MESA_GLSL_VERSION_OVERRIDE": "330"}
BY_SHARE = ("--tolerance", "3", "--max-percent", "0.5")


class FramesTest(CommandTest):
    def setUp(self) -> None:
        super().setUp()
        subprocess.run([os.environ["SCENE"], self.root / "original.png"], check=True)

    def ported(self, fault: str) -> str:
        subprocess.run([os.environ["BRUME"], "run", "--fog-distance=vertex", "--", os.environ["SCENE"],
                        self.root / f"{fault}.png", fault], env=os.environ | CORE_ONLY, check=True)
        return f"{fault}.png"

    def test_a_right_port_passes(self) -> None:
        self.diff(0, "original.png", self.ported("none"), "--renderers")

    def test_edges_half_a_pixel_out_pass_though_many_pixels_differ(self) -> None:
        name = self.ported("half-a-pixel")
        self.diff(0, "original.png", name, "--renderers")
        self.diff(1, "original.png", name, *BY_SHARE)

    def test_a_small_fault_fails_though_few_pixels_differ(self) -> None:
        # The middle of each, by the scene's projection.
        for fault, place in {"text": (20, 12), "letter": (28, 12), "object": (252, 152), "line": (50, 108),
                             "tint": (102, 154)}.items():
            with self.subTest(fault):
                name = self.ported(fault)
                self.diff(0, "original.png", name, *BY_SHARE)
                found = self.results(1, "original.png", name, "--renderers")[name]
                worst = found["worst_region"]
                middle = (worst["x"] + worst["width"] / 2, worst["y"] + worst["height"] / 2)
                self.assertLess(math.dist(middle, place), 12, worst)
                self.assertEqual(self.results(1, name, "original.png", "--renderers")["original.png"],
                                 found | {"name": "original.png"})

    def test_wrong_fog_fails(self) -> None:
        for fault in ("fog-colour", "fog-density"):
            self.diff(1, "original.png", self.ported(fault), "--renderers")


if __name__ == "__main__":
    unittest.main()
