"""The same vertices and matrices give the same depth on every path, or multipass games flicker."""
import unittest

import player
import random_state as state
from dice import Dice
from queries import FRAME
from random_draws import POLYGONS, shape
from script import array, call

SECOND_PASSES = [
    [],
    ["glEnable GL_LIGHTING", "glEnable GL_LIGHT0", "glLightModeli GL_LIGHT_MODEL_TWO_SIDE 1"],
    ["glEnable GL_FOG", "glFogi GL_FOG_DISTANCE_MODE_NV GL_EYE_RADIAL_NV", "glShadeModel GL_FLAT"],
    ["glTexImage2D GL_TEXTURE_2D 0 GL_RGB 1 1 0 GL_RGB GL_UNSIGNED_BYTE ubyte:1,2,3", "glEnable GL_TEXTURE_2D",
     "glEnable GL_TEXTURE_GEN_S", "glEnable GL_ALPHA_TEST", "glEnable GL_BLEND"]]


def paths(mode: str, points: list[list[float]]) -> dict[str, list[str]]:
    count, data = len(points), array("float", [number for point in points for number in point[:3]])
    immediate = [call("glBegin", mode), *(call("glVertex3f", *point[:3]) for point in points), "glEnd"]
    client = ["glEnableClientState GL_VERTEX_ARRAY", "glBindBuffer GL_ARRAY_BUFFER 0",
              f"glVertexPointer 3 GL_FLOAT 0 keep:{data}"]
    buffer = ["glEnableClientState GL_VERTEX_ARRAY", "glBindBuffer GL_ARRAY_BUFFER 1",
              call("glBufferData", "GL_ARRAY_BUFFER", 12 * count, data, "GL_STATIC_DRAW"),
              "glVertexPointer 3 GL_FLOAT 0 0"]
    draw = call("glDrawArrays", mode, 0, count)
    padding = ["glBegin GL_TRIANGLES", *["glVertex3f 0 0 0"] * 900, "glEnd"]  # covers nothing, and makes a list large
    return {"immediate": immediate, "arrays": [*client, draw], "buffer": [*buffer, draw],
            "elements": [*client,
                         call("glDrawElements", mode, count, "GL_UNSIGNED_SHORT", array("ushort", range(count)))],
            "array elements": [*client, immediate[0], *(call("glArrayElement", i) for i in range(count)), "glEnd"],
            "list": ["glNewList 1 GL_COMPILE", *immediate, "glEndList", "glCallList 1"],
            "large list": ["glNewList 1 GL_COMPILE", *padding, *immediate, "glEndList", "glCallList 1"],
            "arrays in a list": [*client, "glNewList 1 GL_COMPILE", draw, "glEndList", "glCallList 1"],
            "after other matrices": ["glPushMatrix", "glScalef 0 0 0", *immediate, "glPopMatrix", *immediate]}


class Invariance(unittest.TestCase):
    def test_depth_is_the_same_on_every_path(self) -> None:
        with player.brume() as brume:
            for seed in range(12):
                dice = Dice(seed, portable=False)
                mode = dice.enum(POLYGONS)
                routes = paths(mode, shape(dice, mode))
                view = ["glEnable GL_DEPTH_TEST", *state.camera(dice), state.nudge(dice), state.nudge(dice)]
                depths = {}
                brume.play(view)
                for number, extra in enumerate(SECOND_PASSES):
                    for name, calls in routes.items():
                        script = ["glClear GL_DEPTH_BUFFER_BIT", "glPushAttrib GL_ALL_ATTRIB_BITS", *extra, *calls]
                        depths[name, number] = brume.play([*script, "glPopAttrib", FRAME[1]], fresh=False)[-1]
                first = depths["immediate", 0]
                self.assertGreater(len(set(first)), 50, "the polygon is out of view")
                self.assertEqual([key for key, depth in depths.items() if depth != first], [], f"seed {seed}")
