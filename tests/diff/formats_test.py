"""brume diff on the screenshots that games save. Pillow writes the files, or they are put together by hand."""
import io
import os
import random
import struct
import subprocess
import unittest
from typing import Any

from PIL import Image

from diff_runner import CommandTest

# An odd width, so that rows are padded, and runs of one colour, so that RLE has both kinds of packet.
WIDTH, HEIGHT = 13, 7
NOISE = Image.frombytes("RGBA", (WIDTH, HEIGHT), random.Random(1).randbytes(4 * WIDTH * HEIGHT))
NOISE.paste((200, 30, 10, 255), (2, 1, 11, 3))
RGB = NOISE.convert("RGB")
GREY = NOISE.convert("L")
PALETTE = RGB.quantize(40)
PRIMARIES = RGB.point(lambda value: 255 * (value > 127))
SMOOTH = RGB.resize((61, 45), Image.Resampling.BICUBIC)


def saved(picture: Any, kind: str = "PNG", **options: Any) -> bytes:
    file = io.BytesIO()
    picture.save(file, kind, **options)
    return file.getvalue()


def bmp(pixels: bytes, bits: int, height: int = -HEIGHT, size: int = 40, masks: tuple[int, ...] = (), gap: int = 0,
        width: int = WIDTH) -> bytes:
    header = struct.pack(f"<IiiHHI20x{len(masks)}I", size, width, height, 1, bits, 3 if masks else 0, *masks)
    header = header.ljust(size, b"\0") + bytes(gap)
    return b"BM" + struct.pack("<I4xI", 14 + len(header) + len(pixels), 14 + len(header)) + header + pixels


def tga(pixels: bytes, bits: int, flags: int = 0x20, size: tuple[int, int] = (WIDTH, HEIGHT)) -> bytes:
    return struct.pack("<BBB9xHHBB", 4, 0, 2, *size, bits, flags) + b"game" + pixels


def sixteen_bits(masks: tuple[int, int, int], padding: int) -> bytes:
    return b"".join(b"".join(struct.pack("<H", sum(mask for mask, on in zip(masks, PRIMARIES.getpixel((x, y))) if on))
                             for x in range(WIDTH)) + bytes(padding) for y in range(HEIGHT))


def lossless_files() -> dict[str, tuple[bytes, Any]]:
    """Each file, and the picture that it stands for."""
    bgr0 = RGB.tobytes("raw", "BGRX")
    masks = (0xFF0000, 0xFF00, 0xFF, 0xFF000000)
    rgb555, rgb565 = (0x7C00, 0x3E0, 0x1F), (0xF800, 0x7E0, 0x1F)
    size = b"%d %d" % RGB.size
    files = {
        "top-down-zero-alpha.bmp": (bmp(bgr0, 32), RGB),
        "gap.bmp": (bmp(bgr0, 32, gap=300), RGB),
        "555.bmp": (bmp(sixteen_bits(rgb555, 2), 16), PRIMARIES),
        "565.bmp": (bmp(sixteen_bits(rgb565, 2), 16, masks=rgb565), PRIMARIES),
        "zero-alpha.tga": (tga(bgr0, 32), RGB),
        "555.tga": (tga(sixteen_bits(rgb555, 0), 16), PRIMARIES),
        "binary.ppm": (saved(RGB, "PPM"), RGB),
        "binary.pgm": (saved(GREY, "PPM"), GREY),
        "comments.ppm": (b"P6\n# made by 1 game\n%b # size\n255\n" % size + RGB.tobytes(), RGB),
        "windows.ppm": (b"P6\r\n%b\r\n255\r\n" % size + RGB.tobytes(), RGB),
        "text.ppm": (b"P3\r\n%b\r\n255\r\n" % size + b"".join(b"%d " % value for value in RGB.tobytes()), RGB),
        "text.pgm": (b"P2 %b 255\n" % size + b"".join(b"%d\n" % value for value in GREY.tobytes()), GREY),
    }
    for most in (1023, 65535):
        samples = b"".join(struct.pack(">H", max(0, round((value - 0.3) * most / 255))) for value in RGB.tobytes())
        files[f"to-{most}.ppm"] = (b"P6 %b %d\n" % (size, most) + samples, RGB)
    for header in (56, 108, 124):
        files[f"alpha-{header}.bmp"] = (bmp(NOISE.tobytes("raw", "BGRA"), 32, size=header, masks=masks), NOISE)
        files[f"zero-alpha-{header}.bmp"] = (bmp(bgr0, 32, size=header, masks=masks), RGB)
    for picture in (NOISE, RGB, GREY, PALETTE):
        files[f"{picture.mode}.bmp"] = (saved(picture, "BMP"), picture)
        for rle in (False, True):
            for way in (-1, 1):
                files[f"{picture.mode}-{rle}{way}.tga"] = (saved(picture, "TGA", rle=rle, orientation=way), picture)
    return files


JPEG_FILES = {"baseline.jpg": saved(SMOOTH, "JPEG"), "full.JPG": saved(SMOOTH, "JPEG", subsampling=0),
              "progressive.jpeg": saved(SMOOTH, "JPEG", progressive=True),
              "grey.Jpeg": saved(SMOOTH.convert("L"), "JPEG")}


