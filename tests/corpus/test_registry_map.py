"""A real 地図XML, against ElementTree and GDAL."""

import shutil
import subprocess
import zipfile
from xml.etree import ElementTree

from support.program import SHARED, JobTest, ekijo, needs_shared

MAP = SHARED / "examples/parcels/12103-0400-76.zip"
SHAPES = "{http://www.moj.go.jp/MINJI/tizuzumen}"


def corners_of_the_one_parcel():
    with zipfile.ZipFile(MAP) as archive:
        root = ElementTree.fromstring(archive.read(archive.namelist()[0]))
    by_id = {node.get("id"): node for node in root.iter()}
    starts = [by_id[next(by_id[side.get("idref")].iter(SHAPES + "GM_PointRef.point")).get("idref")]
              for side in root.iter(SHAPES + "GM_CompositeCurve.generator")]
    return [tuple(float(point.findtext(f".//{SHAPES}{axis}")) for axis in "YX") for point in starts]


@needs_shared
class RegistryMap(JobTest):
    def test_its_parcel_has_the_area_and_centre_of_its_corners(self):
        corners = corners_of_the_one_parcel()
        sides = list(zip(corners, corners[1:] + corners))
        crosses = [a[0] * b[1] - b[0] * a[1] for a, b in sides]
        centre = [sum((a[axis] + b[axis]) * cross for (a, b), cross in zip(sides, crosses)) / 3 / sum(crosses) for axis in (0, 1)]
        lon, lat, _ = map(float, subprocess.run(["gdaltransform", "-s_srs", "EPSG:6677", "-t_srs", "EPSG:6668"], input="{} {}".format(*centre),
                                                capture_output=True, text=True, check=True).stdout.split())
        shutil.copy(MAP, self.job)
        done = ekijo("check", self.job, "--explain", "--lang", "en")
        self.assertIn(f'parcel "194-1", {abs(sum(crosses)) / 2:.2f} m²', done.stdout + done.stderr)
        [row] = self.run_job("--no-pdf").values()
        self.assertEqual((row["lot_id"], row["address"], row["position_source"]), ("194-1", "千葉市稲毛区作草部町194-1", "parcel"))
        self.assertAlmostEqual(float(row["lat"]), lat, delta=2e-7)
        self.assertAlmostEqual(float(row["lon"]), lon, delta=2e-7)
