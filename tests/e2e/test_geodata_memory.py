"""Large files in landform/ and hazard/ are read in little memory."""

import itertools
import json
import subprocess
import sys
import unittest

from support.program import ENVIRONMENT, PROGRAM, SANITIZED, JobTest
from support.services import CHANCES, feature, mesh_code, square
from support.shaking import OSAKA, cells
from support.workbooks import zipped

LAT, LON = 35.6375, 139.8812
MEBIBYTE = 1 << 20
# A child's peak starts from its parent's size, so a small process stands between.
MEASURE = "import resource, subprocess, sys; subprocess.run(sys.argv[1:], check=True); print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)"


def polygon_files(size):
    """GeoJSON texts of about so many bytes by their shape, each ending in an old river bed around the lot."""
    def repeated(item):
        return ",".join([item] * (size // (len(item.encode()) + 1)))

    def one(kind, coordinates, more=""):
        return f'{{"properties":{{{more}"code":10503}},"geometry":{{"type":"{kind}","coordinates":[{coordinates}]}}}}'

    shapes = {"small features": lambda: repeated(json.dumps(feature(square(36.1, 140.1), code=10503))),
              "one long ring": lambda: one("Polygon", f"[{repeated('[140.123456,36.123456]')}]"),
              "shortest corners": lambda: one("Polygon", f"[{repeated('[1,2]')}]"),
              "shortest triangles": lambda: one("MultiPolygon", repeated("[[[0,0],[1,0],[0,1]]]")),
              "empty polygons": lambda: one("MultiPolygon", repeated("[],[[[0,0]]]")),
              "many properties": lambda: one("Polygon", "", repeated('"code":""') + ","),
              "one long text": lambda: one("Polygon", "", f'"name":"{repeated("㍿")}",')}
    last = json.dumps(feature(square(LAT, LON), landform="旧河道"))
    return ((name, f'{{"features":[{make()},{last}]}}') for name, make in shapes.items())


@unittest.skipIf(SANITIZED, "the sanitizer holds memory of its own")
class Memory(JobTest):
    def setUp(self):
        super().setUp()
        self.write("lots.csv", f"lot_id,lat,lon\nA,{LAT},{LON}\n")
        self.bare_bytes = self.peak_bytes("A")

    def peak_bytes(self, expected):
        said = subprocess.run([sys.executable, "-S", "-c", MEASURE, PROGRAM, "check", self.job, "--explain"], env=ENVIRONMENT,
                              capture_output=True, text=True, check=True).stdout
        self.assertIn(expected, said)
        return 1024 * int(said.split()[-1])

    def test_geojson_of_any_shape_takes_under_five_times_its_size(self):
        for shape, text in polygon_files(16 * MEBIBYTE):
            with self.subTest(shape):
                size = self.write("landform/p.geojson", text).stat().st_size
                self.assertLess(self.peak_bytes("landform 旧河道") - self.bare_bytes, 4.7 * size)

    def test_the_rows_of_a_hazard_file_are_not_kept(self):
        """Two million cells: even four bytes for each would be seen."""
        tails = ["".join(digits) for digits in itertools.product("01234567", "01234567", *["0123456789"] * 2, "1234", "1234")]
        text = f"# CODE,{cells(CHANCES)}\n" + "".join(
            f"{first}{tail},1,1,0,0\n" for first in range(4930, 4950) for tail in tails) + f"{mesh_code(LAT, LON)},{cells(OSAKA)}\n"
        for name, content in (("a.csv", text), ("a.zip", zipped({"a.csv": text}))):
            with self.subTest(name):
                path = self.write(f"hazard/{name}", content)
                self.assertLess(self.peak_bytes("shaking 0.9, 0.73, 0.3, 0.04") - self.bare_bytes, 4 * MEBIBYTE)
                path.unlink()
