"""Only emu/platform and emu/cli may know the operating system: the rest must compile for Windows."""
import json
import shlex
import sys
import unittest
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from common import BUILD, CCACHE, CMAKE, JOBS, PORT, SOURCE, STRICT, build, fresh_folder, run

TOOLS = "x86_64-w64-mingw32-"
C_COMPILER = [TOOLS + "gcc"]
CXX_COMPILER = [TOOLS + "g++", "-Wno-subobject-linkage"]  # it takes a combined source for a header
WARNINGS = ["-Wall", "-Werror"] if STRICT else []
NOT_PORTABLE = ["platform", "cli", "picture", "screenshot"]


def portable_flags(command: str) -> list[str]:
    """The language, macros and include folders of a native command."""
    words = shlex.split(command.replace("-isystem ", "-isystem"))
    return [word for word in words if word.startswith(("-std=", "-D", "-I", "-isystem"))]


def is_portable(entry: dict[str, str]) -> bool:
    """By the folder of the target that compiles the file, so that generated sources count too."""
    words = shlex.split(entry["command"])
    output = Path(entry["directory"], words[words.index("-o") + 1]).relative_to(BUILD)
    return output.parts[0] == "emu" and output.parts[1] not in NOT_PORTABLE


class MinGW(unittest.TestCase):
    def test_the_fog_library_builds_and_a_c_program_links_it(self) -> None:
        folder = fresh_folder("mingw-fog")
        windows = f"--toolchain={SOURCE}/cmake/mingw.cmake"
        build(SOURCE, folder / "build", windows, "-DBRUME_FOG_ONLY=ON", f"-DCMAKE_COMPILE_WARNING_AS_ERROR={STRICT}")
        run(CMAKE, "--install", folder / "build", "--prefix", folder / "prefix")
        build(PORT, folder / "port", windows, "-DBRUME_FOG_ONLY=ON", f"-DCMAKE_PREFIX_PATH={folder}/prefix")
        self.assertIn("libbrume-fog.dll", run(TOOLS + "objdump", "-p", folder / "port/kit_user.exe"))
        self.assertNotIn("_ZN5brume", run(TOOLS + "objdump", "-p", folder / "prefix/bin/libbrume-fog.dll"))

    def test_the_rooms_below_the_platform_compile(self) -> None:
        # Of this system's headers, only those of the portable libraries are in sight.
        headers = fresh_folder("mingw-headers")
        for library in ["glslang", "spirv-tools", "spirv_cross", "glm"]:
            (headers / library).symlink_to(Path("/usr/include") / library)
        objects = fresh_folder("mingw-objects")

        def compile_one(numbered: tuple[int, dict[str, str]]) -> None:
            number, entry = numbered
            compiler = C_COMPILER if entry["file"].endswith(".c") else CXX_COMPILER
            run(*CCACHE, *compiler, *portable_flags(entry["command"]), f"-isystem{headers}", *WARNINGS,
                "-Wa,-mbig-obj", "-c", entry["file"], "-o", objects / f"{number}.o", cwd=Path(entry["directory"]))

        units = fresh_folder("mingw-units")
        run(sys.executable, SOURCE / "scripts/combine_sources.py", BUILD, units)
        entries = list(filter(is_portable, json.loads((units / "compile_commands.json").read_text())))
        self.assertTrue(any(entry["file"].endswith("_brume_room_api.cpp") for entry in entries))
        with ThreadPoolExecutor(JOBS) as pool:
            list(pool.map(compile_one, enumerate(entries)))


if __name__ == "__main__":
    unittest.main()
