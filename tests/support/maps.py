"""Jobs to map, and what their maps hold."""

import contextlib
import json
import math
import sqlite3
import struct
import zlib

from support.program import JobTest, ekijo


def centre(row, column):
    """Of a 250 m cell, counted from 36° N, 140° E."""
    return round(36 + (row + 0.5) / 480, 7), round(140 + (column + 0.5) / 320, 7)


def plain_png(red, green, blue):
    def chunk(kind, data):
        return struct.pack(">I", len(data)) + kind + data + struct.pack(">I", zlib.crc32(kind + data))

    return (b"\x89PNG\r\n\x1a\n" + chunk(b"IHDR", struct.pack(">IIBBBBB", 256, 256, 8, 2, 0, 0, 0))
            + chunk(b"IDAT", zlib.compress((b"\0" + bytes([red, green, blue]) * 256) * 256)) + chunk(b"IEND", b""))


def tiles_around(position, zoom, reach):
    lat, lon = position
    x = int((lon + 180) / 360 * 2**zoom)
    y = int((1 - math.asinh(math.tan(math.radians(lat))) / math.pi) / 2 * 2**zoom)
    steps = range(-reach, reach + 1)
    return [(zoom, x + across, y + down) for across in steps for down in steps]


def cache_tiles(out, pictures):
    """Leaves {(z, x, y): file} in an output folder as `ekijo fetch` would."""
    out.mkdir(exist_ok=True)
    with contextlib.closing(sqlite3.connect(out / "geodata.sqlite")) as cache, cache:
        cache.executescript("PRAGMA application_id = 0x656B6764; PRAGMA user_version = 1; CREATE TABLE IF NOT EXISTS"
                            " answers (service, question, fetched_on, answer, PRIMARY KEY (service, question))")
        cache.executemany("REPLACE INTO answers VALUES ('base_map', ?, '2026-01-01', ?)",
                          [("/".join(map(str, tile)), picture) for tile, picture in pictures.items()])


class MapTest(JobTest):
    def draw(self, *arguments, status=0):
        """Maps the job in English."""
        self.done = ekijo("map", self.job, "--lang", "en", *arguments, status=status)
        self.map = self.out / "map"
        if status == 0:
            self.collection = json.loads((self.map / "hazard.geojson").read_text())

    def run_and_draw(self, *arguments):
        self.run_job("--no-pdf", *arguments)
        self.draw(*arguments)

    def cell(self, row, column):
        lat, lon = centre(row, column)
        for feature in self.collection["features"]:
            (west, south), _, (east, north) = feature["geometry"]["coordinates"][0][:3]
            if south <= lat < north and west <= lon < east:
                return feature["properties"]
        return None

    def rank(self, row, column, scenario="medium"):
        cell = self.cell(row, column)
        return cell[f"{scenario}_rank_evidence"], cell[f"{scenario}_rank"]
