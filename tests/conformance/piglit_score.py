#!/usr/bin/python3
"""Run a list of piglit tests (Debian's package piglit) through a layer, on a driver that offers only OpenGL 3.3 core.

    tests/conformance/piglit_score.py --match '^fog' -- build/bin/brume run --

Every listed test passes on Mesa's own compatibility profile, so a skip counts as a failure.
"""
import os
import re
import shlex
import subprocess
import sys
import sysconfig
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import harness

PIGLIT = Path("/usr/lib") / sysconfig.get_config_var("MULTIARCH") / "piglit"
SECONDS_ALLOWED = 120
MULTISAMPLED = "fbo-depthstencil clear default_fb -samples=4"


def problem_with(folder: Path, command: str, launcher: list[str], env: dict[str, str]) -> str:
    program, *arguments = shlex.split(command)
    try:
        run = subprocess.run([*launcher, str(folder / "bin" / program), *arguments, "-auto"], env=env, cwd=folder,
                             stdin=subprocess.DEVNULL, capture_output=True, text=True, errors="replace",
                             timeout=SECONDS_ALLOWED)
    except subprocess.TimeoutExpired:
        return "timeout"
    verdicts = re.findall(r'PIGLIT: \{"result": "(\w+)"', run.stdout)
    verdict: str = verdicts[-1] if verdicts and run.returncode >= 0 else "crash"
    return "" if verdict == "pass" else verdict


def main() -> int:
    parser = harness.make_parser(__doc__, "piglit.tsv")
    parser.add_argument("--match", default="", metavar="REGEX", help="only rows whose 'group<TAB>command' matches")
    parser.add_argument("--piglit", type=Path, default=PIGLIT, metavar="FOLDER", help=f"default: {PIGLIT}")
    args = harness.parse_arguments(parser)
    folder = args.piglit.resolve()
    if not folder.is_dir():
        parser.error(f"{folder} is missing: install the package piglit")
    rows = [row for row in harness.read_rows(args.list) if re.search(args.match, "\t".join(row))]
    piglit = {"PIGLIT_PLATFORM": "glx", "PIGLIT_SOURCE_DIR": str(folder)}
    env = harness.layer_environment(args) | piglit
    # Under Xvfb, Mesa 25 has multisampled windows through EGL alone.
    glx_lacks_samples = problem_with(folder, MULTISAMPLED, [], harness.reference_environment(args) | piglit) == "skip"

    def result_of(row: list[str]) -> harness.Result:
        group, command = row
        platform = {"PIGLIT_PLATFORM": "x11_egl"} if glx_lacks_samples and "-samples=" in command else {}
        return harness.Result(command, problem_with(folder, command, args.launcher, env | platform), group)

    with ThreadPoolExecutor(len(os.sched_getaffinity(0))) as pool:
        return harness.judge(pool.map(result_of, rows), args, "pass")


if __name__ == "__main__":
    sys.exit(main())
