"""Plays scripts on brume or on the driver's own compatibility profile, each in a process that lives on."""
import functools
import os
import select
import subprocess
import tempfile
from collections.abc import Sequence
from pathlib import Path

from script import FEATURES, lower, values, versions_up_to

BUILD = Path(os.environ.get("BRUME_BUILD", Path(__file__).resolve().parents[2] / "build"))
BRUME = str(BUILD / "bin/brume")
PLAYER = str(BUILD / "tests/bin/gl-player")
LONG = bool(os.environ.get("BRUME_TEST_LONG"))
SIZE = 64
PATIENCE_SECONDS = 120
# The pictures are small and the shaders many, so neither threads nor optimised shaders would pay.
QUICK_DRIVER = {"LP_NUM_THREADS": "0", "GALLIVM_PERF": "nopt"}
CORE_ONLY = {"MESA_GL_VERSION_OVERRIDE": "3.3FC", "MESA_GLSL_VERSION_OVERRIDE": "330"}
ES_ONLY = {"MESA_GL_VERSION_OVERRIDE": "0.1", "MESA_GLES_VERSION_OVERRIDE": "3.0"}


class Crash(Exception):
    """The player died or hung."""


class Player:
    def __init__(self, command: list[str], environment: dict[str, str]) -> None:
        self.command = command
        self.environment = {**QUICK_DRIVER, **os.environ, **environment}
        self.process: subprocess.Popen[bytes] | None = None
        self.log = tempfile.TemporaryFile("a+", errors="replace")
        self.messages = ""  # on stderr, during the last script or the exit

    def __enter__(self) -> "Player":
        return self

    def __exit__(self, *_: object) -> None:
        status = self.stop()
        self.log.close()
        if status:
            raise Crash(f"status {status} at exit\n{self.messages}")

    def stop(self) -> int:
        process, self.process = self.process, None
        if not process:
            return 0
        process.communicate()
        self.take_messages()
        return process.returncode

    def take_messages(self) -> None:
        self.log.seek(0)
        self.messages = self.log.read()
        self.log.truncate(0)

    def play(self, script: Sequence[str], fresh: bool = True) -> list[bytes]:
        """An answer for each line. `fresh` plays it on a new context."""
        if not self.process:
            self.process = subprocess.Popen(self.command, env=self.environment, stdin=subprocess.PIPE,
                                            stdout=subprocess.PIPE, stderr=self.log)
        assert self.process.stdin and self.process.stdout
        lines = ["context"] * fresh + [lower(line) for line in script]
        try:
            self.process.stdin.write("\n".join([*lines, "end\n"]).encode())
            self.process.stdin.flush()
        except BrokenPipeError:
            pass  # the missing answers tell
        if not select.select([self.process.stdout], [], [], PATIENCE_SECONDS)[0]:
            self.process.kill()
        answers = [self.process.stdout.readline() for _ in lines]
        if not answers[-1]:
            raise Crash(f"status {self.stop()}\n{self.messages[-3000:]}")
        self.take_messages()
        return [bytes.fromhex(answer.decode()) for answer in answers[fresh:]]

    def ask(self, line: str) -> tuple[float, ...]:
        return values(line, self.play([line])[0])

    def string(self, name: str) -> str:
        return self.play([f"glGetString {name}"])[0].decode()

    def features(self) -> list[str]:
        """The versions and extensions advertised, as far as gl.xml knows them."""
        extensions = [name for name in self.string("GL_EXTENSIONS").split() if name in FEATURES]
        return versions_up_to(self.string("GL_VERSION")[:3]) + extensions


def driver() -> Player:
    return Player([PLAYER, "4096"], {"MESA_GL_VERSION_OVERRIDE": "2.1"})


def brume(*options: str, **environment: str) -> Player:
    return Player([BRUME, "run", *options, "--", PLAYER], CORE_ONLY | environment)


def browser() -> Player:
    root = Path(__file__).resolve().parents[2]
    page = Path(os.environ.get("BRUME_WEB_BUILD", root / "build-web")) / "tests/web/player.js"
    return Player(["node", str(root / "tests/web/player.mjs"), str(page)], {})


@functools.cache
def no_drawing() -> dict[str, str]:
    """Variables that spare the driver's time. With the better one, Mesa 25 crashes by itself."""
    try:
        with Player([PLAYER], {"GALLIUM_NOOP": "1"}) as alone:
            alone.play([])
    except Crash:
        return {"LP_NO_RAST": "1"}
    return {"GALLIUM_NOOP": "1"}
