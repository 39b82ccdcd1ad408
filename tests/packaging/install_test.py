"""The installed tree after it has been moved, and the Debian package, as a player and a porter use them."""
import os
import re
import shlex
import subprocess
import tempfile
import unittest
from pathlib import Path

from common import BUILD, CMAKE, CORE_ONLY, CPACK, FOGGED_PIXEL, PORT, SOURCE, build, run


class Installed(unittest.TestCase):
    folder = prefix = unported = Path()

    @classmethod
    def setUpClass(cls) -> None:
        cls.folder = Path(cls.enterClassContext(tempfile.TemporaryDirectory()))
        cls.prefix = cls.folder / "moved here"
        run(CMAKE, "--install", BUILD, "--prefix", cls.folder / "first")
        (cls.folder / "first").rename(cls.prefix)
        cls.unported = cls.folder / "unported"
        run("cc", SOURCE / "tests/packaging/unported.c", "-lglfw", "-lGL", "-o", cls.unported)

    def output(self, *command: str | Path, **variables: str) -> str:
        return run(*command, cwd=self.folder, **CORE_ONLY, **variables).strip()

    def check_commands(self, prefix: Path) -> None:
        self.assertEqual(self.output(prefix / "bin/brume", "run", "--", self.unported), FOGGED_PIXEL)
        picture = prefix / "viewer.png"
        self.output(prefix / "bin/brume-viewer", "--size=160x100", "--screenshot", picture)
        self.assertTrue(picture.read_bytes().startswith(b"\x89PNG"))

    def test_the_commands_run(self) -> None:
        alone = subprocess.run(self.unported, env=os.environ | CORE_ONLY, capture_output=True, text=True)
        self.assertNotEqual(alone.stdout.strip(), FOGGED_PIXEL, "the driver must lack fog, or this shows nothing")
        self.check_commands(self.prefix)

    def test_nothing_points_to_where_it_was_built_or_installed(self) -> None:
        for path in self.prefix.rglob("*"):
            if not path.is_file() or "doc" in path.relative_to(self.prefix).parts:
                continue
            content = path.read_bytes()
            is_binary = content.startswith((b"\x7fELF", b"!<arch>"))
            text = run("readelf", "--dynamic", path.name, cwd=path.parent) if is_binary else content.decode()
            for place in [SOURCE, BUILD, self.folder]:
                self.assertNotRegex(text, rf"(?<![\w}}.]){re.escape(str(place))}\b", path)

    def test_a_port_builds_with_find_package(self) -> None:
        build(PORT, self.folder / "port", f"-DCMAKE_PREFIX_PATH={self.prefix}")
        self.assertEqual(self.output("port/guide/port", "--once"), FOGGED_PIXEL)
        self.assertEqual(self.output("port/game"), FOGGED_PIXEL)
        self.assertEqual(self.output("port/kit_user"), FOGGED_PIXEL)
        self.output("spirv-val", "port/fog.spv")

    def test_c_programs_build_with_pkg_config(self) -> None:
        files = next(self.prefix.rglob("pkgconfig"))
        programs = {"brume-fog": [PORT / "kit_user.c"],
                    "brume-shader glfw3 opengl": [BUILD / "tests/kit/fog_kit_example.c"],
                    "brume-port glfw3": [SOURCE / "tests/packaging/unported.c"],
                    "gl glfw3 brume-port": [SOURCE / "tests/packaging/unported.c"],
                    "brume-gl brume-shader glfw3 gl": list(SOURCE.glob("docs/port/*.c"))}
        for packages, sources in programs.items():
            with self.subTest(packages):
                flags = self.output("pkg-config", "--cflags", "--libs", packages, PKG_CONFIG_PATH=str(files))
                self.output("cc", "-std=c99", "-pedantic-errors", *sources, *shlex.split(flags), "-o", "program")
                self.assertEqual(self.output("./program", "--once", LD_LIBRARY_PATH=str(files.parent)), FOGGED_PIXEL)

    def test_the_fog_library_needs_only_the_c_library(self) -> None:
        dynamic = run("readelf", "--dynamic", next(self.prefix.rglob("libbrume-fog.so")))
        self.assertCountEqual(re.findall(r"NEEDED.*\[lib(\w+)", dynamic), ["c", "m"])

    def test_the_licence_comes_with_those_of_the_libraries(self) -> None:
        docs = self.prefix / "share/doc/brume"
        self.assertRegex((docs / "LICENSE").read_text(), r"^MIT License\s+Copyright .* the brume authors")
        page = (docs / "docs/licences.md").read_text()
        listed = set(re.findall(r"`(\S+?)`", page))
        finders = "".join(path.read_text() for path in SOURCE.glob("third_party/*.cmake"))
        built_with = set(re.findall(r"brume_find_(?:package|module)\((\S+)", finders)) - {"pkgconf"}
        self.assertEqual(built_with - listed, set())
        self.assertIn("glslang-dev", built_with)

        binaries = [path for path in self.prefix.rglob("*") if path.is_file() and path.read_bytes()[:4] == b"\x7fELF"]
        loaded = set(re.findall(r"NEEDED.*\[(lib(?!brume)\S+?\.so)", run("readelf", "--dynamic", *binaries)))
        self.assertEqual(loaded - listed, set())
        self.assertIn("libc.so", loaded)

        for package in re.findall(r"`([-+a-z0-9]+)`", page.partition("## Loaded")[0]):
            self.assertIn("Copyright", (docs / f"licences/{package}.txt").read_text())

    def test_the_texts_that_the_notices_point_at_or_leave_out_are_there(self) -> None:
        folder = self.prefix / "share/doc/brume/licences"
        notices = "".join(path.read_text() for path in folder.glob("*.txt"))
        named = set(re.findall(r"/usr/share/common-licenses/([-.\w]*\w)", notices))
        self.assertIn("Apache-2.0", named)
        for name in named | {"CC0-1.0"}:
            self.assertEqual((folder / "common-licenses" / name).read_bytes(),
                             Path("/usr/share/common-licenses", name).read_bytes())
        self.assertIn("Tristan Grimmer", (folder / "ProggyClean.txt").read_text())

    def test_the_manual_pages_format_without_a_warning(self) -> None:
        for name in ["brume.1", "brume-viewer.1"]:
            command = ["groff", "-man", "-ww", "-z", str(self.prefix / "share/man/man1" / name)]
            self.assertEqual(subprocess.check_output(command, stderr=subprocess.STDOUT), b"")

    def test_the_debian_package_names_its_dependencies_and_runs(self) -> None:
        run(CPACK, "--config", BUILD / "CPackConfig.cmake", "-B", self.folder / "deb")
        package = next((self.folder / "deb").glob("brume_*.deb"))
        depends = {entry.split()[0] for entry in run("dpkg-deb", "--field", package, "Depends").split(",")}
        wanted = {"libc6", "libstdc++6", "libglvnd0", "libglx0", "libegl1", "libglfw3", "libspirv-cross-c-shared0"}
        self.assertEqual(wanted - depends, set())
        self.assertEqual({name for name in depends if name.endswith("-dev") or "brume" in name}, set())
        run("dpkg-deb", "--extract", package, self.folder / "root")
        self.check_commands(self.folder / "root/usr")


if __name__ == "__main__":
    unittest.main()
