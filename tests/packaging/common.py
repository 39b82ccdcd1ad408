"""Where the build is, and how a porter's commands are run."""
import os
import shutil
import subprocess
from pathlib import Path

SOURCE = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ.get("BUILD_FOLDER", SOURCE / "build")).resolve()
CMAKE = os.environ.get("CMAKE_COMMAND", "cmake")
CPACK = os.environ.get("CPACK_COMMAND", "cpack")
PORT = SOURCE / "tests/packaging/port"
CCACHE = ["ccache"] if shutil.which("ccache") else []
STRICT = os.environ.get("STRICT") == "1"  # warnings are errors in this build
JOBS = len(os.sched_getaffinity(0))

CORE_ONLY = {"MESA_GL_VERSION_OVERRIDE": "3.3FC", "MESA_GLSL_VERSION_OVERRIDE": "330"}
FOGGED_PIXEL = "191 0 64"  # red, a quarter of the way into blue fog


def run(*command: str | Path, cwd: Path | None = None, **variables: str) -> str:
    """The command's standard output. Its failure is the test's."""
    result = subprocess.run(command, cwd=cwd, env=os.environ | variables, capture_output=True, text=True)
    if result.returncode != 0:
        words = " ".join(map(str, command))
        raise AssertionError(f"{words}\nended with status {result.returncode}\n{result.stdout}{result.stderr}")
    return result.stdout


def fresh_folder(name: str) -> Path:
    """Empty, and at the same path on every run so that ccache recognises what is built in it."""
    folder = BUILD / "tests/packaging" / name
    shutil.rmtree(folder, ignore_errors=True)
    folder.mkdir(parents=True)
    return folder


def build(source: Path, folder: Path, *options: str) -> None:
    launchers = [f"-DCMAKE_CXX_COMPILER_LAUNCHER={launcher}" for launcher in CCACHE]
    run(CMAKE, "-S", source, "-B", folder, "-GNinja", *launchers, *options)
    run(CMAKE, "--build", folder, "--parallel", str(JOBS))
