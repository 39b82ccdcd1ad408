"""Materials and colours that change from vertex to vertex, or within a list, against the lighting equation."""
import unittest

import player
from differential import CLEAR
from script import values
from test_fallbacks import lines, shader

# With no light at all, a vertex has the colour that it emits. A unit is a pixel.
SET_UP = [CLEAR, "glOrtho 0 64 0 64 -1 1", "glShadeModel GL_FLAT",
          "glLightModelfv GL_LIGHT_MODEL_AMBIENT float:0,0,0,1"]
LIT = "glEnable GL_LIGHTING"
CELLS = 320  # more than a batch has rows for


def shade(cell: int) -> float:
    return (cell * 7 % 50 + 1) / 51


def emit(cell: int) -> str:
    return f"glMaterialfv GL_FRONT GL_EMISSION float:{shade(cell)},0,0,1"


def corner(cell: int, right: int, up: int) -> str:
    return f"glVertex2f {cell % 64 + right} {cell // 64 + up}"


def quads(cells: int, place: int) -> list[str]:
    """One primitive, with a change of material before that vertex of each quad."""
    calls = ["glBegin GL_QUADS"]
    for cell in range(cells):
        vertices = [corner(cell, *offset) for offset in [(0, 0), (1, 0), (1, 1), (0, 1)]]
        calls += [*vertices[:place], emit(cell), "glColor3f 0.4 0 0", *vertices[place:]]
    return [*calls, "glEnd"]


def strips(cells: int) -> list[str]:
    calls = []
    for first in range(0, cells, 64):
        calls += ["glBegin GL_QUAD_STRIP", corner(first, 0, 0), corner(first, 0, 1)]
        for cell in range(first, first + 64):
            calls += [emit(cell), corner(cell, 1, 0), corner(cell, 1, 1)]
        calls.append("glEnd")
    return calls


def listed(calls: list[str], name: int = 1) -> list[str]:
    return [f"glNewList {name} GL_COMPILE", *calls, "glEndList"]


class Materials(unittest.TestCase):
    def expect(self, brume: player.Player, calls: list[str], query: str, expected: list[float]) -> None:
        *_, answer, error = brume.play([*SET_UP, *calls, query, "glGetError"])
        self.assertFalse(any(error))
        got = values(query, answer)
        self.assertTrue(all(abs(a - b) <= 1 / 255 for a, b in zip(got, expected, strict=True)), got)

    def expect_reds(self, brume: player.Player, calls: list[str], reds: list[float]) -> None:
        size = f"{min(len(reds), 64)} {max(len(reds) // 64, 1)}"
        self.expect(brume, calls, f"glReadPixels 0 0 {size} GL_RED GL_FLOAT out:float*{len(reds)}", reds)

    def test_each_vertex_has_its_own(self) -> None:
        shades = [shade(cell) for cell in range(CELLS)]
        with player.brume() as brume:
            for name, calls in [("between quads", quads(CELLS, 0)), ("within quads", quads(CELLS, 2)),
                                ("within strips", strips(CELLS))]:
                with self.subTest(name):
                    self.expect_reds(brume, [LIT, *calls], shades)
                    self.expect_reds(brume, [*listed(calls), LIT, "glCallList 1"], shades)
                    self.expect_reds(brume, [*listed(calls), LIT, "glCallList 1", CLEAR, "glCallList 1"], shades)

    def test_a_list_obeys_the_state_of_its_call(self) -> None:
        made = listed(quads(64, 0))
        tracking = ["glColorMaterial GL_FRONT GL_EMISSION", "glEnable GL_COLOR_MATERIAL"]
        with player.brume() as brume:
            self.expect_reds(brume, [*made, "glCallList 1"], [0.4] * 64)
            self.expect_reds(brume, [*made, LIT, *tracking, "glCallList 1"], [0.4] * 64)

    def test_a_fragment_shader_reads_each_material_of_a_list(self) -> None:
        calls = [call for cell in range(64) for call in (emit(cell), f"glRectf {cell} 0 {cell + 1} 1")]
        used = lines(shader("FRAGMENT", "void main() { gl_FragColor = gl_FrontMaterial.emission; }"))
        with player.brume() as brume:
            self.expect_reds(brume, [*listed(calls), LIT, *used, "glCallList 1"], [shade(cell) for cell in range(64)])

    def test_a_black_highlight_adds_nothing_however_long_the_normal(self) -> None:
        calls = [LIT, "glEnable GL_LIGHT0", "glMaterialf GL_FRONT GL_SHININESS 128", "glNormal3f 0 0 -4",
                 "glMaterialfv GL_FRONT GL_DIFFUSE float:0.1,0,0,1"]
        for cell, color in enumerate(["1,0,0,1", "0,0,0,1"]):
            calls += [f"glMaterialfv GL_FRONT GL_SPECULAR float:{color}", f"glRectf {cell} 0 {cell + 1} 1", "glFlush"]
        with player.brume() as brume:
            self.expect_reds(brume, calls, [1, 0.4])

    def test_the_last_values_stay(self) -> None:
        with player.brume() as brume:
            for calls in [quads(64, 0), [*listed(quads(64, 0)), "glCallList 1"]]:
                for before in [[], [LIT]]:
                    drawn = [*before, *calls]
                    self.expect_reds(brume, [*drawn, LIT, "glRectf 0 0 1 1"], [shade(63)])
                    self.expect(brume, drawn, "glGetFloatv GL_CURRENT_COLOR out:float*4", [0.4, 0, 0, 1])
                    self.expect(brume, drawn, "glIsEnabled GL_COLOR_MATERIAL", [0])

    def test_a_listed_colour_lasts_until_something_sets_another(self) -> None:
        with player.brume() as brume:
            for between, red in [("glTranslatef 0 0 0", 0.4), ("glCallList 2", 0.8), ("glPopAttrib", 0.2),
                                 ("glCallLists 1 GL_UNSIGNED_BYTE ubyte:2", 0.8)]:
                with self.subTest(between):
                    self.expect_reds(brume, [*listed(["glColor3f 0.4 0 0", between, "glRectf 0 0 1 1"]),
                                             *listed(["glColor3f 0.8 0 0"], 2), "glColor3f 0.2 0 0",
                                             "glPushAttrib GL_CURRENT_BIT", "glCallList 1"], [red])
