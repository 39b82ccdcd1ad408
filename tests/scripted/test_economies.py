"""What brume saves the driver, in texels and in programs, changes no answer."""
import re
import struct
import unittest

import player
from differential import CLEAR
from queries import FRAME

DRIVERS = ([], ["--driver=es", "--disable=all"])
QUAD = [CLEAR, "glBegin GL_QUADS", *(line for x, y in ((-1, -1), (1, -1), (1, 1), (-1, 1))
                                     for line in (f"glTexCoord2f {x + 0.5} {y + 0.5}", f"glVertex2f {x} {y}")), "glEnd"]
TEXTURING = ["glBindTexture GL_TEXTURE_2D 1", "glEnable GL_TEXTURE_2D", "glPixelStorei GL_UNPACK_ALIGNMENT 1",
             "glTexParameteri GL_TEXTURE_2D GL_TEXTURE_MIN_FILTER GL_NEAREST",
             "glTexParameteri GL_TEXTURE_2D GL_TEXTURE_MAG_FILTER GL_NEAREST"]
LEVELS = [f"glGetTexImage GL_TEXTURE_2D {level} GL_RGBA GL_UNSIGNED_BYTE out:ubyte*16" for level in (0, 1)]


def statistic(name: str, script: list[str], *options: str) -> int:
    with player.brume("--stats", "--no-cache", *options, **player.no_drawing()) as brume:
        brume.play([*script, "glFinish"])
    found = re.search(name + r": (\d+)", brume.messages)
    assert found, brume.messages
    return int(found[1])


class Economies(unittest.TestCase):
    def check_against_driver(self, scripts: list[list[str]]) -> None:
        with player.driver() as driver:
            expected = [driver.play(script) for script in scripts]
        for options in DRIVERS:
            with player.brume(*options) as brume:
                for script, answers in zip(scripts, expected):
                    for at, (ours, theirs) in enumerate(zip(brume.play(script), answers, strict=True)):
                        worst = max((abs(a - b) for a, b in zip(ours, theirs, strict=True)), default=0)
                        self.assertLessEqual(worst, 1, (options, script[:at + 1]))

    def test_alpha_textures_keep_their_texels_when_they_are_widened(self) -> None:
        copy = ["glCopyTexSubImage2D GL_TEXTURE_2D 0 1 1 0 0 1 1"]
        attach = ["glBindFramebufferEXT GL_FRAMEBUFFER 1",
                  "glFramebufferTexture2DEXT GL_FRAMEBUFFER GL_COLOR_ATTACHMENT0 GL_TEXTURE_2D 1 0",
                  "glBindFramebufferEXT GL_FRAMEBUFFER 0"]
        look = [*QUAD, FRAME[0], *LEVELS]
        self.check_against_driver([
            [*TEXTURING, "glClearColor 0.2 0.4 0.6 0.8",
             "glTexParameteri GL_TEXTURE_2D GL_TEXTURE_WRAP_S GL_CLAMP_TO_BORDER",
             "glTexParameterfv GL_TEXTURE_2D GL_TEXTURE_BORDER_COLOR float:0.8,0.6,0.4,0.2",
             f"glTexImage2D GL_TEXTURE_2D 0 {base} 2 2 0 {base} GL_UNSIGNED_BYTE ubyte:8,40,80,120,160,200,240,16",
             "glTexSubImage2D GL_TEXTURE_2D 0 0 1 1 1 GL_RGBA GL_UNSIGNED_BYTE ubyte:32,64,96,128",
             "glGenerateMipmapEXT GL_TEXTURE_2D", *look, CLEAR, *widen, *look]
            for base in ("GL_ALPHA", "GL_LUMINANCE_ALPHA") for widen in (copy, attach)])

    def test_an_upload_costs_the_bytes_that_were_given(self) -> None:
        for options in DRIVERS:
            start = statistic("bytes uploaded", TEXTURING, *options)
            for base, size in (("GL_ALPHA", 1), ("GL_LUMINANCE", 1), ("GL_LUMINANCE_ALPHA", 2)):
                upload = f"glTexImage2D GL_TEXTURE_2D 0 {base} 4 4 0 {base} GL_UNSIGNED_BYTE zeros"
                self.assertEqual(statistic("bytes uploaded", [*TEXTURING, upload], *options) - start, 16 * size)

    def test_packed_words_expand_to_bytes(self) -> None:
        texels = "ubyte:" + ",".join(map(str, struct.pack("<8H", *range(0x1234, 0xFFFF, 0x1F3D))))
        self.check_against_driver([
            [*TEXTURING, f"glTexImage2D GL_TEXTURE_2D 0 {kept} 2 2 0 GL_{order} GL_UNSIGNED_{packing} {texels}",
             LEVELS[0]] for kept in ("GL_RGBA8", "GL_RGB8")
            for order, packing in (("RGB", "SHORT_5_6_5"), ("RGBA", "SHORT_4_4_4_4"), ("BGRA", "SHORT_1_5_5_5_REV"),
                                   ("BGRA", "INT_8_8_8_8_REV"), ("BGRA", "INT_8_8_8_8"))])

    def test_a_program_with_highlights_and_a_clip_plane_draws_without_them(self) -> None:
        draw = [*QUAD, FRAME[0]]
        script = ["glEnable GL_LIGHTING", "glEnable GL_LIGHT0", "glClipPlane GL_CLIP_PLANE0 double:1,0,0,0",
                  "glEnable GL_CLIP_PLANE0", "glMaterialfv GL_FRONT GL_SPECULAR float:0.1,0,0,1", *draw,
                  "glMaterialfv GL_FRONT GL_SPECULAR float:0,0,0,1", *draw, "glDisable GL_CLIP_PLANE0", *draw,
                  "glEnable GL_LIGHT1", *draw, "glEnable GL_CLIP_PLANE0", *draw]
        self.check_against_driver([script])
        self.assertEqual(statistic("programs built", script), 2)
