#!/usr/bin/python3
"""Record real programs on the driver's own compatibility profile, replay them through a layer, and compare frames.

    tests/conformance/replay_diff.py -- build/bin/brume run --fog-distance=vertex --

Needs the packages in scripts/packages/full-replays.txt. The layer's replay sees a driver that offers only OpenGL 3.3
core. A program matches when, in every sampled frame, at most 0.5% of the pixels differ by more than 4/255. Traces and
pictures stay in the output folder; delete a trace to record anew.
"""
import argparse
import os
import re
import shlex
import shutil
import signal
import subprocess
import sys
import sysconfig
import tempfile
import time
from pathlib import Path

import numpy
from numpy.typing import NDArray
from PIL import Image

import harness

PROGRAM_PATH = "/usr/games:/usr/libexec/xscreensaver:"
TRACERS = Path("/usr/lib") / sysconfig.get_config_var("MULTIARCH") / "apitrace" / "wrappers"
RETRACER = {"glx": "glretrace", "egl": "eglretrace"}
CHANNEL_TOLERANCE = 4
WRONG_PERCENT_ALLOWED = 0.5
SAMPLES = 4


def record(trace: Path, api: str, seconds: float, keys: list[str], command: str) -> None:
    home = trace.with_suffix(".home")
    home.mkdir(exist_ok=True)
    env = dict(os.environ, HOME=str(home), SDL_AUDIODRIVER="dummy", ALSOFT_DRIVERS="null",
               PATH=PROGRAM_PATH + os.environ["PATH"], TRACE_FILE=str(trace),
               LD_PRELOAD=str(TRACERS / f"{api}trace.so"))
    program = subprocess.Popen(shlex.split(command), env=env, cwd=home, start_new_session=True,
                               stdin=subprocess.DEVNULL, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    for key in keys:
        time.sleep(1.5)
        subprocess.run(["xdotool", "mousemove", "400", "300", "key", key], check=True)
    time.sleep(seconds)
    for stop in (signal.SIGTERM, signal.SIGKILL):
        if program.poll() is None:
            os.killpg(program.pid, stop)
            time.sleep(0.7)
    program.wait()


def sampled_swaps(trace: Path) -> list[str]:
    dump = subprocess.run(["apitrace", "dump", "--color=never", "--calls=frame", str(trace)],
                          capture_output=True, text=True, errors="replace").stdout
    # The signal that ends a recording often arrives inside a swap, which then cannot be replayed.
    swaps: list[str] = re.findall(r"^(\d+) (?:glX|egl)SwapBuffers(?!.*// incomplete)", dump, re.M)
    if len(swaps) < SAMPLES:
        trace.unlink(missing_ok=True)
        raise RuntimeError(f"only {len(swaps)} frames were recorded")
    return [swaps[(len(swaps) - 1) * (i + 1) // SAMPLES] for i in range(SAMPLES)]


def replay(trace: Path, swaps: list[str], side: str, command: list[str], env: dict[str, str]) -> list[Path]:
    prefix = f"{trace.with_suffix('')}.{side}."
    frames = [Path(f"{prefix}{int(swap):010}.png") for swap in swaps]
    for frame in frames:
        frame.unlink(missing_ok=True)
    with open(prefix + "log", "w") as log:
        subprocess.run([*command, "-b", "-s", prefix, "-S", ",".join(swaps), str(trace)],
                       env=env, stdout=log, stderr=log, timeout=300)
    if not all(frame.exists() for frame in frames):
        raise RuntimeError(f"the {side} replay ended early, see {Path(prefix).name}log")
    return frames


def pixels(frame: Path) -> NDArray[numpy.int16]:
    return numpy.asarray(Image.open(frame).convert("RGB"), dtype=numpy.int16)


def wrong_percent(reference: Path, actual: Path) -> float:
    expected, got = pixels(reference), pixels(actual)
    if expected.shape != got.shape:
        return 100.0
    wrong = numpy.abs(expected - got).max(axis=2) > CHANNEL_TOLERANCE
    Image.fromarray(wrong).save(actual.with_suffix(".wrong.png"))
    return float(100 * wrong.mean())


def result_of(row: list[str], args: argparse.Namespace) -> harness.Result:
    name, _package, api, seconds, keys, command = row
    trace = args.out.resolve() / f"{name}.trace"
    try:
        if not trace.exists():
            record(trace, api, float(seconds), keys.split() if keys != "-" else [], command)
        swaps = sampled_swaps(trace)
        reference = replay(trace, swaps, "reference", [RETRACER[api]], harness.reference_environment(args))
        if all(pixels(frame).std(axis=(0, 1)).max() < 1 for frame in reference):
            raise RuntimeError("the reference frames are blank")
        actual = replay(trace, swaps, "layer", [*args.launcher, RETRACER[api]], harness.layer_environment(args))
        worst = max(map(wrong_percent, reference, actual))
    except (RuntimeError, OSError, subprocess.SubprocessError) as error:
        return harness.Result(name, str(error))
    detail = f"{worst:.3f}% of the worst frame differs"
    return harness.Result(name, detail if worst > WRONG_PERCENT_ALLOWED else "", detail=detail)


def is_offered(row: list[str]) -> bool:
    """Whether this release of Debian has the program's package. One that it has, and that is not installed, fails."""
    if shutil.which("apt-cache") and not subprocess.check_output(["apt-cache", "madison", row[1]]):
        if subprocess.run(["dpkg-query", "--status", row[1]], capture_output=True).returncode != 0:
            print(f"{row[0]}: left out, since this release has no package {row[1]}")
            return False
    return True


def main() -> int:
    parser = harness.make_parser(__doc__, "programs.tsv")
    parser.add_argument("--out", type=Path, metavar="DIR", default=Path(tempfile.gettempdir()) / "replay-diff")
    parser.add_argument("--only", type=harness.names, metavar="NAME,...")
    args = harness.parse_arguments(parser)
    args.out.mkdir(parents=True, exist_ok=True)
    rows = [row for row in harness.read_rows(args.list) if not args.only or row[0] in args.only]
    return harness.judge((result_of(row, args) for row in rows if is_offered(row)), args, "programs match")


if __name__ == "__main__":
    sys.exit(main())
