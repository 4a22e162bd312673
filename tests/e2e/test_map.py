"""`ekijo map`: its cells, its files, and what it refuses."""

import contextlib
import fcntl
import json
import sqlite3

from support import pdf
from support.grounds import boring, firm, loose, short
from support.maps import MapTest, cache_tiles, centre, plain_png, tiles_around
from support.program import ekijo


class Cells(MapTest):
    def test_each_kind_of_evidence(self):
        self.write("a.csv", firm(position=centre(0, 0)))
        self.write("b.csv", loose(position=centre(0, 0)))
        self.write("b again.csv", loose(position=centre(0, 0)))
        self.write("c.csv", firm(position=centre(0, 10)))
        self.write("d.csv", short(position=centre(0, 5)))
        self.write("nowhere.csv", loose())
        self.run_and_draw()
        self.assertEqual([self.rank(0, column) for column in (0, 2, 3, 5, 9, 10)],
                         [("surveyed", "C"), ("estimated", "C"), ("none", None), ("none", None), ("estimated", "A"),
                          ("surveyed", "A")])
        cell = self.cell(0, 0)
        self.assertEqual((cell["mesh"], cell["surveys"], self.cell(0, 5)["surveys"]), ("5440000011", 2, 1))
        self.assertAlmostEqual(cell["medium_pl"], float(self.summary()["b"]["pl"]), delta=0.011)
        self.assertEqual((self.cell(0, 10)["large_pl_class"], self.cell(0, 9)["large_pl"]), ("none", None))
        for told in ("Surveys used: 4,", "Duplicates counted once: 1.", "lack of a position: 1."):
            self.assertIn(told, self.done.stdout)

    def test_landforms_bound_the_estimates_and_fill_the_gaps(self):
        def strip(name, west, east):
            ring = [[140 + column / 320, lat] for column, lat in
                    [(west, 35.9), (east, 35.9), (east, 36.1), (west, 36.1), (west, 35.9)]]
            return {"type": "Feature", "properties": {"landform": name},
                    "geometry": {"type": "Polygon", "coordinates": [ring]}}

        self.write("landform/town.geojson", json.dumps(
            {"type": "FeatureCollection", "features": [strip("23", -9, -1), strip("丘陵地", -1, 1), strip("旧河道", 1, 9)]}))
        self.write("hill.csv", firm(position=centre(0, 0)))
        self.run_and_draw()
        self.assertEqual([self.rank(0, column) for column in (-2, -1, 1)],  # water, hill, river bed
                         [("none", None), ("estimated", "A"), ("landform", None)])
        self.assertEqual([self.cell(0, 1)[key] for key in ("landform", "medium_grade", "large_grade")],
                         ["旧河道", "high", "very_high"])
        for language in ("en", "ja"):
            self.draw("--lang", language)
            self.assertEqual(pdf.faults(self.map / "hazard.pdf"), [])
        self.assertIn("地形のみ", pdf.text(self.map / "hazard.pdf"))

    def test_a_borrowed_boring_counts_once_where_it_is_and_as_it_was_found(self):
        self.write("borings/lent.csv", loose(position=centre(0, 0)))
        lat, lon = centre(0, 0)
        self.write("lots.csv", f"lot_id,lat,lon,fill_m,water_depth_m\nX,{lat},{lon + 0.002},6,\nY,{lat + 0.0015},{lon},,9\n")
        self.run_and_draw()
        self.assertNotIn("C", [lot["rank"] for lot in self.summary().values()])
        self.assertEqual([self.rank(0, 0), self.rank(0, 1), self.rank(1, 0)],
                         [("surveyed", "C"), ("estimated", "C"), ("estimated", "C")])
        self.assertEqual(self.cell(0, 0)["surveys"], 1)
        self.assertNotIn("Duplicates", self.done.stdout)

    def test_a_range_counts_at_its_worse_end(self):
        self.write("a.csv", boring([(40, "砂")] * 3, position=centre(0, 0)))
        self.run_and_draw()
        lot = self.summary()["a"]
        self.assertEqual((lot["rank_best"], lot["rank"], self.rank(0, 0)), ("A", "B2", ("surveyed", "B2")))
        self.assertEqual(self.cell(0, 0)["medium_pl_evidence"], "none")

    def test_own_scenarios_and_cell_sizes(self):
        self.write("a.csv", loose(position=centre(0, 0)))
        self.write("ekijo.ini", "[scenario.tremor]\namax_gal = 20\n")
        self.run_and_draw()
        self.assertEqual((self.rank(0, 0), self.rank(0, 0, "tremor")), (("surveyed", "C"), ("surveyed", "A")))
        pages = pdf.pages(self.map / "hazard.pdf")
        self.assertEqual(len(pages), 6)
        self.assertIn("tremor:Rankofdamage20gal", pages[4])
        for size, code in [(50, "54400000-0202"), (1000, "54400000")]:
            self.draw("--set", f"map.cell_m={size}")
            self.assertEqual((self.cell(0, 0)["mesh"], self.rank(0, 0)), (code, ("surveyed", "C")))

    def test_a_far_hole_is_listed_and_does_not_stretch_the_map(self):
        for column in range(3):
            self.write(f"{column}.csv", firm(position=centre(0, column)))
        self.run_and_draw()
        cells = len(self.collection["features"])
        self.write("slip.csv", "測点,B-9\n" + loose(position=(35.0, 137.0)))
        self.run_and_draw()
        self.assertEqual(len(self.collection["features"]), cells)
        self.assertRegex(self.done.stderr, "slip.csv.*far from all others")
        self.assertIn("B-9(35.0000,137.0000)", pdf.text(self.map / "hazard.pdf"))
        self.draw("--set", "map.far_km=0")
        self.assertEqual(self.collection["cell_m"], 1000)
        self.assertIn("cells of 1000 m", self.done.stderr)

    def test_the_map_says_whether_it_beats_the_guess(self):
        def verdict(is_loose):
            for cell in range(36):
                row, column = divmod(cell, 18)
                self.write(f"{cell}.csv", (loose if is_loose(row, column) else firm)(position=centre(row, column)))
            self.run_and_draw()
            return self.collection["accuracy"][0]["beats_guess"], "nobetterthanguessing" in pdf.pages(self.map / "hazard.pdf")[0]

        self.assertEqual(verdict(lambda row, column: column < 9), (True, False))
        self.assertEqual(verdict(lambda row, column: (row + column) % 2), (False, True))

    def test_the_map_follows_the_job_through_shards_and_removals(self):
        for column in range(4):
            self.write(f"{column}.csv", loose(position=centre(0, column)))
        self.run_and_draw()
        (self.job / "1.csv").unlink()
        self.run_and_draw()
        self.assertEqual(self.rank(0, 1), ("estimated", "C"))
        (self.job / "2.csv").unlink()
        for shard in ("1/2", "2/2"):
            ekijo("run", self.job, "--no-pdf", "--shard", shard)
        ekijo("merge", self.job)
        self.draw()
        self.assertEqual([self.cell(0, column)["surveys"] for column in range(4)], [1, 0, 0, 1])


