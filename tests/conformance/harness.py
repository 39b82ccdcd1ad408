"""What the three conformance checks share: the command line, the driver that they offer, and the verdict."""
import argparse
import os
import re
import sys
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

HERE = Path(__file__).resolve().parent
CORE_ONLY = {"MESA_GL_VERSION_OVERRIDE": "3.3FC", "MESA_GLSL_VERSION_OVERRIDE": "330"}
ES_ONLY = {"MESA_GL_VERSION_OVERRIDE": "0.1", "MESA_GLES_VERSION_OVERRIDE": "3.0"}
# Zink takes a software Vulkan device only when it is told that software is wanted.
ZINK = {"GALLIUM_DRIVER": "zink", "LIBGL_ALWAYS_SOFTWARE": "1"}


@dataclass
class Result:
    name: str
    problem: str = ""  # empty if it holds
    group: str = ""
    detail: str = ""


def names(text: str) -> list[str]:
    return text.split(",")


def make_parser(description: str | None, default_list: str) -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(description=description, formatter_class=argparse.RawDescriptionHelpFormatter,
                                     usage="%(prog)s [OPTIONS] [LIST] -- LAUNCHER...")
    parser.add_argument("--any-profile", action="store_true", help="leave the driver its compatibility profile")
    parser.add_argument("--zink", action="store_true", help="use Zink over lavapipe as the driver")
    parser.add_argument("--es", action="store_true", help="hold the driver to OpenGL ES 3.0")
    parser.add_argument("--least", action="store_true", help="have brume do without every optional capability")
    parser.add_argument("--plain-driver", action="store_true", help="have brume use no optional extension")
    parser.add_argument("--known-failures", type=Path, metavar="FILE", help="failures that do not fail the run")
    parser.add_argument("list", type=Path, nargs="?", default=HERE / default_list, help=f"default: {default_list}")
    return parser


def parse_arguments(parser: argparse.ArgumentParser) -> argparse.Namespace:
    # Split by hand, because argparse would drop the launcher's own `--` too.
    words = sys.argv[1:]
    at = words.index("--") if "--" in words else len(words)
    args = parser.parse_args(words[:at], argparse.Namespace(launcher=words[at + 1:]))
    if not args.launcher:
        parser.error("name a launcher after --, such as: build/bin/brume run --")
    if os.sep in args.launcher[0]:
        args.launcher[0] = os.path.abspath(args.launcher[0])
    return args


def reference_environment(args: argparse.Namespace) -> dict[str, str]:
    return dict(os.environ, **(ZINK if args.zink else {}))


def layer_environment(args: argparse.Namespace) -> dict[str, str]:
    plain = {"BRUME_PLAIN_DRIVER": "1"} if args.plain_driver else {}
    least = {"BRUME_DISABLE": "all"} if args.least else {}
    profile = ES_ONLY if args.es else {} if args.any_profile else CORE_ONLY
    return reference_environment(args) | profile | plain | least


def read_rows(path: Path) -> list[list[str]]:
    return [line.split("\t") for line in path.read_text("utf-8-sig").splitlines() if line and line[0] != "#"]


def read_cases(path: Path) -> dict[str, str]:
    _, *parts = re.split(r"^case (\S+)", re.sub("#.*", "", path.read_text("utf-8-sig")), flags=re.M)
    return dict(zip(parts[::2], parts[1::2]))


def known_failures(args: argparse.Namespace) -> dict[str, str]:
    conditions = {"all", *(name for name in ("zink", "es", "least") if getattr(args, name))}
    rows = read_rows(args.known_failures) if args.known_failures else []
    return {name: reason for when, name, reason in rows if conditions.intersection(names(when))}


def judge(results: Iterable[Result], args: argparse.Namespace, what: str) -> int:
    """Print each result that is news, then the score. Give the exit status."""
    known = known_failures(args)
    groups: dict[str, list[bool]] = {}
    surprises = 0
    for result in results:
        groups.setdefault(result.group, []).append(not result.problem)
        if result.problem and result.name in known:
            print(f"{result.name}: known failure, {known[result.name]}", flush=True)
        elif result.problem or result.name in known:
            surprises += 1
            print(f"{result.name}: FAIL, {result.problem or 'it holds, but is listed as a known failure'}", flush=True)
        elif result.detail:
            print(f"{result.name}: ok, {result.detail}", flush=True)
    held = [holds for group in groups.values() for holds in group]
    by_group = ", ".join(f"{name} {sum(group)}/{len(group)}" for name, group in groups.items() if name)
    print(f"{sum(held)} of {len(held)} {what}" + (f" ({by_group})" if by_group else ""))
    return 0 if held and not surprises else 1
