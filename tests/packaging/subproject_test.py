"""A C port that takes brume with FetchContent, from a git repository of the sources as they are now."""
import shutil
import unittest

from common import BUILD, CORE_ONLY, FOGGED_PIXEL, PORT, SOURCE, build, fresh_folder, run


class Subproject(unittest.TestCase):
    url = ""

    @classmethod
    def setUpClass(cls) -> None:
        repository = fresh_folder("repository")
        shutil.copy(SOURCE / "CMakeLists.txt", repository)
        for folder in SOURCE.iterdir():
            is_build = (folder / "CMakeCache.txt").exists() or BUILD.is_relative_to(folder)
            if folder.is_dir() and not folder.name.startswith(".") and not is_build:
                shutil.copytree(folder, repository / folder.name)
        git = ["git", "-c", "user.name=test", "-c", "user.email=test@example.invalid", "-c", "commit.gpgsign=false"]
        for words in [["init", "--initial-branch=main"], ["add", "."], ["commit", "--message=Sources"]]:
            run(*git, *words, cwd=repository)
        cls.url = f"-DBRUME_GIT_URL={repository.as_uri()}"

    def test_the_port_draws_fog_and_gets_no_tests_or_viewer(self) -> None:
        folder = fresh_folder("fetched")
        build(PORT, folder, self.url, "-DCMAKE_UNITY_BUILD=ON")  # in a third of the time
        for flags in [["--once"], ["--once", "--moved"]]:
            self.assertEqual(run(folder / "guide/port", *flags, **CORE_ONLY).strip(), FOGGED_PIXEL)
        self.assertEqual(run(folder / "game", **CORE_ONLY).strip(), FOGGED_PIXEL)
        self.assertEqual(run(folder / "kit_user").strip(), FOGGED_PIXEL)
        run("spirv-val", folder / "fog.spv")
        built = {path.name for path in (folder / "_deps/brume-build").iterdir()}
        self.assertEqual(built & {"emu", "tests", "bench", "demo"}, {"emu"})

    def test_fog_alone_needs_no_package(self) -> None:
        folder = fresh_folder("fetched-fog")
        nowhere = [f"-DCMAKE_FIND_ROOT_PATH_MODE_{kind}=ONLY" for kind in ["PACKAGE", "LIBRARY", "INCLUDE"]]
        build(PORT, folder, self.url, "-DBRUME_FOG_ONLY=ON", f"-DCMAKE_FIND_ROOT_PATH={folder}", *nowhere)
        self.assertEqual(run(folder / "kit_user").strip(), FOGGED_PIXEL)


if __name__ == "__main__":
    unittest.main()
