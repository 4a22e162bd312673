"""The map in the programs that people open it with, and the map of a real city."""

import re
import shutil
import unittest

from support import pdf
from support.browser import Browser, needs_chromium
from support.grounds import firm, loose
from support.maps import MapTest, cache_tiles, centre, plain_png, tiles_around
from support.program import ROOT, SHARED, needs_shared

MARKUP = "<img src=x onerror=document.title=1></script><b>B-1"


class Readers(MapTest):
    def setUp(self):
        super().setUp()
        self.write("a.csv", f"測点,{MARKUP}\n" + loose(position=centre(0, 0)))
        self.write("b.csv", firm(position=centre(0, 8)))
        self.write("ekijo.ini", f"[job]\nname = {MARKUP}\n[scenario.tremor]\namax_gal = 20\n")
        cache_tiles(self.out, dict.fromkeys(tiles_around(centre(0, 4), 14, 1), plain_png(240, 240, 240)))
        self.run_and_draw()

    @unittest.skipUnless(shutil.which("ogrinfo"), "gdal-bin is not installed")
    def test_gdal_reads_the_cells_and_the_lots(self):
        cells = pdf.tool("ogrinfo", "-ro", "-al", "-where", "medium_rank_evidence = 'surveyed' AND medium_rank = 'C'",
                         self.map / "hazard.geojson").decode()
        for part in ("Geometry: Polygon", "Feature Count: 1\n", "mesh (String) = 5440000011", "medium_pl: Real",
                     "POLYGON ((140 36,140.003125 36"):
            self.assertIn(part, cells.replace(".0 ", " ").replace(".0,", ","))
        lots = pdf.tool("ogrinfo", "-ro", "-al", self.out / "lots.geojson").decode()
        for part in ("Geometry: Point", "Feature Count: 2\n", "rank (String) = C"):
            self.assertIn(part, lots)

    @needs_chromium
    def test_the_page_works_from_disk(self):
        def spot(row, column):
            return page.value(f"map.latLngToContainerPoint({list(centre(row, column))})")

        def opened(row, column):
            page.value("map.closePopup(); 0")
            page.click(**spot(row, column))
            return page.text(".cell")

        def colour(row, column):
            return page.value("""(({x, y}) => [...document.querySelectorAll("#map canvas")].map(tile => {
                const box = tile.getBoundingClientRect();
                return tile.getContext("2d").getImageData(x - box.x + 8, y - box.y + 8, 1, 1).data;
            }).find(pixel => pixel[3]).slice(0, 3).join())(%s)""" % spot(row, column))

        with Browser() as page:
            page.open(self.map / "index.html")
            self.assertEqual(colour(0, 0), "150,28,60")
            self.assertRegex(opened(0, 0), "(?s)Surveyed: C.*Boring " + re.escape(MARKUP))
            self.assertEqual(page.text("#job"), MARKUP)
            self.assertEqual(page.value("document.querySelectorAll('.cell img, aside img').length"), 0)
            self.assertIn("Liquefaction hazard map", page.value("document.title"))

            page.choose("scenario", 2)
            self.assertIn("20 gal", page.text("#shaking"))
            self.assertIn("Surveyed: A", page.text(".cell"))
            self.assertEqual(colour(0, 0), "201,235,255")
            page.choose("scenario", 1)
            page.choose("measure", 1)
            self.assertIn("20 < PL", page.text("#legend"))
            self.assertRegex(opened(0, 7), r"(?s)Estimated: PL = 0.*Nearest\s+282 m")
            self.assertRegex(opened(0, 4), "(?s)No data.*does not mean safe")

            self.assertIn("Geospatial Information Authority", page.text(".leaflet-control-attribution"))
            self.assertTrue(any("/tiles/14-" in url for url in page.requests()))
            self.assertEqual([url for url in page.requests() if not url.startswith((self.map.as_uri(), "data:"))], [])
            self.assertEqual(page.faults(), [])


@needs_shared
class City(MapTest):
    def test_the_manual_gives_the_accuracy_that_is_measured(self):
        self.job = SHARED / "corpus/city"
        self.run_job("--no-pdf", "--out", self.out)
        rows = re.findall(r"^\| `(\w+)` \|.*\| (\d+) \(\d+ %\) \| (\d+) \| (\d+) \|$", (ROOT / "docs/maps.md").read_text(), re.M)
        self.assertEqual(len(rows), 4)
        for method, *figures in rows:
            self.draw("--out", self.out, "--set", f"map.estimate={method}")
            found = self.collection["accuracy"][0]
            self.assertEqual([str(found[key]) for key in ("right", "too_safe", "worst_as_best")], figures, method)
        self.assertEqual(pdf.faults(self.map / "hazard.pdf"), [])
