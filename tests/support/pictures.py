"""PNG files of every kind that the format allows, and the pictures that poppler finds in a PDF."""

import struct
import subprocess
import zlib
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

GREY, RGB, PALETTE, GREY_ALPHA, RGBA = 0, 2, 3, 4, 6
CHANNELS = {GREY: 1, RGB: 3, PALETTE: 1, GREY_ALPHA: 2, RGBA: 4}
# A palette of one bit is left out: pdfimages gives it without its colours.
DEPTHS = {GREY: (1, 2, 4, 8, 16), RGB: (8, 16), PALETTE: (2, 4, 8), GREY_ALPHA: (8, 16), RGBA: (8, 16)}
# The first column and row of each pass of an interlaced picture, and its steps across and down.
ADAM7 = ((0, 0, 8, 8), (4, 0, 8, 8), (0, 4, 4, 8), (2, 0, 4, 4), (0, 2, 2, 4), (1, 0, 2, 2), (0, 1, 1, 2))
Chunks = Sequence[tuple[bytes, bytes]]


class Kind(NamedTuple):
    colour_type: int
    bits: int
    interlaced: bool
    clear: bool  # a tRNS chunk makes the colour of the first pixel transparent


KINDS = [Kind(colour_type, bits, interlaced, False) for colour_type, depths in DEPTHS.items() for bits in depths
         for interlaced in (False, True)]
KINDS += [Kind(GREY, 2, False, True), Kind(RGB, 8, False, True), Kind(RGB, 16, True, True), Kind(PALETTE, 4, False, True)]


def png(width: int, height: int, colour_type: int, bits: int, packed: bytes, extra: Chunks = (), interlaced: bool = False) -> bytes:
    """A file whose compressed rows are split over two chunks."""
    chunks = [(b"IHDR", struct.pack(">IIBBBBB", width, height, bits, colour_type, 0, 0, interlaced)), *extra,
              (b"IDAT", packed[:5]), (b"IDAT", packed[5:]), (b"IEND", b"")]
    return b"\x89PNG\r\n\x1a\n" + b"".join(
        struct.pack(">I", len(data)) + name + data + struct.pack(">I", zlib.crc32(name + data)) for name, data in chunks)


def plain(width: int, height: int, colour_type: int = GREY, pixel: bytes = b"\0", extra: Chunks = ()) -> bytes:
    return png(width, height, colour_type, 8, zlib.compress((b"\0" + pixel * width) * height), extra)


def filtered_row(pixels: Sequence[Sequence[int]], bits: int) -> bytes:
    """With filter 1: each byte less that of the pixel to its left."""
    digits = "".join(f"{value:0{bits}b}" for pixel in pixels for value in pixel)
    row = bytes(int(digits[at:at + 8].ljust(8, "0"), 2) for at in range(0, len(digits), 8))
    return b"\1" + bytes((byte - left) % 256 for byte, left in zip(row, bytes(max(1, len(pixels[0]) * bits // 8)) + row))


def sample(kind: Kind, width: int = 19, height: int = 11) -> tuple[bytes, bytes, bytes]:
    """A file of varied pixels; its colours as 8-bit RGB; and its opacities as 8-bit RGB greys, if it has a mask."""
    levels, widen = 2 ** min(kind.bits, 8), 257 if kind.bits == 16 else 1
    rows = [[[(x * (7 + 6 * channel) + y * 29 + x * y) % levels * widen for channel in range(CHANNELS[kind.colour_type])]
             for x in range(width)] for y in range(height)]
    data = b"".join(filtered_row(row[x::across], kind.bits)
                    for x, y, across, down in (ADAM7 if kind.interlaced else [(0, 0, 1, 1)]) for row in rows[y::down])
    pixels = [[value * 255 // (2 ** kind.bits - 1) for value in pixel] for row in rows for pixel in row]
    extra, opacities = [], []
    if kind.colour_type == PALETTE:
        palette = [[index, 255 - index, index * 40 % 256] for index in range(levels)]
        extra = [(b"PLTE", bytes(sum(palette, [])))] + [(b"tRNS", b"\0")] * kind.clear
        pixels = [[255] * 3 if kind.clear and index == 0 else palette[index] for row in rows for index, in row]
    elif kind.clear:
        extra = [(b"tRNS", bytes(2 * len(pixels[0])))]
        opacities = [255 * any(pixel) for pixel in pixels]
    elif kind.colour_type in (GREY_ALPHA, RGBA):
        pixels, opacities = [pixel[:-1] for pixel in pixels], [pixel[-1] for pixel in pixels]
    return (png(width, height, kind.colour_type, kind.bits, zlib.compress(data), extra, kind.interlaced),
            bytes(value for pixel in pixels for value in (pixel * 3)[:3]), bytes(value for value in opacities for _ in range(3)))


def in_pdf(path: Path, scratch: Path) -> list[bytes]:
    """Each picture and mask, as 8-bit RGB, as often as it is drawn."""
    subprocess.run(["pdfimages", path, scratch / "picture"], check=True)
    found = []
    for file in sorted(scratch.glob("picture-*")):
        magic, size, data = file.read_bytes().split(b"\n", 2)
        file.unlink()
        if magic == b"P4":  # a bit for each pixel, set for black, in rows of whole bytes
            width, height = map(int, size.split())
            bits, stride = "".join(f"{byte:08b}" for byte in data), 8 * len(data) // height
            found.append(b"".join(bytes([255 * (bits[y * stride + x] == "0")] * 3) for y in range(height) for x in range(width)))
        else:
            found.append(data.split(b"\n", 1)[1])
    return found
