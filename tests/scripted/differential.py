#!/usr/bin/python3
"""Play random legal OpenGL on brume and on a reference, and compare pixels, queries and errors.

driver     the reference is the driver's own compatibility profile
unmerged   brume with BRUME_NO_MERGE=1, which must be exactly equal
plain      brume with BRUME_PLAIN_DRIVER=1, which must be exactly equal
fallbacks  the reference is brume, and the subject is brume with BRUME_DISABLE=all
es         the reference is brume, and the subject is brume on OpenGL ES 3.0
web        the reference is brume, and the subject is brume in Chromium, from scripts/test --platform web

A failure is shrunk and printed. Its script, pictures and heat map are left in build/tests/failures.
"""
import argparse
import re
import subprocess
import sys
from collections.abc import Callable
from pathlib import Path

import crowds
import player
from dice import Step
from player import Crash, Player
from queries import FRAME, whole_state
from scenes import Scene
from verdict import differences

FAILURES = player.BUILD / "tests/failures"
CLEAR = "glClear GL_COLOR_BUFFER_BIT|GL_DEPTH_BUFFER_BIT|GL_STENCIL_BUFFER_BIT"
# It interprets shaders, where llvmpipe spends most of a scene's time compiling them. But it rounds blended colours
# only when it stores a tile, so it can clear a scene and cannot fail one.
SOFTPIPE = {"GALLIUM_DRIVER": "softpipe", "DRAW_USE_LLVM": "0"}
# Shrinking takes out single calls, but for these: without one, its neighbours might be illegal or mean something else.
STRUCTURAL = re.compile(r"gl(Begin|End|NewList|PixelStore|\w*Buffer|\w+Pointer|\w+Attrib|RenderMode|Interleaved|"
                        r"DisableClient|MatrixMode|Vertex|ArrayElement|Map|Clear GL_ACCUM|PixelTransfer\w \w+ [01]$)")
# Where a fallback can only come near. test_fallbacks.py holds those to what they promise.
# OpenGL ES also filters a cube map across its faces.
ONLY_NEAR = {"fallbacks": "glEnable GL_COLOR_LOGIC_OP|glGetQueryObject",
             "es": "glEnable GL_COLOR_LOGIC_OP|glGetQueryObject|glEnable GL_TEXTURE_CUBE_MAP"}
ONLY_NEAR["web"] = ONLY_NEAR["es"]
VALUES = ["Color", "Normal", "TexCoord", "SecondaryColor", "FogCoord", "EdgeFlag", "Material"]
# And it takes out these runs of calls, whole.
RUNS = [re.compile(pattern, re.MULTILINE) for pattern in (
    r"^glBegin .*\n(?:(?!glEnd$).*\n)*glEnd\n",
    r"^(?:gl\w*Buffer.*\n)+gl\w+Pointer .*\n(?:glEnableClientState .*\n)?",
    r"^(?:glDisableClientState .*\n)+",
    r"^(?:glMap\d.*\n)(?:glEnable GL_MAP.*\n)?")]


def joined(steps: list[Step]) -> list[str]:
    return [line for step in steps for line in step]


