"""The zip, unpacked and used: package_test.py x64|x86 TOOLCHAIN_FILE OBJDUMP"""
import re
import sys
import unittest
import zipfile
from pathlib import Path

from common import BUILD, CORE_ONLY, CPACK, FOGGED_PIXEL, SOURCE, build, fresh_folder, run

MACHINE, TOOLCHAIN, OBJDUMP = (sys.argv.pop(1) for _ in range(3))
SYSTEM_DLLS = {"advapi32.dll", "gdi32.dll", "kernel32.dll", "msvcrt.dll", "shell32.dll", "user32.dll"}


def imports(binary: Path) -> set[str]:
    return {name.lower() for name in re.findall(r"DLL Name: (\S+)", run(OBJDUMP, "-p", binary))}


def under_wine(*command: str | Path, **variables: str) -> str:
    return run("timeout", "120", SOURCE / "scripts/wine", MACHINE, *command, **variables)


class Zip(unittest.TestCase):
    folder: Path
    tree: Path

    @classmethod
    def setUpClass(cls) -> None:
        cls.folder = fresh_folder("zip")
        run(CPACK, "--config", BUILD / "CPackConfig.cmake", "-B", cls.folder)
        [archive] = cls.folder.glob(f"brume-*-windows-{MACHINE}.zip")
        with zipfile.ZipFile(archive) as opened:
            opened.extractall(cls.folder / "moved here")
        cls.tree = cls.folder / "moved here" / archive.stem

    def test_a_player_needs_no_other_dll(self) -> None:
        self.assertLessEqual(imports(self.tree / "bin/opengl32.dll"), SYSTEM_DLLS)
        settings = (SOURCE / "emu/platform/wgl/brume.ini").read_bytes()
        self.assertEqual((self.tree / "bin/brume.ini").read_bytes(), settings)

    def test_the_tools_and_libraries_need_only_each_other(self) -> None:
        self.assertLessEqual(imports(self.tree / "bin/brume.exe"), SYSTEM_DLLS)
        shipped = {dll.name for dll in self.tree.glob("bin/*.dll")}
        for binary in [*self.tree.glob("bin/*.dll"), self.tree / "bin/brume-viewer.exe"]:
            self.assertLessEqual(imports(binary), SYSTEM_DLLS | shipped, binary.name)
        for tool in ("brume", "brume-viewer"):
            self.assertRegex(under_wine(self.tree / f"bin/{tool}.exe", "--version"), rf"^{tool} \d")

    def test_the_libraries_export_no_cpp(self) -> None:
        for dll in self.tree.glob("bin/*.dll"):
            self.assertEqual(re.findall(r"\] (_Z\S+)", run(OBJDUMP, "-p", dll)), [], dll.name)

    def test_every_library_that_is_compiled_in_has_its_notice(self) -> None:
        docs = self.tree / "share/doc/brume"
        page = (docs / "docs/licences.md").read_text()
        packages = re.findall(r"`([^`]+)` \|$", re.sub("## Loaded.*## On Windows", "", page, flags=re.S), re.M)
        self.assertIn("zlib1g-dev", packages)
        self.assertEqual([name for name in packages if not (docs / f"licences/{name}.txt").is_file()], [])

    def test_a_project_finds_the_package_and_its_programs_run(self) -> None:
        user = self.folder / "user"
        build(SOURCE / "tests/windows/package", user, f"--toolchain={TOOLCHAIN}", f"-DCMAKE_PREFIX_PATH={self.tree}")
        for library, wanted in [("fog", FOGGED_PIXEL), ("shader", "#version 330"), ("gl", FOGGED_PIXEL),
                                ("port", FOGGED_PIXEL)]:
            with self.subTest(library):
                self.assertIn(wanted, under_wine(user / f"{library}-user/{library}.exe", **CORE_ONLY))


if __name__ == "__main__":
    unittest.main()