class Files(MapTest):
    def test_nothing_tells_whose_lot_it_is(self):
        lat, lon = centre(0, 0)
        self.write("山田邸.csv", "測点,山田邸 No.1\n" + loose(position=(lat + 0.000123, lon)))
        self.write("lots.csv", "lot_id,owner,address,email,boring\n山田1,山田太郎,見本町7番,taro@example.com,山田邸.csv\n")
        self.run_and_draw()
        self.assertEqual(self.rank(0, 0), ("surveyed", "C"))
        written = pdf.text(self.map / "hazard.pdf") + "".join(
            path.read_text() for path in self.map.iterdir() if path.suffix != ".pdf")
        self.assertIn("Boring on a private lot", written)
        for secret in ("山田", "見本町", "taro@", "36.00116"):
            self.assertNotIn(secret, written)

    def test_the_sheet_is_whole_and_repeats_to_the_byte(self):
        self.copy_example()
        self.run_and_draw()
        for language in ("ja", "en"):
            self.draw("--lang", language, "--set", "map.credit=Borings: the town", "--set", "job.name=" + "長い名前" * 40)
            self.assertEqual(pdf.faults(self.map / "hazard.pdf"), [])
        self.assertIn("(A3)", pdf.tool("pdfinfo", self.map / "hazard.pdf").decode())
        for part in ("Mediumearthquake", "200gal", "Legend", "About1:", "Thisdoesnotmeansafe", "Borings:thetown",
                     "accuracyoftheestimatesisunknown"):
            self.assertIn(part, pdf.pages(self.map / "hazard.pdf")[0])
        versions = []
        for _ in range(2):
            self.draw()
            versions.append({path.name: path.read_bytes() for path in self.map.iterdir()})
        self.assertEqual(*versions)
        self.assertIn(b"Vladimir Agafonkin", versions[0]["leaflet-license.txt"])

    def test_a_job_may_restyle_the_page(self):
        self.write("a.csv", loose(position=centre(0, 0)))
        self.write("templates/map/map.css", "body { color: green }")
        self.run_and_draw()
        self.assertEqual((self.map / "map.css").read_text(), "body { color: green }")

    def test_new_tiles_reach_the_map_and_the_reports_near_them(self):
        credit = "国土地理院"
        self.write("near.csv", loose(position=centre(0, 0)))
        self.write("off.csv", loose(position=centre(0, 14)))
        self.run_job()
        self.assertNotIn(credit, pdf.text(self.out / "reports/near.pdf"))
        tiles = dict.fromkeys(tiles_around(centre(0, 0), 17, 1) + tiles_around(centre(0, 0), 15, 1), plain_png(0, 255, 0))
        tiles[tiles_around(centre(0, 0), 15, 1)[1]] = b"<html>not a picture"
        cache_tiles(self.out, tiles)
        for redone in (1, 0):
            self.run_job()
            self.assertIn(f"Done: {redone} lot", self.done.stdout)
        self.draw("--lang", "ja")
        for name, based in [("reports/near.pdf", True), ("reports/off.pdf", False), ("map/hazard.pdf", True)]:
            self.assertEqual(credit in pdf.text(self.out / name), based, name)
            self.assertEqual(b" 256 " in pdf.tool("pdfimages", "-list", self.out / name), based, name)
            self.assertEqual(pdf.faults(self.out / name), [])
        self.assertEqual({path.name[:3] for path in (self.map / "tiles").iterdir()}, {"15-"})
        (self.out / "geodata.sqlite").unlink()
        self.draw()
        self.assertEqual(list((self.map / "tiles").iterdir()), [])


class Refusals(MapTest):
    def refused(self, cause, *arguments):
        self.draw(*arguments, status=2)
        self.assertIn(cause, self.done.stderr)
        self.assertFalse(self.map.exists())

    def test_results_that_cannot_be_trusted(self):
        self.write("a.csv", loose(position=centre(0, 0)))
        self.refused("ekijo run")
        self.run_job("--no-pdf")
        self.refused("other settings", "--set", "medium.amax_gal=150")
        with open(self.out / ".lock") as lock:
            fcntl.flock(lock, fcntl.LOCK_EX)
            self.refused(str(self.out))
        with contextlib.closing(sqlite3.connect(self.out / "ekijo.sqlite")) as store, store:
            store.execute("UPDATE runs SET finished = NULL")
        self.refused("did not finish")

    def test_nothing_to_map_and_too_much(self):
        self.write("a.csv", loose())
        self.run_job("--no-pdf")
        self.refused("nothing to map")
        self.write("a.csv", loose(position=(26.2, 127.7)))
        self.write("b.csv", loose(position=(43.0, 141.3)))
        self.run_job("--no-pdf")
        self.refused("too wide for one map")
