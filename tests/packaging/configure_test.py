"""A plain `cmake -B build`, on a system that lacks this or that."""
import json
import os
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

from common import CMAKE, SOURCE, run


class Configure(unittest.TestCase):
    def setUp(self) -> None:
        self.scratch = Path(self.enterContext(tempfile.TemporaryDirectory()))
        self.folder = self.scratch / "build"

    def configure(self, *options: str, **variables: str) -> subprocess.CompletedProcess[str]:
        return subprocess.run([CMAKE, "-S", SOURCE, "-B", self.folder, *options], env=os.environ | variables,
                              capture_output=True, text=True)

    def without_module(self, module: str) -> dict[str, str]:
        """An environment in which pkg-config finds all but this one."""
        modules = Path(tempfile.mkdtemp(dir=self.scratch))
        for folder in run("pkg-config", "--variable=pc_path", "pkg-config").strip().split(":"):
            for file in Path(folder).glob("*.pc"):
                if file.stem != module:
                    shutil.copy(file, modules)
        return {"PKG_CONFIG_LIBDIR": str(modules), "PKG_CONFIG_PATH": ""}

    def check_refusal(self, result: subprocess.CompletedProcess[str], package: str) -> None:
        self.assertNotEqual(result.returncode, 0)
        self.assertIn(f"On Debian, install: {package}", " ".join(result.stderr.split()))

    def test_the_tests_are_left_out_until_their_libraries_come(self) -> None:
        result = self.configure(**self.without_module("gtest"))
        self.assertEqual(result.returncode, 0, result.stderr)
        self.assertIn("install: libgtest-dev", result.stdout)
        self.assertFalse((self.folder / "tests").exists())
        self.assertEqual(self.configure().returncode, 0)
        self.assertTrue((self.folder / "tests").exists())

    def test_tests_that_were_asked_for_name_their_package(self) -> None:
        self.check_refusal(self.configure("-DBRUME_BUILD_TESTS=ON", **self.without_module("sdl2")), "libsdl2-dev")

    def test_a_missing_library_names_its_package(self) -> None:
        self.check_refusal(self.configure("-DCMAKE_DISABLE_FIND_PACKAGE_glslang=ON"), "glslang-dev")
        self.check_refusal(self.configure("-UCMAKE_DISABLE_*", **self.without_module("imgui")), "libimgui-dev")

    def test_a_python_without_glad_names_its_package(self) -> None:
        (self.scratch / "glad.py").write_text("raise ImportError\n")
        self.check_refusal(self.configure(PYTHONPATH=str(self.scratch)), "python3-glad")

    def test_a_warning_is_no_error_unless_that_is_asked_for(self) -> None:
        def strict_commands(*options: str) -> set[bool]:
            self.assertEqual(self.configure("--preset=default", "-DBRUME_BUILD_TESTS=OFF", *options).returncode, 0)
            commands = json.loads((self.folder / "compile_commands.json").read_text())
            return {"-Werror" in entry["command"] for entry in commands}

        self.assertEqual(strict_commands(), {False})
        self.assertEqual(strict_commands("-DCMAKE_COMPILE_WARNING_AS_ERROR=1"), {True})


class Scripts(unittest.TestCase):
    def test_off_debian_they_say_what_to_install(self) -> None:
        tools = Path(self.enterContext(tempfile.TemporaryDirectory()))
        for name in ["bash", "dirname", "fold", "grep", "sort", "tr"]:
            (tools / name).symlink_to(shutil.which(name) or name)
        result = subprocess.run([SOURCE / "scripts/demo"], env={"PATH": str(tools)}, capture_output=True, text=True)
        self.assertLessEqual({"cmake", "glslang-dev", "python3-glad"}, set(result.stderr.split()))
        self.assertNotIn("libgtest-dev", result.stderr)


if __name__ == "__main__":
    unittest.main()
