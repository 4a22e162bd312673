"""Parcels in each format, and which lot each goes to."""

import gzip
import json
import re

from support import grounds, pdf, site, workbooks
from support.parcels import geojson, map_xml, rectangle, sima
from support.program import JobTest, ekijo, read_csv

EAST, NORTH = 51000.0, -33000.0
TWO = {"101-1": rectangle(EAST, NORTH), "101-2": rectangle(EAST + 12, NORTH)}
# Their centres, by gdaltransform from EPSG:6677.
CENTRES = {"101-1": (35.70130365, 140.39697363), "101-2": (35.70130303, 140.39710623)}


class ParcelTest(JobTest):
    def judge(self, *arguments, status=0):
        return self.run_job("--no-pdf", "--lang", "en", *arguments, status=status)

    def areas(self, *arguments, status=0):
        """The area that each lot was given, by --explain."""
        done = ekijo("check", self.job, "--explain", "--lang", "en", *arguments, status=status)
        return {lot: float(area) for area, lot in re.findall(r'", ([\d.]+) m²: lot (\S+),', done.stdout + done.stderr)}

    def codes(self):
        return {(row["lot_id"], row["code"]) for row in self.problems() if "parcel" in row["code"]}

    def assert_at(self, row, position):
        self.assertAlmostEqual(float(row["lat"]), position[0], delta=2e-7)
        self.assertAlmostEqual(float(row["lon"]), position[1], delta=2e-7)


class Formats(ParcelTest):
    def test_each_gives_the_same_lots(self):
        self.write("ekijo.ini", "[job]\nplane_zone = 9\n")
        self.write("101-1.csv", grounds.loose())
        for name, content in (("parcels.geojson", geojson(TWO)), ("parcels.json", geojson(TWO, "EPSG:2451", key="地番")),
                              ("parcels.geojson.gz", gzip.compress(geojson(TWO).encode())), ("図面/parcels_1.SIM", sima(TWO).encode("cp932")),
                              ("any.xml", map_xml(TWO)), ("map.zip", workbooks.zipped({"a.xml": map_xml(TWO)}))):
            with self.subTest(name):
                path = self.write(name, content)
                rows = self.judge()
                self.assertEqual(self.areas(), {"101-1": 180, "101-2": 180})
                self.assertEqual({lot: (row["rank"], row["position_source"]) for lot, row in rows.items()},
                                 {"101-1": ("C", "parcel"), "101-2": ("C", "parcel")})
                for lot, position in CENTRES.items():
                    self.assert_at(rows[lot], position)
                self.assertEqual(self.codes(), set())
                path.unlink()

    def test_degrees_with_a_hole_and_a_second_part(self):
        def ring(*box):
            return [site.position(*corner)[::-1] for corner in rectangle(*box) + rectangle(*box)[:1]]
        geometry = {"type": "MultiPolygon", "coordinates": [[ring(30, 0, 5, 4)], [ring(0, 0, 20, 10), ring(9, 4, 2, 2)]]}
        self.write("parcels.geojson", json.dumps({"type": "Feature", "properties": {"区画番号": 7}, "geometry": geometry}))
        self.assertAlmostEqual(self.areas()["7"], 20 + 200 - 4, delta=0.1)
        self.assert_at(self.judge()["7"], site.position(10, 5))

    def test_local_coordinates_draw_a_plan_and_place_nothing(self):
        near_zero = {"1": rectangle(100, 100), "2": rectangle(112, 100)}
        self.write("1.csv", grounds.loose())
        self.write("borings/near.csv", grounds.firm(position=CENTRES["101-1"]))
        for name, content, zone, codes in (("parcels.sim", sima(near_zero), "", set()),
                                           ("parcels.sim", sima(near_zero), 9, {("", "parcels_not_in_zone")}),
                                           ("parcels.sim", sima(dict(zip("12", TWO.values()))), "", {("", "parcels_zone_missing")}),
                                           ("map.xml", map_xml(dict(zip("12", TWO.values())), "任意座標系"), 9, set())):
            with self.subTest(name=name, zone=zone):
                path = self.write(name, content)
                rows = self.run_job("--lang", "en", *(["--set", f"job.plane_zone={zone}"] if zone else []))
                self.assertEqual([(row["lat"], row["rank"], row["borrowed_m"]) for row in rows.values()], [("", "C", ""), ("", "C", "12")])
                self.assertEqual(self.codes(), codes)
                self.assertIn("Planofthelots", pdf.text(self.out / "summary.pdf"))
                self.assertEqual(pdf.faults(self.out / "reports/2.pdf"), [])
                path.unlink()

    def test_roads_and_parks_are_no_lots(self):
        self.write("map.xml", map_xml({name: rectangle(EAST + 12 * i, NORTH) for i, name in enumerate(("5", "道-1", "水-2", "地区外-1", "公園", "外周"))}))
        self.assertEqual(list(self.judge()), ["5"])
        self.assertEqual(self.summary()["5"]["address"], "見本市若葉町5")

    def test_a_moved_corner_redoes_its_lot_alone(self):
        self.write("parcels.geojson", geojson(TWO))
        self.judge()
        self.write("parcels.geojson", geojson({**TWO, "101-2": rectangle(EAST + 12, NORTH, 13)}))
        self.judge()
        self.assertIn("Done: 1 lot", self.done.stdout)


