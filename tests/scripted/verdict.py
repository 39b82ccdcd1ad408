"""Whether two implementations' answers to a script are as near each other as OpenGL allows."""
import math
import re
from collections.abc import Iterator, Sequence

import numpy

from dice import RANGES
from player import SIZE
from queries import FRAME
from script import ENUMS, values

PLANES = dict(zip(FRAME, [("colour", "u1", 4), ("depth", "f4", 1e-4), ("stencil", "u1", 0)]))  # with the tolerance
EDGE_PIXELS = 12  # may fall either side of an edge
STRAY_PIXELS = 4  # may be unlike all their neighbours in the other picture
THIN_WORDS = {"GL_POINTS", "GL_LINES", "GL_LINE_STRIP", "GL_LINE_LOOP", "GL_POINT", "GL_LINE"}
FEEDBACK_SIZES = {"GL_2D": 2, "GL_3D": 3, "GL_3D_COLOR": 7, "GL_3D_COLOR_TEXTURE": 11, "GL_4D_COLOR_TEXTURE": 12}

Plane = numpy.ndarray[tuple[int, int, int], numpy.dtype[numpy.float64]]


def strays(picture: Plane, other: Plane, tolerance: float) -> int:
    """Counts the pixels that lie outside the range of the nine around them in the other picture."""
    padded = numpy.pad(other, ((1, 1), (1, 1), (0, 0)), "edge")
    around = numpy.stack([padded[y:y + SIZE, x:x + SIZE] for y in range(3) for x in range(3)])
    return int(((picture < around.min(0) - tolerance) | (picture > around.max(0) + tolerance)).any(2).sum())


def plane_difference(line: str, expected: bytes, got: bytes, thin: bool) -> str:
    """Points and lines may be a pixel out of place."""
    _, code, tolerance = PLANES[line]
    a, b = (numpy.frombuffer(answer, code).astype(float).reshape(SIZE, SIZE, -1) for answer in (expected, got))
    wrong = (abs(a - b) > tolerance).any(2)
    stray = max(strays(a, b, tolerance), strays(b, a, tolerance))
    if stray <= STRAY_PIXELS + thin * 2 * STRAY_PIXELS and (thin or wrong.sum() <= EDGE_PIXELS):
        return ""
    y, x = numpy.argwhere(wrong)[wrong.sum() // 2]
    return f"{wrong.sum()} pixels differ, {stray} stray; at {x}, {y}: {b[y, x].tolist()} for {a[y, x].tolist()}"


def feedback_summary(answer: bytes, vertex_size: int) -> list[float]:
    """The buffer with each run of polygons reduced to its area: how polygons are split is left open."""
    numbers, summary, area = numpy.frombuffer(answer, "f4").tolist(), [], 0.0
    counts = {ENUMS["GL_POINT_TOKEN"]: 1, ENUMS["GL_LINE_TOKEN"]: 2, ENUMS["GL_LINE_RESET_TOKEN"]: 2}
    while numbers[0]:
        token = numbers.pop(0)
        if token == ENUMS["GL_POLYGON_TOKEN"]:
            length = int(numbers.pop(0)) * vertex_size
            xs, ys = numbers[0:length:vertex_size], numbers[1:length:vertex_size]
            area += abs(sum(xs[i - 1] * ys[i] - xs[i] * ys[i - 1] for i in range(len(xs)))) / 2
        else:
            length = counts[token] * vertex_size if token in counts else 1
            summary += [round(area) / 100, counts.get(token, 0), *numbers[:length]]
            area = 0
        del numbers[:length]
    return [*summary, round(area) / 100]


def comparable(line: str, answer: bytes) -> Sequence[float]:
    if line == "kept selection":
        return values("out:uint", answer)
    return feedback_summary(answer, FEEDBACK_SIZES[line.split()[1]]) if line.startswith("kept") else values(line,
                                                                                                            answer)


def near(line: str, a: float, b: float) -> bool:
    if (a, b) in ((-2**31, 2**31 - 1), (0, 2**32 - 1)):
        return True  # Mesa overflows
    kind = line.partition("out:")[2].partition("*")[0]
    if line.startswith(("glReadPixels", "glGetTexImage")) and "GL_STENCIL_INDEX" not in line:
        return abs(a - b) <= max(RANGES.get(kind, 1) / 100, 1 if kind in RANGES else 0)
    if line.startswith("glGetQueryObject"):
        return abs(a - b) <= EDGE_PIXELS + a / 10
    if re.match(r"glGetIntegerv \w+_MATRIX", line):
        return True  # Mesa scales these as if they were colours
    if re.match(r"glGet\w+ GL_STENCIL\w+MASK", line) and a == 255:
        return b == 255 or b >= 2**31 - 1  # all ones, of any width
    if re.match(r"glGet(Light|Material|TexGen|TexEnv|TexParameter)iv", line) and abs(a) < 1000 and abs(b) == abs(a) + 1:
        return True  # Mesa truncates
    if isinstance(a, int) and isinstance(b, int):  # large ones are scaled fractions
        return a == b or max(abs(a), abs(b)) > 2**17 and abs(a - b) < 2**24
    return math.isclose(a, b, rel_tol=1e-3, abs_tol=0.011 if line.startswith("kept") else 0.005)


def differences(script: list[str], expected: list[bytes], got: list[bytes], exact: bool) -> Iterator[tuple[str, str]]:
    """What differs, and how."""
    thin = any(THIN_WORDS.intersection(line.split()[1:3]) for line in script)
    in_feedback = False
    for line, theirs, ours in zip(script, expected, got):
        counts_feedback = in_feedback and line == "glRenderMode GL_RENDER"
        in_feedback = line == "glRenderMode GL_FEEDBACK" or in_feedback and not counts_feedback
        if theirs == ours or counts_feedback and not exact:
            continue
        if line in PLANES:
            how = plane_difference(line, theirs, ours, thin) or "a little" * exact
            if how:
                yield PLANES[line][0], how
            continue
        a, b = comparable(line, theirs), comparable(line, ours)
        if exact or len(a) != len(b) or not all(near(line, *pair) for pair in zip(a, b)):
            at = next((i for i, pair in enumerate(zip(a, b)) if not near(line, *pair)), 0) // 16 * 16
            got_part, expected_part = ([round(x, 4) for x in side[at:at + 16]] for side in (b, a))
            yield line.partition(" out:")[0], f"from value {at}: {got_part} for {expected_part}"
