"""Unchanged programs, linked to brume::port on a core-only driver, against their originals on the driver's profile."""
import os
import subprocess
import tempfile
import unittest
from pathlib import Path

from PIL import Image

BRUME, PROGRAMS = os.environ["BRUME"], Path(os.environ["PROGRAMS"])
CORE_ONLY = {"MESA_GL_VERSION_OVERRIDE": "3.3FC", "MESA_GLSL_VERSION_OVERRIDE": "330"}
# Over GLX, SDL makes a desktop context for itself first.
ES_ONLY = {"MESA_GL_VERSION_OVERRIDE": "0.1", "MESA_GLES_VERSION_OVERRIDE": "3.0", "SDL_VIDEO_X11_FORCE_EGL": "1"}
FOGGED_RED = (191, 0, 64)  # a quarter of the way into blue fog
FRAMES = "3-4,7-8"  # toolkits swap once or twice by themselves


def run(*command: str | Path, **variables: str) -> subprocess.CompletedProcess[str]:
    return subprocess.run(command, env=os.environ | variables, capture_output=True, text=True, timeout=120)


def pictures(folder: Path) -> list[Image.Image]:
    return [Image.open(path).convert("RGB") for path in sorted(folder.iterdir())]


class Toolkits(unittest.TestCase):
    def setUp(self) -> None:
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))

    def check_port(self, name: str, *arguments: str, driver: dict[str, str] = CORE_ONLY) -> None:
        original, ported = self.folder / name / "original", self.folder / name / "ported"
        done = run(BRUME, "run", "--native", "--fixed-clock=10", f"--capture={FRAMES}", f"--capture-dir={original}",
                   "--", PROGRAMS / f"{name}_original", *arguments)
        self.assertEqual(done.returncode, 0, done.stdout + done.stderr)
        done = run(PROGRAMS / f"{name}_ported", *arguments, **driver, BRUME_DEBUG="1", BRUME_FIXED_CLOCK="10",
                   BRUME_CAPTURE=FRAMES, BRUME_CAPTURE_DIR=str(ported))
        self.assertEqual(done.returncode, 0, done.stdout + done.stderr)
        self.assertNotRegex(done.stderr, "error|past brume|ignored|not supported")

        frames = pictures(ported)
        self.assertEqual([frame.getpixel((8, frame.height - 8)) for frame in frames], [FOGGED_RED] * 4)
        self.assertEqual(len({frame.tobytes() for frame in frames}), 4, "the scene must move")
        done = run(BRUME, "diff", "--renderers", original, ported)
        self.assertEqual(done.returncode, 0, done.stdout + done.stderr)

    def test_glfw(self) -> None:
        self.check_port("glfw")

    def test_glew(self) -> None:
        self.check_port("glew")

    def test_glad(self) -> None:
        self.check_port("glad")

    def test_epoxy(self) -> None:
        self.check_port("epoxy")

    def test_sdl2(self) -> None:
        self.check_port("sdl2")

    def test_sdl1(self) -> None:
        self.check_port("sdl1")

    def test_glut(self) -> None:
        self.check_port("glut")

    def test_glut_with_one_buffer(self) -> None:
        self.check_port("glut", "single")

    def test_on_es(self) -> None:
        for name in ["glfw", "glew", "sdl2", "sdl1", "glut"]:
            with self.subTest(name):
                self.check_port(name, driver=ES_ONLY)

    def test_one_buffer_on_es(self) -> None:
        self.check_port("glut", "single", driver=ES_ONLY)

    def test_an_old_driver_serves_the_port_itself(self) -> None:
        for name in ["glfw", "sdl2", "sdl1"]:
            with self.subTest(name):
                done = run(PROGRAMS / f"{name}_ported", MESA_GL_VERSION_OVERRIDE="2.1",
                           MESA_GLES_VERSION_OVERRIDE="2.0")
                self.assertEqual(done.returncode, 0, done.stdout + done.stderr)
                self.assertRegex(done.stderr, r"^brume: the driver does not offer OpenGL 3.3 core[^\n]*\n$")

    def test_the_originals_fail_on_that_driver(self) -> None:
        for name in ["glfw", "sdl2", "sdl1", "glut"]:
            self.assertNotEqual(run(PROGRAMS / f"{name}_original", **CORE_ONLY).returncode, 0, name)

    def test_a_port_is_silent_until_asked_for_statistics(self) -> None:
        for name in ["glfw", "sdl2", "sdl1", "glut"]:
            with self.subTest(name):
                self.assertNotIn("brume", run(PROGRAMS / f"{name}_ported").stderr)
                self.assertIn("frames: 8\n", run(PROGRAMS / f"{name}_ported", BRUME_STATS="1").stderr)

    def test_a_port_under_brume_run_has_the_same_frames(self) -> None:
        alone, under = self.folder / "alone", self.folder / "under"
        run(PROGRAMS / "glut_ported", BRUME_FIXED_CLOCK="10", BRUME_CAPTURE=FRAMES, BRUME_CAPTURE_DIR=str(alone))
        run(BRUME, "run", "--fixed-clock=10", f"--capture={FRAMES}", f"--capture-dir={under}", "--",
            PROGRAMS / "glut_ported")
        self.assertIn("4 of 4 the same", run(BRUME, "diff", alone, under).stdout)

    def test_a_call_that_goes_past_brume_gl_is_reported_once(self) -> None:
        self.assertEqual(run(PROGRAMS / "goes_past_brume").stderr.count("link brume::port"), 1)
        self.assertEqual(run(PROGRAMS / "goes_past_brume", "not").stderr, "")

    def test_a_swap_that_goes_past_brume_is_reported(self) -> None:
        self.assertIn("swaps_elsewhere calls glfwSwapBuffers directly", run(PROGRAMS / "swaps_elsewhere").stderr)
        self.assertNotIn("brume", run(PROGRAMS / "swaps_elsewhere", "not").stderr)

    def test_a_fixed_clock_that_only_a_library_links_is_reported_once(self) -> None:
        self.assertNotIn("brume", run(PROGRAMS / "thin_alone").stderr)
        self.assertEqual(run(PROGRAMS / "thin_alone", BRUME_FIXED_CLOCK="10").stderr.count("has no effect"), 1)
        self.assertNotIn("brume", run(PROGRAMS / "thin_with_port", BRUME_FIXED_CLOCK="10").stderr)
        self.assertNotIn("brume", run(BRUME, "run", "--fixed-clock=10", "--", PROGRAMS / "thin_alone").stderr)

    def test_a_libgl_in_front_of_the_port_is_reported_once(self) -> None:
        self.assertEqual(run(PROGRAMS / "thin_with_libgl").stderr.count("libGL.so.1 comes before brume::port"), 1)
        done = run(PROGRAMS / "thin_with_port", **CORE_ONLY)
        self.assertEqual(done.returncode, 0, done.stdout + done.stderr)
        self.assertNotIn("brume", done.stderr)

    def test_a_port_under_brume_run_has_one_report(self) -> None:
        for name in ["glfw", "glut"]:
            with self.subTest(name):
                said = run(BRUME, "run", "--stats", "--", PROGRAMS / f"{name}_ported").stderr
                self.assertEqual(said.count("frames: 8\n"), 1)
                self.assertNotIn("no statistics", said)

    def test_statistics_count_the_flushes_of_a_single_buffer(self) -> None:
        expected = "frames: 10\n"  # each window also calls glFinish once as it loads
        self.assertIn(expected, run(PROGRAMS / "glut_ported", "single", BRUME_STATS="1").stderr)
        self.assertIn(expected, run(BRUME, "run", "--stats", "--", PROGRAMS / "glut_original", "single").stderr)

    def test_brume_gl_captures_and_counts(self) -> None:
        done = run(PROGRAMS / "goes_past_brume", "not", BRUME_STATS="1", BRUME_CAPTURE="2",
                   BRUME_CAPTURE_DIR=str(self.folder))
        self.assertIn("frames: 3\n", done.stderr)
        self.assertEqual([frame.getcolors() for frame in pictures(self.folder)], [[(64 * 48, (0, 255, 0))]])


if __name__ == "__main__":
    unittest.main()
