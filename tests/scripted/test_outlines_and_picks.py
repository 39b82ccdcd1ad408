"""Outlines and picks are the same whichever way their vertices come, and wide lines follow the specification."""
import math
import random
import unittest

import player
from differential import CLEAR
from queries import FRAME
from script import array, call, values

# Sixteen slanted cells. Every third winds the other way, and the last column is cut by the view volume.
CELLS = [[(-0.91 + 0.53 * (i % 4) + 0.37 * u + 0.03 * v, -0.87 + 0.43 * (i // 4) + 0.31 * v + 0.05 * u, i / 20 - u / 4)
          for u, v in ((0, 0), (1, 0), (1, 1), (0, 1))[::-1 if i % 3 == 0 else 1]] for i in range(16)]
POINTS = [point for cell in CELLS for point in cell]
MODES = ["GL_TRIANGLES", "GL_QUADS", "GL_TRIANGLE_STRIP", "GL_QUAD_STRIP", "GL_POLYGON"]
# It clips nothing, but an outline under a plane is assembled by the shader.
IDLE_PLANE = ["glClipPlane GL_CLIP_PLANE0 double:0,0,0,1", "glEnable GL_CLIP_PLANE0"]
LIT = ["glEnable GL_LIGHTING", "glEnable GL_LIGHT0", "glLightModeli GL_LIGHT_MODEL_TWO_SIDE 1"]


def routes(mode: str, flagged: bool = False) -> dict[str, tuple[list[str], list[str]]]:
    """For each, what it needs first, and the draw."""
    count, data = len(POINTS), array("float", [number for point in POINTS for number in point])
    flags = [int(i % 5 > 0) for i in range(count)]
    immediate = [call("glBegin", mode), *(line for point, flag in zip(POINTS, flags) for line in
                                          [call("glEdgeFlag", flag)] * flagged + [call("glVertex3f", *point)]), "glEnd"]
    enable = ["glEnableClientState GL_VERTEX_ARRAY"]
    if flagged:
        enable += ["glEnableClientState GL_EDGE_FLAG_ARRAY", f"glEdgeFlagPointer 0 keep:{array('ubyte', flags)}"]
    client = [*enable, f"glVertexPointer 3 GL_FLOAT 0 keep:{data}"]
    buffer = [*enable, "glBindBuffer GL_ARRAY_BUFFER 1",
              call("glBufferData GL_ARRAY_BUFFER", 12 * count, data, "GL_STATIC_DRAW"),
              "glVertexPointer 3 GL_FLOAT 0 0"]
    draw = [call("glDrawArrays", mode, 0, count)]
    indexed = [call("glDrawElements", mode, count, "GL_UNSIGNED_BYTE", array("ubyte", range(count)))]
    return {"immediate": ([], immediate), "arrays": (client, draw), "buffer": (buffer, draw),
            "elements": (client, indexed),
            "list": (["glNewList 1 GL_COMPILE", *immediate, "glEndList"], ["glCallList 1"])}


def often(draw: list[str]) -> list[str]:
    """Enough times for a mesh to be made, to become resident, and to be drawn as instances."""
    return [line for i in range(12) for line in ["glLoadIdentity", call("glTranslatef", i / 97, i / 61, 0), *draw]]


def diamond_exit(start: list[float], end: list[float], width: int) -> dict[tuple[int, int], float]:
    """The fragments of a wide line, each with how far along the line its column is."""
    flips = abs(end[0] - start[0]) < abs(end[1] - start[1])
    (ax, ay), (bx, by) = ((point[flips], point[not flips] - (width - 1) / 2) for point in (start, end))
    fragments = {}
    for x in range(player.SIZE):
        along = (x + 0.5 - ax) / (bx - ax)
        y = math.floor(ay + along * (by - ay))
        has_start, has_end = (abs(u - x - 0.5) + abs(v - y - 0.5) < 0.5 for u, v in ((ax, ay), (bx, by)))
        if (0 <= along <= 1 or has_start) and not has_end:
            fragments |= {(row, x) if flips else (x, row): along for row in range(y, y + width)}
    return fragments


class OutlinesAndPicks(unittest.TestCase):
    def test_a_wide_line_leaves_diamonds_and_keeps_its_colours_in_place(self) -> None:
        dice = random.Random(1)
        with player.brume() as brume:
            brume.play([])
            for width in [2, 3, 4] * 20:
                # Slopes of a third keep the line away from ties.
                start = [dice.randrange(20, 40) + (dice.randrange(5) + nudge) / 5 for nudge in (0.25, 0.5)]
                reach = dice.choice([-9.6, -3.6, 4.2, 7.8])
                run = [reach, reach / dice.choice([-3, 3])][::dice.choice([-1, 1])]
                end = [start[0] + run[0], start[1] + run[1]]
                picture = brume.play([
                    CLEAR, call("glLineWidth", width), "glBegin GL_LINES",
                    "glColor3f 1 1 0", call("glVertex2f", *(n / 32 - 1 for n in start)),
                    "glColor3f 1 0 0", call("glVertex4f", *(2 * (n / 32 - 1) for n in end), 0, 2), "glEnd", FRAME[0]],
                    fresh=False)[-1]
                greens = {(i % player.SIZE, i // player.SIZE): picture[4 * i + 1]
                          for i in range(player.SIZE**2) if picture[4 * i]}
                expected = diamond_exit(start, end, width)
                self.assertEqual(set(greens), set(expected), (start, end, width))
                for pixel, along in expected.items():
                    self.assertAlmostEqual(greens[pixel], 255 * min((1 - along) / (1 - along / 2), 1), delta=2)

    def test_an_outline_of_plain_lines_is_the_assembled_one(self) -> None:
        states = [[], ["glEdgeFlag 0"], ["glEnable GL_CULL_FACE", *LIT],
                  ["glEnable GL_CULL_FACE", "glFrontFace GL_CW"], ["glEnable GL_CULL_FACE", "glCullFace GL_FRONT"]]
        cases = [(mode, state, False) for mode in MODES for state in states] + [(mode, [], True) for mode in MODES]
        with player.brume() as brume:
            brume.play([])
            for mode, state, flagged in cases:
                def picture(first: list[str], draw: list[str]) -> list[bytes]:
                    return brume.play([
                        "glPushAttrib GL_ALL_ATTRIB_BITS", "glPushClientAttrib GL_CLIENT_VERTEX_ARRAY_BIT", *first,
                        *often(draw), CLEAR, "glEnable GL_DEPTH_TEST", "glPolygonMode GL_FRONT_AND_BACK GL_LINE",
                        *state, *often(draw), "glPopClientAttrib", "glPopAttrib", *FRAME[:2]], fresh=False)[-2:]

                ways = routes(mode, flagged)
                expected = picture(IDLE_PLANE, ways["immediate"][1])
                self.assertTrue(any(expected[0]) or state, "nothing is drawn")
                for name, (first, draw) in ways.items():
                    self.assertTrue(picture(first, draw) == expected, (mode, state, flagged, name))

    def test_picks_are_those_of_the_driver(self) -> None:
        # In view, beside it, cut by the near plane, round it, and between two cells.
        places = ["0 0 0 1", "3 0 0 1", "0 0 -0.9 1", "0 0 0 3", "-0.1 0 0 40"]
        states = [[], ["glEnable GL_CULL_FACE"], ["glPolygonMode GL_FRONT_AND_BACK GL_LINE"], ["glDepthRange 0.8 0.3"],
                  ["glClipPlane GL_CLIP_PLANE0 double:-1,-1,0,-0.5", "glEnable GL_CLIP_PLANE0"]]
        with player.driver() as driver, player.brume() as brume:
            for mode, state in [*(("GL_QUADS", state) for state in states), ("GL_LINE_LOOP", []), ("GL_POINTS", [])]:
                def hits(side: player.Player, first: list[str], draw: list[str]) -> list[float]:
                    script = [*first, *state, "glSelectBuffer 64 keep:hex:" + "00" * 256, "glRenderMode GL_SELECT",
                              "glPushName 0"]
                    for name, place in enumerate(places * 2):
                        *shift, scale = place.split()
                        script += [call("glLoadName", name), "glLoadIdentity", call("glTranslatef", *shift),
                                   call("glScalef", scale, scale, 1), *draw]
                    answers = side.play([*script, "glRenderMode GL_RENDER", "kept selection"])
                    return list(values("out:uint", answers[-1]))

                ways = routes(mode)
                expected = hits(driver, *ways["immediate"])
                self.assertTrue(any(expected))
                for route, way in ways.items():
                    for i, (ours, theirs) in enumerate(zip(hits(brume, *way), expected)):
                        self.assertAlmostEqual(ours, theirs, delta=2**14 if i % 4 in (1, 2) else 0,
                                               msg=(mode, state, route, i))
