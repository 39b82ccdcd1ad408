"""Draws that brume keeps or merges once they are repeated, beside the driver's compatibility profile."""
import re
import unittest

import player
from queries import FRAME
from script import array
from test_fallbacks import image, lines
from verdict import differences


def cells(side: float) -> str:
    """The corners of 15 quads, side by side."""
    corners = ((0, 0), (1, 0), (1, 1), (0, 1))
    return array("float", [n for i in range(60) for x, y in [corners[i % 4]]
                           for n in ((i // 4 % 5 + x) * side, (i // 20 + y) * side)])


BUFFERS = ("glEnableClientState GL_VERTEX_ARRAY; glEnable GL_LIGHTING; glEnable GL_LIGHT0;"
           + "".join(f"glBindBuffer GL_ARRAY_BUFFER {n};"
                     f"glBufferData GL_ARRAY_BUFFER 480 {cells(n / 32)} GL_STATIC_DRAW;" for n in (1, 2))
           + "glBindBuffer GL_ELEMENT_ARRAY_BUFFER 3;"
           f"glBufferData GL_ELEMENT_ARRAY_BUFFER 60 {array('ubyte', range(60))} GL_STATIC_DRAW;")


def crowd(draw: str = "glDrawArrays GL_QUADS 0 60", between: str = "") -> str:
    """36 draws of two buffers, some in a row, each in its own place and some in their own colour."""
    return "".join(f"glLoadIdentity; glTranslatef {i % 6 * 5 / 16 - 1} {i // 6 / 4 - 1} 0;"
                   f"glMaterialfv GL_FRONT GL_DIFFUSE float:{i // 5 % 2},{i // 3 / 12},1,1;"
                   f"glBindBuffer GL_ARRAY_BUFFER {1 + i // 4 % 2}; glVertexPointer 2 GL_FLOAT 0 0; {draw};"
                   + between * (i == 20) for i in range(36))


ELEMENTS = "glDrawElements GL_QUADS 60 GL_UNSIGNED_BYTE 0"
QUAD = ("glBegin GL_QUADS; glTexCoord2f 0 0; glVertex2f 0 0; glTexCoord2f 1 0; glVertex2f 0.5 0; glTexCoord2f 1 1;"
        "glVertex2f 0.5 0.5; glTexCoord2f 0 1; glVertex2f 0 0.5; glEnd;")
SCRIPTS = {
    "arrays": BUFFERS + crowd(),
    "elements": BUFFERS + crowd(ELEMENTS),
    "new vertices": BUFFERS + crowd(between=f"glBufferSubData GL_ARRAY_BUFFER 0 480 {cells(1 / 64)};"),
    "new storage": BUFFERS + crowd(between=f"glBufferData GL_ARRAY_BUFFER 480 {cells(-1 / 32)} GL_STREAM_DRAW;"),
    "new indices": BUFFERS + crowd(ELEMENTS,
                                   f"glBufferSubData GL_ELEMENT_ARRAY_BUFFER 0 40 {array('ubyte', [0] * 40)};"),
    "a name used again": BUFFERS + crowd(between="glDeleteBuffers 1 uint:2; glBindBuffer GL_ARRAY_BUFFER 2;"
                                                 f"glBufferData GL_ARRAY_BUFFER 480 {cells(1 / 64)} GL_STATIC_DRAW;"),
    "fog that changes": BUFFERS + "glEnable GL_FOG; glFogi GL_FOG_COORD_SRC GL_FOG_COORD; glFogCoordf 1;"
                        + crowd(between="glFogfv GL_FOG_COLOR float:1,0,0,1;"),
    "texture matrices": image("GL_RGB") + "glEnable GL_TEXTURE_2D;" + "".join(
        f"glLoadIdentity; glTranslatef {i % 4 / 2 - 1} {i // 4 / 2 - 1} 0; glMatrixMode GL_TEXTURE;"
        + ("glLoadIdentity;", "glTranslatef 0.25 0 0;", "", "glScalef 2 0.5 1;", "glRotatef 90 0 0 1;")[i % 5]
        + f"glMatrixMode GL_MODELVIEW; {QUAD}" + "glFlush;" * (i == 8) for i in range(16)),
}


class RepeatedDraws(unittest.TestCase):
    def test_they_are_drawn_as_the_driver_draws_them(self) -> None:
        with player.driver() as driver, player.brume("--debug") as core, player.brume(**player.ES_ONLY) as embedded:
            for name, calls in SCRIPTS.items():
                script = [*lines(calls), FRAME[0], "glGetError"]
                expected = driver.play(script)
                self.assertGreater(len(set(expected[-2])), 4, name)
                for side in (core, embedded):
                    with self.subTest(name, es=side is embedded):
                        self.assertEqual(dict(differences(script, expected, side.play(script), exact=False)), {})
                        self.assertNotIn("driver error", side.messages)

    def test_a_later_pass_has_the_depth_of_the_first(self) -> None:
        draw = "glDrawArrays GL_TRIANGLES 0 60;"
        with player.brume() as brume:
            for kind, name in [("byte", "GL_BYTE"), ("ubyte", "GL_UNSIGNED_BYTE")]:
                first = (f"glBindBuffer GL_ARRAY_BUFFER 1; glBufferData GL_ARRAY_BUFFER 180 "
                         f"{array(kind, [37 * i * i % 101 for i in range(180)])} GL_STATIC_DRAW;"
                         f"glEnableVertexAttribArray 0; glVertexAttribPointer 0 3 {name} 1 0 0;"
                         f"glEnable GL_DEPTH_TEST; glRotatef 33 1 2 3; {draw}")
                later = "glDepthFunc GL_EQUAL;" + f"glClear GL_COLOR_BUFFER_BIT; {draw}" * 3
                once, again = (brume.play([*lines(calls), FRAME[0]])[-1] for calls in (first, first + later))
                with self.subTest(kind):
                    self.assertIn(255, once)
                    self.assertTrue(once == again)

    def counts(self, calls: str) -> dict[str, int]:
        with player.brume("--stats", "--no-cache") as brume:
            brume.play([*lines(calls), "glFinish"])
        return {label: int(count) for label, count in re.findall(r"brume: ([a-z ]+): (\d+)", brume.messages)}

    def test_a_second_crowd_takes_one_call_and_sends_no_vertex(self) -> None:
        first = BUFFERS + crowd() + "glFlush;"
        once, twice = self.counts(first), self.counts(first + crowd())
        self.assertEqual(twice["draws out"] - once["draws out"], 1)
        self.assertLess(twice["bytes uploaded"] - once["bytes uploaded"], 36 * 480)
        self.assertIn(twice["driver calls"] - once["driver calls"], range(1, 12))

    def test_texture_matrices_end_no_batch(self) -> None:
        self.assertEqual(self.counts(SCRIPTS["texture matrices"])["draws out"], 2)


if __name__ == "__main__":
    unittest.main()