class FormatsTest(CommandTest):
    def test_each_kind_of_file_reads_as_its_picture(self) -> None:
        files = lossless_files()
        for name, (data, picture) in files.items():
            self.put(f"saved/{name}", data)
            self.put(f"meant/{name}", saved(picture.convert("RGBA")))  # a PNG, whatever its ending
        self.assertEqual(len(self.results(0, "saved", "meant")), len(files))

    def test_jpeg_reads_as_libjpeg_does_but_for_rounding(self) -> None:
        for name, data in JPEG_FILES.items():
            self.put(f"saved/{name}", data)
            self.put(f"meant/{name}", saved(Image.open(io.BytesIO(data))))
        self.assertEqual(len(self.results(0, "saved", "meant", "--tolerance", "3")), len(JPEG_FILES))

    @unittest.skipIf("UNDER_WINE" in os.environ, "Windows has no /dev/stdin")
    def test_a_pipe_is_read(self) -> None:
        self.put("a.png", saved(RGB))
        done = subprocess.run([os.environ["BRUME"], "diff", self.root / "a.png", "/dev/stdin"],
                              input=saved(RGB, "TGA"), capture_output=True)
        self.assertEqual(done.returncode, 0, done.stderr)

    def test_a_file_cut_anywhere_is_trouble_or_has_all_its_pixels(self) -> None:
        files = {name: data for name, (data, _) in lossless_files().items()} | JPEG_FILES
        for name, data in files.items():
            for length in {*range(0, len(data), 37), *range(len(data) - 30, len(data), 3), len(data) - 1}:
                self.put(f"cut/{length}-{name}", data[:length])
                self.put(f"whole/{length}-{name}", data)
        for name, file in self.results(2, "whole", "cut").items():
            length, whole = name.split("-", 1)
            spare = {"tga": 26, "bmp": 3}.get(name[-3:], 0)  # a TGA's footer, and the padding of a BMP's last row
            allowed = ["trouble", "same"] if len(files[whole]) - int(length) <= spare else ["trouble"]
            self.assertIn(file["result"], allowed, name)

    def test_a_bad_file_is_named_with_its_cause(self) -> None:
        jpeg = JPEG_FILES["baseline.jpg"]
        size = jpeg.index(b"\xff\xc0") + 5
        grey_bmp = saved(GREY, "BMP")
        self.put("a.png", saved(RGB))
        for content, cause in [
            (bmp(b"", 24, width=8193, height=-8192), "too large: 8193 x 8192"),
            (bmp(b"", 24, width=-1, height=-2 ** 31), "too large"), (bmp(b"", 24, height=0), "no pixels"),
            (grey_bmp[:30] + b"\1" + grey_bmp[31:], "RLE"),
            (tga(b"", 24, size=(65535, 2000)), "too large: 65535 x 2000"), (tga(bytes(300), 24, 0x10), "right to left"),
            (jpeg[:size] + struct.pack(">HH", 9000, 9001) + jpeg[size + 4:], "too large: 9001 x 9000"),
            (b"P6 9000 9000 255\n", "too large"), (b"P6 99999999999 1 255\n", "number"), (b"P6 1 1 0\nabc", "65535"),
            (b"P3 1 1 15 1 2 16\n", "above"), (b"P3 1 1 255 1 x 3\n", "number"),
            (b"P6\n1 1\n255\n\n\n\n".replace(b"\n", b"\r\n"), "written as text"),
            *((saved(RGB, kind), f"its format is {kind}") for kind in ("GIF", "TIFF", "PCX")),
            (b"RIFF\0\0\0\0WEBPVP8 ", "its format is WebP"),
        ]:
            self.put("bad", content)
            self.assertRegex(self.diff(2, "a.png", "bad").stderr, f"^brume: bad: .*{cause}.*\n$")

    def test_no_picture_in_a_folder_is_passed_over(self) -> None:
        kinds = {"a.BMP": "BMP", "b.tga": "TGA", "c.jpeg": "JPEG", "d.ppm": "PPM", "no-ending": "BMP", "e.dat": "TGA",
                 "f.gif": "GIF", "g.0001": "TIFF", "h.sgi": "SGI"}
        for folder, picture in (("x", RGB), ("y", PRIMARIES)):
            for name, kind in kinds.items():
                self.put(f"{folder}/{name}", saved(picture, kind))
            self.put(f"{folder}/log.txt", b"BMP files of the game are saved here\n")
        self.assertEqual({name: file["result"] for name, file in self.results(2, "x", "y").items()},
                         {name: "trouble" if name[0] in "fgh" else "different" for name in kinds})

    def test_other_endings_pair_where_there_is_no_choice(self) -> None:
        for name in ("x/one.png", "y/one.bmp", "x/two.png", "x/two.bmp", "y/two.bmp", "x/three.png", "y/three.bmp",
                     "y/three.tga", "x/frame.1", "y/frame.2"):
            self.put(name, saved(RGB, "BMP"))
        self.assertEqual({name: (file["result"], file.get("name_b"))
                          for name, file in self.results(1, "x", "y").items()},
                         {"one.png": ("same", "one.bmp"), "two.bmp": ("same", None), "two.png": ("only_in_a", None),
                          "three.png": ("only_in_a", None), "three.bmp": ("only_in_b", None),
                          "three.tga": ("only_in_b", None), "frame.1": ("only_in_a", None),
                          "frame.2": ("only_in_b", None)})
        self.assertIn("one.png and one.bmp: same", self.diff(1, "x", "y").stdout)

    def test_heat_maps_are_named_as_png_and_no_output_replaces_a_picture(self) -> None:
        self.put("x/shot.bmp", saved(RGB, "BMP"))
        self.put("y/shot.bmp", saved(GREY, "BMP"))
        self.diff(1, "x", "y", "-o", "maps")
        self.assertEqual(os.listdir(self.root / "maps"), ["shot.bmp.png"])
        self.assertIn("would change the input", self.diff(2, "x", "y", "--report", "y/shot.bmp").stderr)


if __name__ == "__main__":
    unittest.main()
