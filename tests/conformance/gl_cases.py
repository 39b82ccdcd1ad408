#!/usr/bin/python3
"""Play short legacy OpenGL call sequences through a layer, on a driver that offers only OpenGL 3.3 core.

    tests/conformance/gl_cases.py -- build/bin/brume run --

Needs libglfw3 and khronos-api. case_player.py explains the steps of a case.
"""
import subprocess
import sys

import harness

SECONDS_ALLOWED = 60


def problem_with(steps: str, launcher: list[str], env: dict[str, str]) -> str:
    try:
        run = subprocess.run([*launcher, sys.executable, "-B", str(harness.HERE / "case_player.py"), steps],
                             env=env, capture_output=True, text=True, errors="replace", timeout=SECONDS_ALLOWED)
    except subprocess.TimeoutExpired:
        return "timeout"
    return (run.stderr.strip().splitlines() or [f"exit {run.returncode}"])[-1] if run.returncode else ""


def main() -> int:
    parser = harness.make_parser(__doc__, "cases.txt")
    parser.add_argument("--only", type=harness.names, metavar="NAME,...")
    args = harness.parse_arguments(parser)
    env = harness.layer_environment(args)
    results = (harness.Result(name, problem_with(steps, args.launcher, env))
               for name, steps in harness.read_cases(args.list).items() if not args.only or name in args.only)
    return harness.judge(results, args, "cases hold")


if __name__ == "__main__":
    sys.exit(main())
