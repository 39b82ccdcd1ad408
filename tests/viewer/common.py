"""An X server of the test's own, and the viewer on it. VIEWER and BRUME name the programs."""
import contextlib
import os
import subprocess
from pathlib import Path
from typing import Iterator

HERE = Path(__file__).resolve().parent
VIEWER = os.environ["VIEWER"]

# Under Xvfb, Mesa 25 has no multisampled GLX window.
STORED_FLAGS = ["--size", "256x160", "--no-panel", "--no-antialias"]
STORED = {
    "dawn": [],
    "wall": ["--preset", "wall", "--no-labels"],
    "retro": ["--preset", "retro", "--no-labels"],
    "split": ["--preset", "ember", "--mode", "exp2", "--right-preset", "moon", "--position=-100,20,250", "--time=40"],
}


@contextlib.contextmanager
def own_display() -> Iterator[None]:
    with subprocess.Popen(["Xvfb", "-displayfd", "1", "-screen", "0", "1280x1024x24", "-noreset"],
                          stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as server:
        try:
            assert server.stdout
            os.environ["DISPLAY"] = f":{int(server.stdout.readline())}"
            yield
        finally:
            server.terminate()


def run(*command: str | Path) -> "subprocess.CompletedProcess[str]":
    return subprocess.run(command, capture_output=True, text=True, timeout=300)


def screenshot(path: Path, *flags: str) -> Path:
    """Anything on stderr is a failure: with BRUME_DEBUG, that includes every GL error."""
    path.parent.mkdir(exist_ok=True)
    done = run(VIEWER, *flags, "--screenshot", path)
    if done.returncode or done.stderr:
        raise AssertionError(f"{flags}: status {done.returncode}\n{done.stderr}")
    return path
