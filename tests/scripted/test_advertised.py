"""What brume advertises is there, and the options only ever lower it."""
import re
import unittest

import player
from script import COMMANDS, FEATURES, call, required


def advertised(*options: str, **environment: str) -> tuple[str, set[str]]:
    with player.brume(*options, **environment) as brume:
        return brume.string("GL_VERSION")[:3], set(brume.string("GL_EXTENSIONS").split())


class Advertised(unittest.TestCase):
    def test_every_entry_point_is_built(self) -> None:
        header = next(player.BUILD.glob("**/brume/gl_calls.h")).read_text()
        declared = set(re.findall(r"\bgl[A-Z]\w+", header))
        with player.brume() as brume:
            names = required(brume.features(), "command")
            self.assertIn("glFogCoordPointerEXT", names)
            self.assertEqual([name for name in names if name not in declared], [])
            # Between Begin and End nearly every call is refused before it can do harm.
            calls = [call(name, *("zeros" if "*" in p.type else 0 for p in COMMANDS[name][1:])) for name in names]
            brume.play([part for line in calls for part in ("glBegin GL_POINTS", line, "glEnd")])
            self.assertNotIn("is not supported", brume.messages)

    def test_an_entry_point_that_is_not_built_says_so_once(self) -> None:
        with player.brume() as brume:
            brume.play(["glResetMinmax GL_MINMAX"] * 2)
            self.assertEqual(len(re.findall("glResetMinmax is not supported", brume.messages)), 1, brume.messages)

    def test_the_core_profile_does_not_show_through(self) -> None:
        version, extensions = advertised()
        self.assertEqual(version, "2.1")
        self.assertLessEqual({"GL_EXT_fog_coord", "GL_NV_fog_distance"}, extensions)
        self.assertEqual(extensions - set(FEATURES) - {"GL_EXT_texture_edge_clamp", "GL_EXT_texture_rectangle"}, set())
        self.assertNotIn("GL_ARB_uniform_buffer_object", extensions)
        self.assertLess(len(" ".join(extensions)), 4096)

    def test_gl_version_only_lowers(self) -> None:
        _, everything = advertised()
        for wanted, given in (("1.1", "1.1"), ("1.5", "1.5"), ("2.0", "2.0"), ("3.3", "2.1")):
            version, extensions = advertised("--gl-version", wanted)
            self.assertEqual(version, given)
            self.assertLessEqual(extensions, everything)
        self.assertEqual(advertised(BRUME_GL_VERSION="1.3")[0], "1.3")

    def test_max_extension_year_only_lowers(self) -> None:
        by_year = {year: advertised("--max-extension-year", str(year))[1] for year in (1998, 2001, 2003, 2100)}
        self.assertEqual(by_year[2100], advertised()[1])
        self.assertEqual(by_year[2001], advertised(BRUME_MAX_EXTENSION_YEAR="2001")[1])
        for earlier, later, newcomer in ((1998, 2001, "GL_ARB_texture_env_combine"),
                                         (2001, 2003, "GL_ARB_vertex_buffer_object"),
                                         (2003, 2100, "GL_EXT_framebuffer_blit")):
            self.assertLess(by_year[earlier], by_year[later])
            self.assertIn(newcomer, by_year[later] - by_year[earlier])
        self.assertIn("GL_ARB_multitexture", by_year[1998])
