"""A lit, textured and fogged landscape, as brume draws it and as the driver's own profile does."""
import math
import subprocess
import unittest

import player
from differential import FAILURES
from script import array, call


def height(x: float, z: float) -> float:
    return 3 * math.sin(x / 7) * math.cos(z / 9) - 8


def landscape() -> list[str]:
    texels = [255 - 90 * ((i // 3 + i // 12) % 2) - 20 * (i % 3) for i in range(48)]
    script = ["glClearColor 0.7 0.75 0.8 1", "glClear GL_COLOR_BUFFER_BIT|GL_DEPTH_BUFFER_BIT",
              "glEnable GL_DEPTH_TEST",
              "glMatrixMode GL_PROJECTION", "glFrustum -0.6 0.6 -0.8 0.4 1 200", "glMatrixMode GL_MODELVIEW",
              "glLightfv GL_LIGHT0 GL_POSITION float:0.5,1,0.3,0", "glColor3f 0.5 0.9 0.4",
              "glFogfv GL_FOG_COLOR float:0.7,0.75,0.8,1",
              "glTexParameteri GL_TEXTURE_2D GL_GENERATE_MIPMAP 1",
              call("glTexImage2D GL_TEXTURE_2D 0 GL_RGB 4 4 0 GL_RGB GL_UNSIGNED_BYTE", array("ubyte", texels)),
              *(f"glEnable GL_{name}" for name in "LIGHTING LIGHT0 COLOR_MATERIAL NORMALIZE TEXTURE_2D FOG".split())]
    for near in range(-2, -120, -6):
        script.append("glBegin GL_QUAD_STRIP")
        for x in range(-72, 73, 6):
            for z in (near, near - 6):
                y = height(x, z)
                script += [call("glNormal3f", y - height(x + 1, z), 1, y - height(x, z + 1)),
                           call("glTexCoord2f", x / 12, z / 12),
                           call("glFogCoordf", 15 * (-5 - y)), call("glVertex3f", x, y, z)]
        script.append("glEnd")
    return [*script, "glEnable GL_BLEND", "glBlendFunc GL_SRC_ALPHA GL_ONE_MINUS_SRC_ALPHA", "glColor4f 1 0.2 0.1 0.6",
            "glTranslatef 0 0 -30", "glRotatef 50 0 1 0", "glRectf -9 -9 9 5"]


class FoggedScenes(unittest.TestCase):
    def test_each_mode_and_source(self) -> None:
        FAILURES.mkdir(parents=True, exist_ok=True)
        with player.driver() as driver, player.brume() as brume:
            for mode in ("LINEAR", "EXP", "EXP2"):
                for source in ("FRAGMENT_DEPTH", "FOG_COORD"):
                    fog = [f"glFogi GL_FOG_MODE GL_{mode}", f"glFogi GL_FOG_COORD_SRC GL_{source}",
                           "glFogf GL_FOG_DENSITY 0.02", "glFogf GL_FOG_START 10", "glFogf GL_FOG_END 90"]
                    *pictures, heat_map = (FAILURES / f"{mode}-{source}.{kind}.png".lower()
                                           for kind in ("reference", "brume", "heat"))
                    for side, picture in zip((driver, brume), pictures):
                        side.play([*fog, *landscape(), f"picture {picture}"])
                    diff = subprocess.run([player.BRUME, "diff", *pictures, "--tolerance", "2", "--max-percent", "0.1",
                                           "-o", heat_map], capture_output=True, text=True)
                    self.assertEqual(diff.returncode, 0, f"{diff.stdout}{diff.stderr}see {heat_map}")
                    for path in (*pictures, heat_map):
                        path.unlink(missing_ok=True)
