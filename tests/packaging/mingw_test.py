"""brume::fog alone builds for Windows, with nothing but MinGW."""
import unittest

from common import CMAKE, PORT, SOURCE, STRICT, build, fresh_folder, run

TOOLS = "x86_64-w64-mingw32-"


class MinGW(unittest.TestCase):
    def test_the_fog_library_builds_and_a_c_program_links_it(self) -> None:
        folder = fresh_folder("mingw-fog")
        windows = f"--toolchain={SOURCE}/cmake/mingw.cmake"
        build(SOURCE, folder / "build", windows, "-DBRUME_FOG_ONLY=ON", f"-DCMAKE_COMPILE_WARNING_AS_ERROR={STRICT}")
        run(CMAKE, "--install", folder / "build", "--prefix", folder / "prefix")
        build(PORT, folder / "port", windows, "-DBRUME_FOG_ONLY=ON", f"-DCMAKE_PREFIX_PATH={folder}/prefix")
        self.assertIn("libbrume-fog.dll", run(TOOLS + "objdump", "-p", folder / "port/kit_user.exe"))
        self.assertNotIn("_ZN5brume", run(TOOLS + "objdump", "-p", folder / "prefix/bin/libbrume-fog.dll"))


if __name__ == "__main__":
    unittest.main()
