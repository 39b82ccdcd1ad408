"""The rules of brume diff --renderers, each on a picture made for it."""
import random
import unittest
from typing import Any

from PIL import Image

from diff_runner import CommandTest, Page

Box = tuple[int, int, int, int]
SIZE = (160, 120)


def grey(*marks: tuple[Box, int], size: tuple[int, int] = SIZE) -> Any:
    """Ground of 100, with boxes of (x, y, width, height) in other shades."""
    picture = Image.new("L", size, 100)
    for (x, y, width, height), shade in marks:
        picture.paste(shade, (x, y, x + width, y + height))
    return picture


def texture() -> Any:
    return Image.frombytes("L", SIZE, random.Random(1).randbytes(SIZE[0] * SIZE[1])).point(lambda v: 80 + v // 4)


class RegionsTest(CommandTest):
    def worst(self, a: Any, b: Any, *options: str) -> Any:
        """The worst region's box, or None; the same both ways round."""
        a.save(self.root / "a.png")
        b.save(self.root / "b.png")
        found = self.results(None, "a.png", "b.png", "--renderers", *options)["b.png"]
        self.assertEqual(self.results(None, "b.png", "a.png", "--renderers", *options)["a.png"],
                         found | {"name": "a.png"})
        self.assertEqual(found["result"], "different" if found["wrong_regions"] else "same")
        return tuple(found["worst_region"].values())[:4] if found["wrong_regions"] else None

    def test_one_pixel_out_is_forgiven_and_two_are_not(self) -> None:
        line = grey(((20, 10, 1, 50), 255))
        self.assertIsNone(self.worst(line, grey(((21, 11, 1, 50), 255))))
        self.assertIsNone(self.worst(line, grey(((20, 10, 2, 50), 178))))
        self.assertEqual(self.worst(line, grey(((22, 10, 1, 50), 255))), (20, 10, 1, 50))

    def test_a_whole_picture_may_move_by_one_pixel(self) -> None:
        slope = Image.linear_gradient("L").resize((40, 40))
        for picture in (texture(), slope, grey(((0, 0, 160, 1), 255))):
            width, height = picture.size
            self.assertIsNone(self.worst(picture.crop((0, 0, width - 1, height - 1)),
                                         picture.crop((1, 1, width, height))))

    def test_the_smallest_marks_that_fail(self) -> None:
        self.assertIsNone(self.worst(grey(), grey(((9, 9, 3, 1), 255), ((30, 9, 1, 3), 0))))
        self.assertEqual(self.worst(grey(), grey(((9, 9, 2, 2), 255))), (9, 9, 2, 2))
        for length, expected in ((7, None), (8, (9, 9, 8, 1))):
            marked = texture()
            marked.paste(255, (9, 9, 9 + length, 10))
            self.assertEqual(self.worst(texture(), marked), expected)

    def test_a_faint_mark_must_be_larger(self) -> None:
        self.assertIsNone(self.worst(grey(), grey(((9, 9, 20, 1), 105))))
        self.assertEqual(self.worst(grey(), grey(((9, 9, 60, 1), 105))), (9, 9, 60, 1))

    def test_a_tint_shows_through_a_texture(self) -> None:
        tinted = texture()
        tinted.paste(texture().crop((40, 30, 56, 46)).point(lambda value: value + 8), (40, 30))
        x, y, width, height = self.worst(texture(), tinted)
        self.assertTrue(40 <= x <= 44 and 30 <= y <= 34 and 52 <= x + width <= 56 and 42 <= y + height <= 46)

    def test_tolerance_is_the_rounding_that_is_forgiven(self) -> None:
        for size in (SIZE, (1, 1), (2, 30)):
            whole = (0, 0, *size)
            self.assertIsNone(self.worst(grey(size=size), grey((whole, 103), size=size)))
            self.assertEqual(self.worst(grey(size=size), grey((whole, 104), size=size)), whole)
            self.assertEqual(self.worst(grey(size=size), grey((whole, 101), size=size), "--tolerance", "0"), whole)

    def test_max_percent_and_size_still_count(self) -> None:
        self.assertIsNone(self.worst(grey(), grey(*(((x, 50, 1, 1), 255) for x in range(0, 160, 4)))))
        self.diff(1, "a.png", "b.png", "--renderers", "--max-percent", "0.2")
        grey(size=(160, 121)).save(self.root / "b.png")
        self.assertIn("sizes are", self.diff(1, "a.png", "b.png", "--renderers", "-o", "heat.png").stdout)

    def test_each_output_says_where(self) -> None:
        self.worst(grey(), grey(((10, 10, 3, 3), 255), ((70, 50, 6, 4), 255), ((120, 90, 1, 1), 255)))
        printed = self.diff(1, "a.png", "b.png", "--renderers", "-o", "heat.png", "--report", "page.html").stdout
        self.assertIn("different: 2 wrong regions, the worst 6x4 at 70,50; ", printed)
        page = Page(self.root / "page.html")
        self.assertIn(printed.strip(), page.text)
        close_up_of_b = page.pictures()[4].convert("L")
        self.assertEqual(close_up_of_b.tobytes(), grey(((24, 24, 6, 4), 255), size=(54, 52)).tobytes())
        with Image.open(self.root / "heat.png") as heat:
            framed = [(x, y) for x in range(160) for y in range(120) if heat.getpixel((x, y)) == (0, 255, 0, 255)]
            self.assertEqual((min(framed), max(framed)), ((66, 46), (79, 57)))
            self.assertEqual([heat.getpixel(place)[0] == 255 for place in ((10, 10), (120, 90))], [True, False])

    def test_the_worst_pair_is_that_with_the_worst_region(self) -> None:
        for folder in "xy":
            (self.root / folder).mkdir()
        for name, marks in {"1.png": [((x, y, 2, 2), 255) for x in range(5, 150, 5) for y in (5, 10)],
                            "2.png": [((70, 50, 6, 4), 255)]}.items():
            grey().save(self.root / "x" / name)
            grey(*marks).save(self.root / "y" / name)
        self.diff(1, "x", "y", "--renderers", "-o", "worst.png")
        self.diff(1, "x/2.png", "y/2.png", "--renderers", "-o", "second.png")
        self.diff(0, "worst.png", "second.png")


if __name__ == "__main__":
    unittest.main()