class Matching(ParcelTest):
    def setUp(self):
        super().setUp()
        self.write("map.xml", map_xml({"101-1": rectangle(EAST, NORTH, 10), "101-2": rectangle(EAST + 12, NORTH), "3": rectangle(EAST, NORTH + 20, 20)}))

    def test_by_number_address_and_id(self):
        for text in ("lot_id,地番\nA,１０１番地の２\nB,若葉町101番1\n", "lot_id,address\nA,見本市若葉町101番地2\nB,若葉町101-1\n"):
            self.write("lots.csv", text)
            self.assertEqual(self.areas(), {"A": 180, "B": 150}, text)
        self.write("lots.csv", "lot_id\n101-2\n")
        self.assertEqual(self.areas(), {"101-2": 180})

    def test_what_matches_nothing_is_told(self):
        self.write("lots.csv", "lot_id,地番\nA,101-1\nB,本町101-2\n")
        self.assertEqual(self.judge()["B"]["lat"], "")
        self.assertEqual(self.codes(), {("B", "lot_without_parcel"), ("", "parcels_without_lot")})
        self.assertIn("101-2, 3", self.problems("parcels_without_lot")[0]["message"])

    def test_a_short_number_may_agree_by_chance(self):
        self.write("lots.csv", "lot_id\n3\n")
        self.judge()
        self.assertIn(("3", "parcel_match_uncertain"), self.codes())

    def test_a_parcel_of_two_lots_places_neither(self):
        self.write("lots.csv", "lot_id,地番\nA,101-1\nB,101-1\n")
        self.assertEqual([row["lat"] for row in self.judge().values()], ["", ""])
        self.assertLessEqual({("A", "parcel_of_two_lots"), ("B", "parcel_of_two_lots")}, self.codes())

    def test_two_parcels_of_one_name_place_nothing(self):
        self.write("lots.csv", "lot_id,地番\nA,101-1\n")
        self.write("other.xml", map_xml({"101-1": rectangle(EAST + 500, NORTH)}))
        self.assertEqual(self.judge()["A"]["lat"], "")
        self.assertIn(("A", "parcels_for_one_lot"), self.codes())

    def test_the_row_comes_first(self):
        self.write("lots.csv", "lot_id,lat,lon,lot_area_m2\n101-1,35.702,140.397,\n101-2,,,150\n")
        self.assert_at(self.judge()["101-1"], (35.702, 140.397))
        self.assertLessEqual({("101-1", "parcel_position_disagrees"), ("101-2", "parcel_area_disagrees")}, self.codes())


class Surveys(ParcelTest):
    ROW = {f"D-{number}": rectangle(EAST + 12 * number, NORTH) for number in range(1, 7)}

    def test_a_hole_in_a_drawing_is_borrowed_and_settles_no_unsurveyed_lot(self):
        self.write("parcels.sim", sima({lot: rectangle(100 + 12 * i, 100) for i, lot in enumerate(self.ROW)}))
        self.judge()
        [hole] = read_csv(self.out / "drilling.csv")
        self.assertEqual((hole["lat"], hole["x_north_m"]), ("", "107.50"))
        self.write(f"{hole['on_lot']}/{hole['hole']}.csv", grounds.firm())
        self.assertEqual({lot: row["survey"] for lot, row in self.judge().items()},
                         {lot: "" if lot == hole["on_lot"] else "own_sounding" for lot in self.ROW})
        self.assertEqual(self.problems(), [])

    def test_a_boring_without_a_position_is_lent_from_its_lot_and_mapped_there_alone(self):
        self.write("parcels.geojson", geojson(self.ROW))
        self.write("D-1.csv", grounds.loose())
        self.write("borings/far.csv", grounds.firm(position=(35.7024, 140.3971)))
        self.assertEqual([(row["rank"], row["borrowed_m"]) for row in self.judge().values()][:3], [("C", ""), ("C", "12"), ("C", "24")])
        ekijo("map", self.job, "--lang", "en", "--set", "map.cell_m=50")
        cells = json.loads((self.out / "map/hazard.geojson").read_text())["features"]
        self.assertEqual(sum(cell["properties"]["surveys"] for cell in cells), 1)
        self.assertIn('<script src="map.js">', (self.out / "map/index.html").read_text())

    def test_a_boring_that_stands_elsewhere_does_not_settle_a_lot_in_silence(self):
        self.write("parcels.geojson", geojson(self.ROW))
        log = self.write("bor/D6.csv", grounds.firm(position=CENTRES["101-2"]))
        self.assertEqual([self.judge()["D-6"][name] for name in ("course", "borrowed_m")], ["survey_first", "60"])
        log.rename(self.job / "D-6.csv")
        self.judge()
        self.assertEqual([row["lot_id"] for row in self.problems("survey_far_from_lot")], ["D-6"])

    def test_one_boring_cannot_be_several_lots_own(self):
        self.write("parcels.geojson", geojson(self.ROW))
        self.write("log.csv", grounds.firm())
        self.write("lots.csv", "lot_id,boring\nD-1,log.csv\nD-2,log.csv\nD-3,\n")
        self.assertEqual(self.judge()["D-3"]["rank"], "")
        self.assertEqual([row["lot_id"] for row in self.problems("boring_of_several_lots")], ["D-1", "D-2"])


