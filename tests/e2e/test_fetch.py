"""`ekijo fetch` when the services answer, and what `ekijo run` makes of it."""

import gzip
import json
import sqlite3
from contextlib import closing

from support import inputs, pdf
from support.program import ENVIRONMENT, ekijo
from support.services import FetchTest, boring_xml, collection, feature, hit, mesh_code, png, square, tile_of

LAT, LON = 35.6375, 139.8812
ADDRESS = "千葉県浦安市舞浜2-3-4"
TITLE = "千葉県浦安市舞浜二丁目３番４号"


def days_later(days):
    return {"SOURCE_DATE_EPOCH": str(int(ENVIRONMENT["SOURCE_DATE_EPOCH"]) + days * 86400)}


class Fetch(FetchTest):
    def lots_at(self, *positions):
        self.write("lots.csv", "lot_id,lat,lon\n" + "".join(f"{i},{p[0]},{p[1]}\n" for i, p in enumerate(positions)))

    def landforms(self):
        return [(row["landform"], row["landform_source"]) for row in self.run_job("--no-pdf").values()]

    def test_an_address_becomes_a_position_a_landform_and_a_rank(self):
        self.write("lots.csv", f"lot_id,address,owner,email\nA,〒279-0031 {ADDRESS},所有者甲,a@example.com\n")
        self.services.addresses[ADDRESS] = [hit("鳥取県琴浦町浦安", 35.4896, 133.6921), hit(TITLE, LAT, LON)]
        self.services.cells[mesh_code(LAT, LON)] = 20
        self.services.borings[77] = (LAT + 0.0009, LON, boring_xml(LAT + 0.0009, LON))
        self.assertEqual(self.run_job()["A"]["status"], "undetermined")
        self.fetch()
        self.assertEqual(self.services.asked("address"), [{"q": ADDRESS}])
        self.assertNotRegex(str(self.services.log), "所有者甲|example.com")

        self.services.log.clear()
        summary = self.run_job("--lang", "en")
        self.assertEqual(list(summary), ["A"])
        expected = {"rank": "C", "landform": "埋立地", "landform_source": "jshis", "position_source": "address",
                    "address_precision": "house", "borrowed_m": "100", "source": "KuniJiban/77.xml"}
        self.assertEqual({key: summary["A"][key] for key in expected}, expected)
        self.assertEqual(self.show("A")["address_match"], {"precision": "house", "title": TITLE, "lat": LAT, "lon": LON})
        text = pdf.text(self.out / "reports/A.pdf")
        for words in ("processedfromJ-SHIS", "grounddataofKuniJiban", "processedfromtheaddresssearch", "GSITiles", TITLE):
            self.assertIn(words, text)
        self.assertIn(" 0 lot", ekijo("run", self.job, "--lang", "en").stdout)
        self.assertIn("Addresses: 0 fetched, 0 not held there, 1 already here", ekijo(*self.fetch_arguments(None, {})).stdout)
        self.assertEqual(self.services.log, [])

    def test_a_coarse_or_wrong_hit_gives_nothing(self):
        self.write("lots.csv", f"lot_id,address\ncoarse,{ADDRESS}\nwrong,東京駅\nnone,どこか\n")
        self.services.addresses = {ADDRESS: [hit("千葉県浦安市舞浜二丁目", LAT, LON)], "東京駅": [hit("北海道札幌市東区", 43.07, 141.36)]}
        self.write("landform/mesh.csv", f"CODE,JCODE\n{mesh_code(LAT, LON)},9\n")
        self.write("near.xml", boring_xml(LAT, LON, n=50))
        self.assertIn("3 lot(s) have no exact position", self.fetch().stderr)
        self.assertEqual({name for name, _ in self.services.log}, {"address"})
        summary = self.run_job("--no-pdf").values()
        self.assertEqual([row["address_precision"] for row in summary], ["area", "none", "none"])
        self.assertEqual({(row["status"], row["lat"], row["landform"]) for row in summary}, {("undetermined", "", "")})
        self.assertIn("舞浜二丁目", self.problems("address_coarse")[0]["message"])
        self.assertEqual(len(self.problems("address_not_found")), 2)

    def test_only_what_is_missing_is_asked(self):
        self.write("lots.csv", f"lot_id,address,lat,lon,landform\nA,住所甲,{LAT},{LON},砂丘\nB,住所乙,,,砂丘\nC,,36.1,140.1,\n")
        for lot in "ABC":
            self.write(f"{lot}.xml", boring_xml(LAT, LON))
        self.write("landform/mesh.csv", f"CODE,JCODE\n{mesh_code(36.1, 140.1)},9\n")
        self.fetch(lot_maps="no")
        self.assertEqual({name for name, _ in self.services.log}, {"hazard", "base_map"})

    def test_gsi_goes_before_jshis_and_fill_counts_only_on_lowland(self):
        spots = [(LAT, round(LON + 0.004 * i, 4)) for i in range(7)]
        self.lots_at(*spots)
        self.services.layers = {
            "natural": [feature(square(*spots[0]), code="10701"), feature(square(*spots[1]), code=10301),
                        feature(square(*spots[2]), square(*spots[2], 0.0005), code=10503),
                        feature(square(*spots[3]), code=9999), feature(square(*spots[4]), code=10901)],
            "artificial": [feature(square(*spot), code="11005") for spot in spots[:2]]}
        self.services.cells = {mesh_code(*spot): code for spot, code in zip(spots, (1, 1, 13, 17, 1, 24))}
        self.fetch(only="landform jshis")
        self.assertEqual(self.landforms(), [("盛土地", "gsi"), ("台地・段丘", "gsi"), ("後背低地", "jshis"),
                                            ("砂丘", "jshis"), ("", ""), ("", ""), ("", "")])
        self.assertEqual(set(self.services.asked("natural")), {tile_of(*spot, 14) for spot in spots})
        self.assertEqual({asked["meshcode"] for asked in self.services.asked("jshis")},
                         {mesh_code(*spots[i]) for i in (2, 3, 5, 6)})

    def test_half_a_landform_is_none_until_the_other_layer_comes(self):
        self.lots_at((LAT, LON))
        self.services.layers = {"natural": [feature(square(LAT, LON), code=10401)],
                                "artificial": [feature(square(LAT, LON), code=11005)]}
        self.services.faults["artificial"] = lambda handler, *_: handler.send(503)
        self.fetch(only="landform", status=1)
        self.assertEqual(self.landforms(), [("", "")])
        self.services.cells[mesh_code(LAT, LON)] = 15
        self.fetch(only="landform jshis", status=1)
        self.assertEqual(self.landforms(), [("三角州", "jshis")])
        self.services.faults.clear()
        self.fetch(only="landform jshis")
        self.assertEqual(self.landforms(), [("盛土地", "gsi")])

    def test_borings_are_paged_and_only_the_nearest_are_downloaded(self):
        self.lots_at((LAT, LON))
        far = {i: (LAT + 0.003, LON, b"too far to be asked for") for i in range(100, 165)}
        near = [None, boring_xml(LAT, LON).replace(b">20.5<", b">y<"), boring_xml(LAT, LON).replace(b">20.5<", b">x<"), boring_xml(LAT + 0.0004, LON), b"fifth"]
        self.services.borings = far | {i: (LAT + 0.0001 * i, LON, xml) for i, xml in enumerate(near, 1)}
        self.fetch(only="boring", borings_per_lot=3)
        self.assertEqual([asked["page"] for asked in self.services.asked("search")], ["1", "2", "3"])
        self.assertEqual(self.services.asked("search")[0]["bbox"], "35.641667,139.875000,35.633333,139.887500")
        self.assertEqual([asked["id"] for asked in self.services.asked("boring")], ["2", "3", "4"])
        self.assertEqual([row["source"] for row in self.run_job("--no-pdf").values()], ["KuniJiban/4.xml"])
        self.assertEqual([row for row in self.problems() if row["severity"] == "error"], [])

    def test_a_search_without_positions_and_with_numbers_as_strings(self):
        self.lots_at((LAT, LON))
        self.services.borings[5] = (LAT, LON, boring_xml(LAT, LON))
        page = json.dumps({"data": {"meta": {"pages": "1"}, "values": [{"id": "5", "boring_xml_url": "1"}]}})
        self.services.faults["search"] = lambda handler, *_: handler.send(200, page.encode())
        self.fetch(only="boring")
        self.assertEqual(self.run_job("--no-pdf")["0"]["rank"], "C")

    def test_a_public_boring_is_never_a_lot(self):
        self.copy_example()
        self.lots_at((LAT, LON))
        self.services.borings[5] = (LAT, LON, boring_xml(LAT, LON))
        self.fetch(only="boring")
        for name in ("lots.csv", "parcels.geojson"):
            (self.job / name).unlink()
        self.write("sws.csv", f"緯度,{LAT}\n経度,{LON}\n" + inputs.SOUNDING)
        summary = self.run_job("--no-pdf")
        self.assertIn("sws", summary)
        self.assertNotIn("KuniJiban", "".join(summary))
        self.assertIn("KuniJiban/5.xml", json.dumps(self.show("sws")))

    def test_base_map_tiles_surround_each_lot_and_overviews_are_bounded(self):
        self.lots_at((LAT, LON), (43.07, 141.36))
        self.fetch(only="base_map")
        tiles = self.services.asked("base_map")
        self.assertEqual(len(tiles), len(set(tiles)))
        for north in (-0.0018, 0.0018):
            for east in (-0.0022, 0.0022):
                self.assertIn(tile_of(LAT + north, LON + east, 17), tiles)
        overviews = [tile for tile in tiles if tile[0] < 17]
        self.assertLessEqual(len(tiles) - len(overviews), 18)
        self.assertLessEqual(len(overviews), 110)
        self.assertEqual({tile[0] for tile in overviews}, {8, 6})
        self.assertLessEqual({tile_of(LAT, LON, 8), tile_of(43.07, 141.36, 8)}, set(overviews))
        with closing(sqlite3.connect(self.out / "geodata.sqlite")) as cache:
            self.assertEqual(cache.execute("SELECT DISTINCT fetched_on, answer FROM answers").fetchall(), [("2026-05-28", png())])

    def test_a_compressed_reply_and_asking_again_where_there_was_nothing(self):
        self.lots_at((LAT, LON))
        self.fetch(only="jshis")
        self.services.cells[mesh_code(LAT, LON)] = 12
        self.services.faults["jshis"] = lambda handler, _, body: handler.send(200, gzip.compress(body), Content_Encoding="gzip")
        self.fetch(only="jshis")
        self.assertEqual(self.services.log, [])
        self.fetch("--retry-empty", only="jshis")
        self.assertEqual(self.landforms(), [("自然堤防", "jshis")])

    def test_nothing_here_expires_and_data_does_not(self):
        self.write("lots.csv", f"lot_id,address,lat,lon\nA,どこか,,\nB,,{LAT},{LON}\n")
        self.services.faults["natural"] = lambda handler, *_: handler.send(200, collection().encode())
        self.fetch()
        for days, settings, expired in ((29, {}, False), (30, {}, True), (59, {}, False), (99, {"empty_days": 70}, False),
                                        (30, {"empty_days": 0}, True), (-1, {}, True)):
            with self.subTest(days=days, settings=settings):
                self.fetch(env=days_later(days), **settings)
                self.assertEqual(sorted(name for name, _ in self.services.log),
                                 ["address", "artificial", "hazard", "jshis", "natural", "search"] if expired else [])

    def test_nothing_here_expires_as_the_released_program_stored_it(self):
        self.lots_at((LAT, LON))
        self.services.borings[5] = (LAT, LON, boring_xml(LAT, LON))
        self.fetch(only="boring")
        for service, answer in (("boring", b""), ("boring_search", b'{"pages":0,"borings":[]}')):
            with closing(sqlite3.connect(self.out / "geodata.sqlite")) as cache, cache:
                cache.execute("UPDATE answers SET answer = ? WHERE service = ?", (answer, service))
            self.fetch(only="boring", env=days_later(1))
            self.assertEqual(self.services.log, [])
            self.fetch(only="boring", env=days_later(30))
            self.assertEqual([name for name, _ in self.services.log], [service.removeprefix("boring_")])
            self.assertEqual(self.run_job("--no-pdf")["0"]["rank"], "C")

    def test_a_dry_run_names_the_services_and_touches_nothing(self):
        self.lots_at((LAT, LON))
        notice = self.fetch("--dry-run", only="address jshis").stdout
        self.assertIn("127.0.0.1 (GSI address search): the address of each lot", notice)
        self.assertIn("127.0.0.1 (J-SHIS)", notice)
        self.assertNotIn("(KuniJiban)", notice)
        self.assertEqual((self.services.log, self.out.exists()), ([], False))

    def test_check_reads_the_cache_and_leaves_it_as_it_was(self):
        self.write("lots.csv", "lot_id,address\nA,どこか\n")
        self.fetch()
        before = {path: path.read_bytes() for path in self.out.iterdir()}, self.out.stat().st_mtime_ns
        self.assertIn("[address_not_found]", ekijo("check", self.job).stdout)
        self.assertEqual(({path: path.read_bytes() for path in self.out.iterdir()}, self.out.stat().st_mtime_ns), before)