class Comparison:
    def __init__(self, reference: Player, subject: Player, exact: bool, drivers_own: str = "") -> None:
        self.reference, self.subject, self.exact, self.drivers_own = reference, subject, exact, drivers_own

    def findings(self, script: list[str], only: str = "") -> dict[str, str]:
        """`only` names a finding, and saves the queries that have no bearing on it."""
        script = [CLEAR, *script, "glGetError", *FRAME, *(line for line in whole_state() if line.startswith(only))]
        try:
            expected = self.reference.play(script)
        except Crash as crash:
            return {"reference crash": str(crash)}
        try:
            got = self.subject.play(script)
        except Crash as crash:
            return {"crash": str(crash)}
        found = {finding: how for finding, how in differences(script, expected, got, self.exact)
                 if not (self.drivers_own and self.drivers_own in finding)}
        for message in self.subject.messages.splitlines():
            if "driver error" in message or "not supported" in message:
                found[message] = "on stderr"
        return found

    def shrink(self, steps: list[Step], finding: str) -> list[str]:
        def without_spare(parts: list[Step], removable: Callable[[Step], bool]) -> list[Step]:
            span = max(len(parts) // 2, 1)
            while span:
                for start in reversed(range(0, len(parts), span)):
                    fewer = [part for i, part in enumerate(parts)
                             if not (start <= i < start + span and removable(part))]
                    if len(fewer) < len(parts) and finding in self.findings(joined(fewer), finding):
                        parts = fewer
                span //= 2
            return parts

        text = "".join(f"{line}\n" for line in joined(without_spare(steps, lambda _: True)))
        for run in RUNS:
            parts = [part.splitlines() for part in re.split(f"({run.pattern})", text, flags=run.flags) if part]
            kept = without_spare(parts, lambda part: bool(run.fullmatch("\n".join([*part, ""]))))
            text = "".join(f"{line}\n" for line in joined(kept))
        for family in VALUES:
            fewer = re.sub(f"^gl(Multi)?{family}[\\dfdiv ].*\n", "", text, flags=re.MULTILINE)
            if fewer != text and finding in self.findings(fewer.splitlines(), finding):
                text = fewer
        # Calls within a primitive stay together: one gone would show Mesa's faults with late attributes instead.
        singles = [part.splitlines() for part in re.findall(f"{RUNS[0].pattern}|.*\n", text, flags=re.MULTILINE)]
        return joined(without_spare(singles, lambda part: not STRUCTURAL.match(part[0])))

    def report(self, name: str, script: list[str]) -> None:
        found = self.findings(script)
        FAILURES.mkdir(parents=True, exist_ok=True)
        path = FAILURES / f"{name}.txt"
        path.write_text("\n".join([*script, ""]))
        print(f"== {path}", *(f"    {line[:200]}" for line in script), sep="\n")
        print(*(f"{finding}: {how}" for finding, how in list(found.items())[:8]), sep="\n", flush=True)
        if "colour" in found:
            pictures = [str(FAILURES / f"{name}.{side}.png") for side in ("reference", "brume")]
            for side, picture in zip((self.reference, self.subject), pictures):
                side.play([CLEAR, *script, f"picture {picture}"])
            subprocess.run([player.BRUME, "diff", *pictures, "-o", FAILURES / f"{name}.heat.png"], capture_output=True)


def comparison_with(reference: str, **driver: str) -> Comparison:
    if reference == "driver":
        return Comparison(player.driver(), player.brume("--debug", "--no-cache", "--fog-distance=vertex"), exact=False)
    if reference in ("fallbacks", "es"):
        less = player.ES_ONLY if reference == "es" else {"BRUME_DISABLE": "all"}
        return Comparison(player.brume("--no-cache"), player.brume("--debug", "--no-cache", **less), exact=False)
    if reference == "web":
        return Comparison(player.brume("--no-cache"), player.browser(), exact=False, drivers_own="GL_POINT_SIZE_MAX")
    switch = {"unmerged": "BRUME_NO_MERGE", "plain": "BRUME_PLAIN_DRIVER"}[reference]
    return Comparison(player.brume("--no-cache", **driver, **{switch: "1"}),
                      player.brume("--debug", "--no-cache", **driver), exact=True)


def scene(seed: int, reference: str) -> list[Step]:
    """With a tolerance, the many edges of a crowd would need one that hides faults."""
    if reference in ("unmerged", "plain"):
        return crowds.steps(seed) if seed % 3 == 2 else Scene(seed, portable=False).steps()
    steps = Scene(seed, portable=True).steps()
    near = ONLY_NEAR.get(reference)
    return [[line for line in step if not re.match(near, line)] for step in steps] if near else steps


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("reference", choices=["driver", "unmerged", "plain", "fallbacks", "es", "web"])
    parser.add_argument("--first", type=int, default=0, help="the first seed")
    parser.add_argument("--count", type=int, default=2000 if player.LONG else 60, help="how many scenes")
    parser.add_argument("--seeds", type=int, nargs="+", metavar="SEED", help="play these seeds instead")
    parser.add_argument("--shrink", type=int, default=3, help="how many failures to shrink; the rest are only listed")
    parser.add_argument("--repeat", type=Path, nargs="+", metavar="SCRIPT", help="play saved scripts instead")
    args = parser.parse_args()

    comparison = comparison_with(args.reference)
    seeds = args.seeds or range(args.first, args.first + args.count)
    cases = (((path.stem, [path.read_text().splitlines()]) for path in args.repeat) if args.repeat else
             ((f"{args.reference}-{seed}", scene(seed, args.reference)) for seed in seeds))
    failed = left_out = 0
    sieve = comparison_with(args.reference, **SOFTPIPE)
    is_sieved = player.LONG and comparison.exact and not args.repeat
    with comparison.reference, comparison.subject, sieve.reference, sieve.subject:
        for name, steps in cases:
            if is_sieved and not sieve.findings(joined(steps)):
                continue
            found = comparison.findings(joined(steps))
            if "reference crash" in found and not comparison.exact:
                print(f"{name} crashes the driver's own profile, and is left out")
                left_out += 1
                continue
            if not found:
                continue
            failed += 1
            print(f"{name} differs in {', '.join(list(found)[:6])}", flush=True)
            if args.repeat:
                comparison.report(name, joined(steps))
            elif failed <= args.shrink:
                comparison.report(name, comparison.shrink(steps, next(iter(found))))
    played = len(args.repeat or seeds) - left_out
    print(f"{failed} of {played} scenes differ")
    return int(failed > 0 or left_out > played / 10)


if __name__ == "__main__":
    sys.exit(main())
