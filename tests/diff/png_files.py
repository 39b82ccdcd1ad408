"""PNG files of every kind, put together from the specification so that they owe nothing to libpng."""
import struct
import zlib
from typing import Sequence

Samples = tuple[int, ...]
Rows = list[list[Samples]]

GREY, RGB, PALETTE, GREY_ALPHA, RGBA = 0, 2, 3, 4, 6
SIGNATURE = b"\x89PNG\r\n\x1a\n"
ADAM7 = [(0, 0, 8, 8), (4, 0, 8, 8), (0, 4, 4, 8), (2, 0, 4, 4), (0, 2, 2, 4), (1, 0, 2, 2), (0, 1, 1, 2)]


def chunk(name: bytes, data: bytes) -> bytes:
    return struct.pack(">I", len(data)) + name + data + struct.pack(">I", zlib.crc32(name + data))


def header(width: int, height: int, kind: int = RGBA, depth: int = 8, interlaced: bool = False) -> bytes:
    return SIGNATURE + chunk(b"IHDR", struct.pack(">IIBBBBB", width, height, depth, kind, 0, 0, interlaced))


def scanline(pixels: Sequence[Samples], depth: int) -> bytes:
    bits = "".join(f"{sample:0{depth}b}" for pixel in pixels for sample in pixel)
    bits += "0" * (-len(bits) % 8)
    return b"\0" + int(bits, 2).to_bytes(len(bits) // 8, "big")


def png(rows: Rows, kind: int = RGBA, depth: int = 8, interlaced: bool = False, chunks: bytes = b"") -> bytes:
    passes = ADAM7 if interlaced else [(0, 0, 1, 1)]
    data = b"".join(scanline(row[x::dx], depth) for x, y, dx, dy in passes for row in rows[y::dy] if row[x::dx])
    return (header(len(rows[0]), len(rows), kind, depth, interlaced) + chunks
            + chunk(b"IDAT", zlib.compress(data)) + chunk(b"IEND", b""))
