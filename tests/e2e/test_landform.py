"""Landforms from the job's landform/ folder, and positions from plane coordinates."""

import gzip
import json
import zipfile
from concurrent.futures import ThreadPoolExecutor

from support import pdf, preload
from support.program import JobTest, ekijo
from support.services import boring_xml, collection, feature, mesh_code, square
from support.workbooks import zipped

SPOTS = [(35.6375, round(139.8812 + 0.004 * i, 4)) for i in range(4)]
CODES = [mesh_code(*spot) for spot in SPOTS]
HEADER = "# VER. = 1.0\n#\n# DATE = 2020-01-01\n# CODE, JCODE, AVS, ARV, AVS_EB, AVS_REF\n"
MESH = HEADER + "".join(f"{code}, {jcode:2},  150.1, 2.3061,      -, 0\n" for code, jcode in zip(CODES, (20, 9, 24, 15)))
FROM_MESH = ["埋立地", "台地・段丘", "", "三角州"]


class Landform(JobTest):
    def setUp(self):
        super().setUp()
        self.write("lots.csv", "lot_id,lat,lon\n" + "".join(f"{i},{p[0]},{p[1]}\n" for i, p in enumerate(SPOTS)))

    def landforms(self, **options):
        return [row["landform"] for row in self.run_job("--no-pdf", **options).values()]

    def errors(self):
        return [(row["code"], row["line"]) for row in self.problems() if row["severity"] == "error"]

    def only(self, name, content):
        for path in self.job.glob("landform/*"):
            path.unlink()
        self.write(f"landform/{name}", content)

    def test_the_mesh_file_in_every_wrapping(self):
        files = {"plain.csv": MESH, "windows.CSV": "\ufeff" + MESH.replace("\n", "\r\n"), "mac.csv": MESH.replace("\n", "\r"),
                 "unicode.tsv": MESH.replace(",", "\t").encode("utf-16"), "unended.csv": MESH.rstrip(),
                 "semicolons.csv": ("微地形\n" + MESH.replace(",", ";").replace(".", ",")).encode("cp932"),
                 "reordered.csv": "name,jcode,code\n" + "".join(f'"a,b",{j}.0,"{c}"\n' for c, j in zip(CODES, (20, 9, 0, 15))),
                 "mesh.csv.gz": gzip.compress(MESH.encode()), "japanese.zip": zipped({"地盤/微地形.csv": MESH}),
                 "Z-V4.zip": zipped({"Z-V4/README.txt": "x", "Z-V4/Z-V4.csv": MESH, "__MACOSX/._Z-V4.csv": "x"})}
        for name, content in files.items():
            with self.subTest(name):
                self.only(name, content)
                self.assertEqual(self.landforms(), FROM_MESH)

    def test_faulty_rows_are_told_and_give_no_landform(self):
        self.only("m.csv", f"CODE,JCODE,AVS\n{CODES[0]},20,1\n5.34E+09,1,1\n{CODES[1]},77,1\n{CODES[2]},1,1\n{CODES[2]},15,1\n{CODES[3]},1")
        self.assertEqual(self.landforms(status=1), ["埋立地", "", "", ""])
        self.assertEqual(self.errors(), [("mesh_code", "3"), ("mesh_jcode", "4"), ("mesh_repeated", "6"), ("mesh_cut_off", "7")])

    def test_a_faulty_file_gives_no_landform(self):
        stored = zipped({"m.csv": MESH}, zipfile.ZIP_STORED)
        polygon = feature(square(*SPOTS[0]), landform="山地")
        files = [("m.zip", stored.replace(b", 20,", b",  1,"), "mesh_unreadable"), ("m.zip", stored[:160], "mesh_unreadable"),
                 ("m.csv", MESH.replace(HEADER, ""), "mesh_header"), ("m.csv", "<html></html>", "mesh_header"),
                 ("Z-V2-JAPAN.csv", MESH, "mesh_version"), ("p.geojson", collection(polygon)[:-5], "polygons_syntax"),
                 ("p.geojson", "[]", "polygons_not_features"),
                 ("p.geojson", collection(polygon, crs={"properties": {"name": "urn:ogc:def:crs:EPSG::4301"}}), "polygons_datum"),
                 ("p.geojson", collection(feature(square(*SPOTS[0][::-1]), code=10101)), "polygons_misshapen")]
        for name, content, code in files:
            with self.subTest(code):
                self.only(name, content)
                self.assertEqual(self.landforms(status=1), [""] * 4)
                self.assertEqual([error[0] for error in self.errors()], [code])

    def test_files_that_give_nothing_or_disagree_are_told(self):
        for name, content in (("a.shp", "x"), ("b.csv", ""), ("c.zip", zipped({"a.shp": "x"})), ("d.geojson", collection()),
                              ("terms.pdf", "x"), ("more/e.csv", MESH), ("more/f.csv", f"CODE,JCODE\n{CODES[0]},1\n{CODES[1]},9\n")):
            self.write(f"landform/{name}", content)
        self.assertEqual(self.landforms(status=1), [""] + FROM_MESH[1:])
        self.assertEqual(len(self.problems("landform_file_unused")), 4)
        self.assertEqual(self.errors(), [("mesh_files_disagree", "")])

    def test_row_then_polygons_then_mesh_and_the_report_says_which(self):
        self.write("lots.csv", "lot_id,lat,lon,landform\n" + "".join(
            f"{i},{p[0]},{p[1]},{'砂丘' if i == 0 else ''}\n" for i, p in enumerate(SPOTS)))
        self.write("landform/m.csv", MESH)
        parts = {"type": "MultiPolygon", "coordinates": [[square(*SPOTS[0])], [square(*SPOTS[1])],
                                                         [square(*SPOTS[3]), square(*SPOTS[3], 0.0002)]]}
        self.write("landform/p.geojson", collection({"properties": {"微地形": "旧河道"}, "geometry": parts},
                                                    feature(square(*SPOTS[2]), code="10503")), "cp932")
        self.assertEqual([(row["landform"], row["landform_source"]) for row in self.run_job().values()],
                         [("砂丘", "row"), ("旧河道", "polygons"), ("自然堤防", "gsi_file"), ("三角州", "jshis_file")])
        texts = [pdf.text(self.out / f"reports/{i}.pdf") for i in range(4)]
        self.assertEqual([("国土地理院" in text, "微地形：防災科学技術研究所" in text) for text in texts],
                         [(False, False), (False, False), (True, False), (False, True)])

    def test_overlapping_and_oddly_named_polygons(self):
        self.write("landform/m.csv", MESH)
        cases = [([{"landform": "台地"}, {"landform": "旧河道"}, {"landform": "砂丘"}], "旧河道"),
                 ([{"code": 51}, {"code": 10301}], "台地・段丘"), ([{"code": 51}], "三角州"),
                 ([{"code": 10901}, {"code": 11005}], "盛土地"), ([{"code": 11005}], "盛土地"),
                 ([{"code": 10101}, {"code": 11005}], "山地"), ([{"code": 10503}, {"code": 11001}], "自然堤防"),
                 ([{"code": 10901}], ""), ([{"code": 1, "name": "旧河道"}], "旧河道"), ([{"JCODE": "13"}], "後背低地"),
                 ([{"code": 1, "landform": "謎"}], "埋立地"), ([{"name": 1}], "埋立地")]
        for properties, expected in cases:
            with self.subTest(properties):
                self.write("landform/p.geojson", collection(*(feature(square(*SPOTS[0]), **p) for p in properties)))
                self.assertEqual(self.landforms()[0], expected)
                self.assertEqual(len(self.problems("polygons_unnamed")), expected == "埋立地")

    def test_geojson_in_any_spelling_and_only_sound_json(self):
        ring = [[str(lon), lat, 3.5] for lon, lat in square(*SPOTS[0])[:-1]]
        polygon = {"coordinates": [[], ring], "bbox": [[]], "type": "Polygon"}
        geometry = {"geometries": [{"type": "Point", "coordinates": [0, 0]}, polygon], "type": "GeometryCollection"}
        one = {"geometry": geometry, "id": '"]}\\', "properties": {"a": {"landform": "山地"}, "微地形": "旧河道", "b": -1e-9}, "type": "Feature"}
        for text in (json.dumps(one, indent="\t"), json.dumps({"features": [None, {"geometry": None}, one]}).replace("type", "\\u0074ype")):
            self.only("p.geojson", text.replace("\n", "\r\n"))
            self.assertEqual(self.landforms()[0], "旧河道")
        for fault in ("[1,]", "01", "1.", "1e", "-", "nul", "NaN", '"\\x"', '"\\u12"', '"\t"', "{1:2}", '{"a" 1}', "[1}", "1}", "[" * 9999):
            with self.subTest(fault[:9]):
                self.only("p.geojson", json.dumps(one)[:-1] + f',\n"地": {fault}}}')
                self.assertEqual((self.landforms(status=1)[0], self.errors()), ("", [("polygons_syntax", "2")]))

    def test_a_bare_boring_has_the_landform_where_it_stands(self):
        (self.job / "lots.csv").unlink()
        self.write("b.xml", boring_xml(SPOTS[3][0] + 0.0001, SPOTS[3][1]))
        self.assertEqual(self.landforms(), [""])
        self.write("landform/m.csv", MESH)
        self.assertEqual(self.landforms(), ["三角州"])
        self.assertEqual(self.show("b")["position_source"], "survey")

    def test_the_parsed_mesh_is_kept_shared_and_never_trusted_blindly(self):
        path, kept = self.write("landform/m.csv", MESH), self.out / ".cache/mesh"
        later = preload.clock()  # a file just written is parsed every time
        ekijo("check", self.job, env=later)
        self.assertFalse(self.out.exists())
        with ThreadPoolExecutor() as pool:
            list(pool.map(lambda i: ekijo("run", self.job, "--no-pdf", "--shard", f"{i}/3", env=later), (1, 2, 3)))
        whole, written = kept.read_bytes(), kept.stat().st_mtime_ns
        ekijo("merge", self.job, env=later)
        self.assertEqual((self.landforms(env=later), kept.stat().st_mtime_ns), (FROM_MESH, written))
        for damaged in (whole[:5000], whole.replace(bytes([21]), bytes([2])), b""):
            kept.write_bytes(damaged)
            preload.killed("run", self.job, "--no-pdf", call="rename", path="*/.cache/mesh", env=later)
            self.assertEqual((self.landforms(env=later), kept.read_bytes() == whole), (FROM_MESH, True))
            self.assertEqual(list(self.out.rglob("*.draft")), [])
        path.write_text(MESH.replace(", 20,", ", 19,"))
        for env in (preload.clock(int(path.stat().st_ctime)), later):
            self.assertEqual(self.landforms(env=env)[0], "干拓地")

    def test_plane_coordinates(self):
        self.write("lots.csv", "区画番号,X座標(m),Y座標(m),緯度,経度\nA,-38802.6103,22336.0219,,\nB,1,2,36,140\nC,5,,,\nD,0,0,,\nE,,,,\n")
        self.assertEqual(self.run_job("--no-pdf")["A"]["lat"], "")
        self.assertEqual([row["lot_id"] for row in self.problems("plane_zone_missing")], list("ACD"))
        summary = self.run_job("--no-pdf", "--set", "job.plane_zone=9")
        self.assertEqual([json.loads(f"[{row['lat'] or 0},{row['lon'] or 0}]") for row in summary.values()],
                         [[35.65, 140.08], [36, 140], [0, 0], [0, 0], [0, 0]])
        self.assertEqual([row["lot_id"] for row in self.problems("plane_incomplete")], list("CD"))
        ekijo("check", self.job, "--set", "job.plane_zone=9.5", status=2)
