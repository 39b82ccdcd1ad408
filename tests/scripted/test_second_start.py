"""With the cache, a second start builds no program, and draws what the first one drew."""
import re
import tempfile
import unittest
from pathlib import Path

import player
from differential import CLEAR, joined
from queries import FRAME
from scenes import Scene


class SecondStart(unittest.TestCase):
    def setUp(self) -> None:
        self.home = Path(self.enterContext(tempfile.TemporaryDirectory()))

    def start(self, *options: str, **environment: str) -> tuple[int, list[bytes]]:
        """How many programs were built in play, and the frames."""
        with player.brume("--stats", *options, XDG_CACHE_HOME=str(self.home), **environment) as brume:
            frames = [brume.play([CLEAR, *joined(Scene(seed, portable=False).steps()), FRAME[0]])[-1]
                      for seed in range(4)]
        built = re.search(r"programs built: (\d+)", brume.messages)
        assert built, brume.messages
        return int(built[1]), frames

    def check_second_start(self, **environment: str) -> None:
        built, frames = self.start(**environment)
        self.assertGreater(built, 3)
        self.assertEqual(self.start(**environment), (0, frames))
        self.assertEqual(self.start("--no-cache", **environment), (built, frames))

    def test_with_program_binaries(self) -> None:
        self.check_second_start()

    def test_with_keys_alone(self) -> None:
        self.check_second_start(BRUME_PLAIN_DRIVER="1")

    def test_a_damaged_cache_costs_only_time(self) -> None:
        _, frames = self.start()
        files = [path for path in self.home.glob("brume/**/*") if path.is_file()]
        self.assertTrue(files)
        for path in files:
            damaged = bytearray(path.read_bytes())
            damaged[len(damaged) // 2::97] = bytes(len(damaged[len(damaged) // 2::97]))
            path.write_bytes(damaged)
        self.assertEqual(self.start()[1], frames)
        self.assertEqual(self.start(), (0, frames))
