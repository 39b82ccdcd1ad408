"""brume diff, run as a user runs it. BRUME names the program."""
import io
import os
import random
import struct
import unittest
import zlib
from typing import Optional

from PIL import Image

from diff_runner import CommandTest, Page
from png_files import GREY, GREY_ALPHA, PALETTE, RGB, RGBA, Rows, Samples, chunk, header, png

GROUND = (100, 150, 200, 255)


def plain(width: int = 10, height: int = 10, changes: Optional[dict[tuple[int, int], Samples]] = None) -> bytes:
    return png([[(changes or {}).get((x, y), GROUND) for x in range(width)] for y in range(height)])


# Three pixels in a hundred: 2 apart in red, 40 in blue, 5 in alpha.
SPOTTED = plain(changes={(1, 0): (102, 150, 200, 255), (7, 3): (100, 150, 160, 255), (9, 9): (100, 150, 200, 250)})


class DiffTest(CommandTest):
    def setUp(self) -> None:
        super().setUp()
        self.put("a.png", plain())
        self.put("b.png", SPOTTED)

    def test_prints_the_share_and_the_largest_difference(self) -> None:
        self.assertEqual(self.diff(1, "a.png", "b.png").stdout,
                         "different: 3.00% of pixels differ (3 of 100), largest difference 40 at 7,3\n")
        self.assertEqual(self.diff(0, "a.png", "a.png").stdout,
                         "same: 0.00% of pixels differ (0 of 100), largest difference 0\n")

    def test_one_pixel_in_many_does_not_read_as_none(self) -> None:
        self.put("a.png", plain(200, 200))
        self.put("b.png", plain(200, 200, {(0, 0): (0, 0, 0, 0)}))
        self.assertIn("0.0025", self.diff(1, "a.png", "b.png").stdout)

    def test_limits_are_inclusive(self) -> None:
        for tolerance, differing in [(1, 3), (2, 2), (5, 1), (39, 1), (40, 0)]:
            found = self.results(1 if differing else 0, "a.png", "b.png", "--tolerance", str(tolerance))["b.png"]
            self.assertEqual((found["differing_pixels"], found["largest_difference"]), (differing, 40))
        self.diff(0, "a.png", "b.png", "--max-percent", "3")
        self.diff(1, "a.png", "b.png", "--max-percent", "2.99")
        self.put("c.png", plain(100, 10, {(x, 0): (0, 0, 0, 0) for x in range(7)}))
        self.put("d.png", plain(100, 10))
        self.diff(0, "c.png", "d.png", "--max-percent", "0.7")

    def test_wrong_limits_are_refused(self) -> None:
        for option, values in [("--tolerance", ["-1", "256", "1.5", "x"]), ("--max-percent", ["101", "nan", "0,5"])]:
            for value in values:
                self.assertIn(option, self.diff(2, "a.png", "b.png", f"{option}={value}").stderr)

    def test_another_size_always_differs(self) -> None:
        self.put("b.png", plain(12, 5))
        found = self.results(1, "a.png", "b.png", "--max-percent", "100", "-o", "heat.png")["b.png"]
        self.assertEqual((found["size_b"], found["pixels"], found["differing_pixels"]), ([12, 5], 110, 60))
        with Image.open(self.root / "heat.png") as heat:
            self.assertEqual((heat.size, heat.getpixel((11, 0))), ((12, 10), (255, 255, 255, 255)))

    def test_heat_map_colours_only_what_differs(self) -> None:
        self.diff(1, "a.png", "b.png", "--tolerance", "2", "-o", "heat.png")
        with Image.open(self.root / "heat.png") as heat:
            coloured = {(x, y) for x in range(10) for y in range(10) if len(set(heat.getpixel((x, y))[:3])) > 1}
            self.assertEqual(coloured, {(7, 3), (9, 9)})
            self.assertNotEqual(heat.getpixel((7, 3)), heat.getpixel((9, 9)))

    def test_every_kind_of_png_reads_as_its_rgba(self) -> None:
        dice = random.Random(1)
        kinds = {GREY: (1, [1, 2, 4, 8, 16]), GREY_ALPHA: (2, [8, 16]), RGB: (3, [8, 16]), RGBA: (4, [8, 16]),
                 PALETTE: (1, [1, 2, 4, 8])}
        for kind, (channels, depths) in kinds.items():
            for depth in depths:
                rows: Rows = [[tuple(dice.getrandbits(depth) for _ in range(channels)) for _ in range(11)]
                              for _ in range(9)]
                for keyed in {False, kind in (GREY, RGB, PALETTE)}:
                    chunks, expected = self.meaning(rows, kind, depth, keyed, dice)
                    for interlaced in (False, True):
                        name = f"{kind}-{depth}-{keyed}-{interlaced}.png"
                        self.put(f"saved/{name}", png(rows, kind, depth, interlaced, chunks))
                        self.put(f"meant/{name}", png(expected))
        self.assertEqual(len(self.results(0, "saved", "meant")), 52)

    @staticmethod
    def meaning(rows: Rows, kind: int, depth: int, keyed: bool, dice: random.Random) -> tuple[bytes, Rows]:
        """The chunks that the samples need, and the 8-bit RGBA that they then stand for."""
        if kind == PALETTE:
            colours = [(*dice.randbytes(3), dice.getrandbits(8) if keyed else 255) for _ in range(2 ** depth)]
            chunks = chunk(b"PLTE", b"".join(bytes(colour[:3]) for colour in colours))
            chunks += chunk(b"tRNS", bytes(colour[3] for colour in colours)) if keyed else b""
            return chunks, [[colours[index] for index, in row] for row in rows]
        key = rows[0][0] if keyed else ()

        def rgba(pixel: Samples) -> Samples:
            values = [round(sample * 255 / (2 ** depth - 1)) for sample in pixel]
            alpha = values.pop() if kind in (GREY_ALPHA, RGBA) else 0 if pixel == key else 255
            return (*(values * 3)[:3], alpha)

        chunks = chunk(b"tRNS", struct.pack(f">{len(key)}H", *key)) if keyed else b""
        return chunks, [[rgba(pixel) for pixel in row] for row in rows]

    def test_what_editors_add_changes_nothing(self) -> None:
        extras = (chunk(b"gAMA", struct.pack(">I", 100000)) + chunk(b"iCCP", b"broken\0\0profile")
                  + chunk(b"zTXt", b"Comment\0\0" + zlib.compress(bytes(20_000_000))) + chunk(b"prIv", b"x"))
        self.put("b.png", png([[GROUND] * 10] * 10, chunks=extras) + b"trailing bytes")
        self.assertEqual(self.diff(0, "a.png", "b.png").stderr, "")

    def test_a_bad_file_is_named_with_its_cause(self) -> None:
        good = plain()
        data = chunk(b"IDAT", zlib.compress(bytes(10))) + chunk(b"IEND", b"")
        for content, cause in [(b"", "empty"), (b"hello, world", "not a PNG"), (b"\xff\xd8\xff\xe0 JFIF", "JPEG"),
                               (good.replace(b"\r\n", b"\n"), "copied as text"), (good[:-20], "cut short"),
                               (good[:5], "cut short"), (good[:20] + b"\1" + good[21:], "CRC"),
                               (header(10, 10) + data, "Not enough image data"), (header(0, 1) + data, "IHDR"),
                               (header(8193, 8192) + data, "too large: 8193 x 8192"),
                               (header(2 ** 31 - 1, 2 ** 31 - 1) + data, "too large")]:
            self.put("bad.png", content)
            done = self.diff(2, "a.png", "bad.png")
            self.assertRegex(done.stderr, f"^brume: bad.png: .*{cause}.*\n$")
            self.assertEqual(done.stdout, "")
        self.assertIn("gone.png: No such file", self.diff(2, "gone.png", "a.png").stderr)

    def test_no_single_damaged_byte_changes_the_picture_unnoticed(self) -> None:
        for place, byte in enumerate(SPOTTED):
            self.put(f"damaged/{place}.png", SPOTTED[:place] + bytes([byte ^ 0x10]) + SPOTTED[place + 1:])
            self.put(f"whole/{place}.png", SPOTTED)
        self.assertNotIn("different", {file["result"] for file in self.results(2, "whole", "damaged").values()})

    def make_folders(self) -> None:
        for name, data in {"x/same.png": plain(), "y/same.png": plain(), "x/sub/two.PNG": plain(),
                           "y/sub/two.PNG": SPOTTED, "x/left.png": plain(), "y/right.png": plain(),
                           "x/notes.txt": b"text", "x/._same.png": b"resource fork"}.items():
            self.put(name, data)

    def test_folders_are_paired_by_name(self) -> None:
        self.make_folders()
        self.assertEqual({name: file["result"] for name, file in self.results(1, "x", "y/").items()},
                         {"same.png": "same", "sub/two.PNG": "different", "left.png": "only_in_a",
                          "right.png": "only_in_b"})
        self.assertIn("left.png: different: only in x\n", self.diff(1, "x", "y", "--tolerance", "255").stdout)
        self.assertTrue(self.diff(0, "x", "x").stdout.endswith("3 of 3 the same\n"))

    def test_trouble_in_a_folder_leaves_the_rest_compared(self) -> None:
        self.make_folders()
        self.put("y/left.png", b"damaged")
        os.mkfifo(self.root / "x/right.png")
        found = self.results(2, "x", "y")
        self.assertEqual([found[name]["result"] for name in ("left.png", "right.png", "same.png")],
                         ["trouble", "trouble", "same"])

    def test_folders_without_pictures_and_mixed_arguments_are_trouble(self) -> None:
        (self.root / "empty").mkdir()
        self.assertIn("no pictures", self.diff(2, "empty", "empty").stderr)
        self.assertIn("two pictures or two folders", self.diff(2, "a.png", "empty").stderr)

    def test_a_heat_map_under_another_ending_is_written_with_a_warning(self) -> None:
        self.assertIn("heat.jpg holds PNG data", self.diff(1, "a.png", "b.png", "-o", "heat.jpg").stderr)
        self.assertTrue((self.root / "heat.jpg").read_bytes().startswith(b"\x89PNG"))
        self.assertEqual(self.diff(1, "a.png", "b.png", "-o", "heat.PNG").stderr, "")

    def test_heat_maps_of_folders(self) -> None:
        self.make_folders()
        self.diff(1, "x", "y", "-o", "maps")
        self.diff(1, "x", "y", "-o", "worst.png")
        self.assertEqual([path.name for path in (self.root / "maps").rglob("*.*")], ["two.PNG"])
        self.diff(0, "worst.png", "maps/sub/two.PNG")

    def test_outputs_never_replace_inputs(self) -> None:
        self.make_folders()
        for arguments in [("a.png", "b.png", "-o", "./b.png"), ("a.png", "b.png", "--report", "b.png"),
                          ("x", "y", "-o", "y"), ("x", "y", "-o", "y/sub/two.PNG")]:
            self.assertIn("would change the input", self.diff(2, *arguments).stderr)
        self.assertEqual({(self.root / name).read_bytes() for name in ("b.png", "y/sub/two.PNG")}, {SPOTTED})
        self.assertIn("nowhere/heat.png", self.diff(2, "a.png", "b.png", "-o", "nowhere/heat.png").stderr)

    def test_report_holds_both_pictures_and_the_heat_map(self) -> None:
        self.diff(1, "a.png", "b.png", "--report", "page.html", "-o", "heat.png")
        shown = [picture.tobytes() for picture in Page(self.root / "page.html").pictures()]
        files = [io.BytesIO((self.root / name).read_bytes()) for name in ("a.png", "b.png", "heat.png")]
        self.assertEqual(shown, [Image.open(file).tobytes() for file in files])

    def test_file_names_stay_text(self) -> None:
        name = "<script>alert('é') &amp; \"><iframe src=x>.png"
        for each in (name, "\x1b[2Jnew\nline.png", os.fsdecode(b"latin\xe9.png")):
            self.put(f"<u>/{each}", plain())
            self.put(f"y/{each}", SPOTTED)
        printed = self.diff(1, "<u>", "y", "--report", "page.html").stdout
        page = Page(self.root / "page.html")
        self.assertIn(name, page.text)
        self.assertFalse(page.tags & {"script", "iframe", "u"})
        self.assertIn("\\x1b[2Jnew\\x0aline.png", printed)
        self.assertIn(name, self.results(1, "<u>", "y"))


if __name__ == "__main__":
    unittest.main()
