"""The scripts that need each capability, in a browser, which has almost none. scripts/test --platform web runs it."""
import unittest

import player
from queries import FRAME
from script import values
from test_fallbacks import ALIKE, QUERY, lines

# SwiftShader places a vertex to 1/16 of a pixel, and llvmpipe to 1/256. That moves edges, and depths on a slope.
EDGES = 0.015


def share_that_differs(line: str, expected: bytes, got: bytes) -> float:
    if expected == got:
        return 0
    tolerance = 0.002 if "out:float" in line else 4 if "out:ubyte" in line and "STENCIL" not in line else 0
    pairs = list(zip(values(line, expected), values(line, got), strict=True))
    return sum(abs(a - b) > tolerance for a, b in pairs) / len(pairs)


class WebFallbacks(unittest.TestCase):
    def test_each_is_like_the_desktop(self) -> None:
        with player.brume() as desktop, player.browser() as browser:
            for name, calls in ALIKE.items():
                if name == "front_buffer":  # a canvas has one picture for both sides
                    continue
                with self.subTest(name):
                    script = [*lines(calls), *FRAME, "glGetError"]
                    for line, expected, got in zip(script, desktop.play(script), browser.play(script)):
                        self.assertLessEqual(share_that_differs(line, expected, got), EDGES, line)
                    self.assertNotIn("driver error", browser.messages)

    def test_a_query_is_visible_until_a_later_frame_knows(self) -> None:
        with player.browser() as browser:
            *draw, ask = lines(QUERY.format("2 2"))
            self.assertEqual(values(ask, browser.play([*draw, ask, "glFinish"])[-2]), (64 * 64,))
            later = (values(ask, browser.play(["glFlush", ask], fresh=False)[-1]) for _ in range(200))
            self.assertIn((0,), later)