class Faults(ParcelTest):
    def test_outlines_that_lie_over_others(self):
        """Lot 4 is a flag whose centroid lies in lot 5."""
        flag = [(0, 20), (2, 20), (2, 40), (14, 40), (14, 44), (0, 44)]
        outlines = {"1": rectangle(), "2": rectangle(12), "3": rectangle(12), "4": flag, "5": rectangle(2, 20, 12, 20), "all": rectangle(-1, -1, 30, 17)}
        for name, text in (("parcels.sim", sima(outlines)),
                           ("parcels.geojson", geojson({lot: [(EAST + x, NORTH + y) for x, y in ring] for lot, ring in outlines.items()}))):
            path = self.write(name, text)
            self.judge(status=1)
            self.assertEqual(self.codes(), {("2", "parcels_overlap"), ("3", "parcels_overlap"), ("all", "parcel_encloses")})
            path.unlink()

    def assert_only_the_second_fails(self, name, content, code):
        for lot in TWO:
            self.write(f"{lot}.csv", grounds.firm())
        path = self.write(name, content)
        self.assertEqual([row["status"] for row in self.judge("--set", "job.plane_zone=9", status=1).values()], ["ok", "error"], code)
        self.assertEqual(self.codes(), {("101-2", code)})
        problem = self.problems(code)[0]
        self.assertEqual(problem["file"], name)
        self.assertIn("101-2", content.splitlines()[int(problem["line"]) - 1])
        path.unlink()

    def test_a_broken_outline_fails_its_own_lot(self):
        a, b, c, d = TWO["101-2"]
        for ring, code in (([a, c, b, d], "parcel_crossing"), ([a, b, (b[0] + 5, b[1])], "parcel_no_area"),
                           ([a, b, (c[0], c[1] + 9000), d], "parcel_too_wide"), ([a, b, (c[0] * 10, c[1]), d], "parcel_off_the_map")):
            for name, write in (("parcels.geojson", geojson), ("parcels.sim", sima), ("map.xml", map_xml)):
                self.assert_only_the_second_fails(name, write({**TWO, "101-2": ring}), code)

    def test_a_missing_point_and_a_file_that_is_cut_short(self):
        self.assert_only_the_second_fails("parcels.sim", sima(TWO).replace("B01,7,", "B01,70,"), "parcel_point_missing")
        self.assert_only_the_second_fails("map.xml", map_xml(TWO).replace(' id="GM_Point6"', ' id="x"'), "parcel_point_missing")
        self.assert_only_the_second_fails("parcels.sim", sima(TWO).partition("B01,8,")[0], "parcel_open")

    def test_a_file_that_cannot_be_used(self):
        self.write("101-1.csv", grounds.firm())
        for text, word in ((geojson(TWO, crs=None), "metres need a crs"), (geojson(TWO, "EPSG:30169"), "30169"), (geojson({}), "No parcel"),
                           (geojson(TWO)[:-9], "parcels.geojson")):
            self.write("parcels.geojson", text)
            (self.job / "lots.csv").unlink(missing_ok=True)
            self.assertIn(word, ekijo("run", self.job, "--lang", "en", status=2).stderr)
            self.write("lots.csv", "lot_id\n101-1\n")
            self.assertEqual(self.judge(status=1)["101-1"]["rank"], "A")
            self.assertEqual([(row["file"], row["severity"]) for row in self.problems()], [("parcels.geojson", "error")])
