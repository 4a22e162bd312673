"""A lot's chances of shaking, from J-SHIS's files in hazard/ and from its service."""

import gzip
import shutil
import zipfile

from support import pdf, preload
from support.program import ekijo
from support.services import CHANCES, FetchTest, boring_xml, collection, hit, mesh_code
from support.shaking import KEYS, KOCHI, OSAKA, TOKYO, cells, checked, hazard_file, settings
from support.workbooks import zipped

SPOTS = [(35.6375, round(139.8812 + 0.004 * i, 4)) for i in range(4)]
CODES = [mesh_code(*spot) for spot in SPOTS]
ROWS = list(zip(CODES, (OSAKA, TOKYO, [-9999] * 4, KOCHI)))
FILE = hazard_file(ROWS)
FROM_FILE = {"L0": (OSAKA, "jshis_file"), "L1": (TOKYO, "jshis_file"), "L3": (KOCHI, "jshis_file")}
NAME = "P-Y2024-MAP-AVR-TTL_MTTL-5339"


class Sources(FetchTest):
    def setUp(self):
        super().setUp()
        self.lots(*(f"{cells(spot)},,,," for spot in SPOTS))

    def lots(self, *rows):
        self.write("lots.csv", f"lot_id,lat,lon,{cells(KEYS)},address\n" + "".join(f"L{i},{row}\n" for i, row in enumerate(rows)))

    def only(self, name, content):
        shutil.rmtree(self.job / "hazard", ignore_errors=True)
        return self.write(f"hazard/{name}", content)

    def redone(self, **options):
        return int(ekijo("run", self.job, "--no-pdf", **options).stdout.split()[1])


class Files(Sources):
    def test_the_file_in_every_wrapping(self):
        backwards = f"{cells(CHANCES[::-1])},code\n" + "".join(f"{cells(figures[::-1])},{code}\n" for code, figures in ROWS)
        files = {f"{NAME}.csv": FILE, f"{NAME}.zip": zipped({f"{NAME}/{NAME}.csv": FILE, f"{NAME}/README.txt": "x"}),
                 "parts.zip": zipped({"a.csv": hazard_file(ROWS[:2]), "b.csv": hazard_file(ROWS[1:])}),
                 "a.csv.gz": gzip.compress(FILE.encode()), "deep/windows.CSV": "\ufeff" + FILE.replace("\n", "\r\n"),
                 "unicode.tsv": FILE.replace(",", "\t").encode("utf-16"), "unended.csv": FILE.rstrip(), "backwards.csv": backwards,
                 "commas.csv": FILE.replace(",", ";").replace(".", ","), "percent.csv": FILE.replace("7.300000e-01", "73%")}
        for name, content in files.items():
            with self.subTest(name):
                self.only(name, content)
                self.assertEqual(checked(self.job), (FROM_FILE, []))

    def test_faulty_rows_are_told_wherever_they_lie(self):
        rows = [(CODES[0], OSAKA), (CODES[1], (90, 73, 30, 4)), ("5.34E+09", OSAKA), (mesh_code(43, 141), OSAKA[::-1]),
                (CODES[2], OSAKA), (CODES[2], TOKYO)]
        self.only("a.csv", hazard_file(rows) + f"{CODES[3]}, 0.9, 0.7, 0.3, 0.0")
        found, problems = checked(self.job, status=1)
        self.assertEqual(found, {"L0": (OSAKA, "jshis_file")})
        self.assertEqual([" ".join(line.split()[1:3]) for line in problems], [f"[{code}] hazard/a.csv:{line}:" for code, line in (
            ("hazard_not_chances", 6), ("mesh_code", 7), ("hazard_order", 8), ("hazard_repeated", 10), ("mesh_cut_off", 11))])

    def test_a_blank_or_a_word_is_never_a_chance_of_nought(self):
        for last in ("", ",", ",x", ",nan", ",0.04x"):
            self.only("a.csv", f"CODE,{cells(CHANCES)}\n{CODES[0]},0.9,0.7,0.3{last}\n")
            found, (problem,) = checked(self.job, status=1)
            self.assertEqual((found, problem.split()[1]), ({}, "[hazard_not_chances]"))

    def test_a_faulty_file_gives_nothing(self):
        stored = zipped({"a.csv": FILE}, zipfile.ZIP_STORED)
        for name, content, code in (("a.zip", stored.replace(b"7.3", b"7.2"), "mesh_unreadable"), ("a.zip", stored[:900], "mesh_unreadable"),
                                    ("a.csv", FILE.replace("T30_I60", "T50_I60"), "hazard_header"), ("a.csv", "<html>", "hazard_header"),
                                    ("a.zip", zipped({NAME.replace("TTL_", "LND_") + ".csv": FILE}), "hazard_partial_map"),
                                    ("a.zip", zipped({"a.shp": "x"}), "hazard_file_unused"), ("a.xml", boring_xml(*SPOTS[0]), "hazard_file_unused")):
            with self.subTest(name=name, code=code):
                self.only(name, content)
                found, (problem,) = checked(self.job, status=int(code != "hazard_file_unused"))
                self.assertEqual(found, {})
                self.assertIn(f"[{code}] hazard/{name}", problem)

    def test_files_that_disagree_leave_the_lot_to_the_settings(self):
        self.write("ekijo.ini", settings(KOCHI))
        self.write("hazard/a.csv", FILE)
        self.write("hazard/b.csv", hazard_file([(CODES[0], TOKYO), (CODES[1], TOKYO), (CODES[2], OSAKA)]))
        found, (problem,) = checked(self.job, status=1)
        self.assertEqual(found, {**FROM_FILE, "L0": (KOCHI, "settings"), "L2": (OSAKA, "jshis_file")})
        self.assertIn("[hazard_repeated] hazard/b.csv:5", problem)

    def test_a_bare_boring_has_the_chances_where_it_stands(self):
        (self.job / "lots.csv").unlink()
        self.write("b.xml", boring_xml(SPOTS[3][0] + 0.0001, SPOTS[3][1]))
        self.only("a.csv", FILE)
        self.assertEqual(checked(self.job)[0], {"b": (KOCHI, "jshis_file")})

    def test_a_changed_cell_redoes_its_lot_and_the_kept_cells_are_never_trusted_blindly(self):
        later, kept = preload.clock(), self.out / ".cache/hazard"  # a file just written is parsed every time
        self.only("a.csv", FILE)
        self.assertEqual(self.redone(env=later), 4)
        whole, written = kept.read_bytes(), kept.stat().st_mtime_ns
        self.assertEqual((self.redone(env=later), kept.stat().st_mtime_ns), (0, written))
        for damaged in (whole[:100], whole[:-5] + b"\1" + whole[-4:], b""):
            kept.write_bytes(damaged)
            self.assertEqual((self.redone(env=later), kept.read_bytes()), (0, whole))
        self.only("a.csv", FILE.replace("7.300000e-01", "7.310000e-01"))
        self.assertEqual(self.redone(env=later), 1)
        self.only("b.zip", zipped({"b.csv": FILE.replace("7.300000e-01", "0.731") + hazard_file([(mesh_code(43, 141), OSAKA)])}))
        self.assertEqual(self.redone(env=later), 0)
        self.lots(*(f"{cells(spot)},,,," for spot in [*SPOTS[:3], (43, 141)]))
        self.assertEqual(self.redone(env=later), 1)
        self.assertIn("L3: 30-year chances of shaking 0.9, 0.73,", ekijo("check", self.job, "--explain", env=later).stdout)


class Service(Sources):
    def test_row_then_file_then_service_then_settings(self):
        near = (SPOTS[2][0] + 0.0005, SPOTS[2][1])
        self.lots(f"{cells(SPOTS[0])},{cells(KOCHI)}", *(f"{cells(spot)},,,," for spot in (*SPOTS[1:], near)), ",,,,,,浦安市舞浜2-3", ",")
        self.services.addresses["浦安市舞浜2-3"] = [hit("千葉県浦安市舞浜二丁目３番", 43, 141)]
        self.only("a.csv", hazard_file([*ROWS[:3], (mesh_code(43, 141), OSAKA)]))
        self.write("ekijo.ini", settings((0.4, 0.3, 0.2, 0.1)))
        self.services.chances = dict.fromkeys(CODES[:3], ("9.0E-01", "0.73", 0.3, 0.04))
        self.assertEqual(self.redone(), 7)
        self.assertIn("Chances of shaking: 1 fetched, 1 not held there", self.fetch(only="address hazard").stdout)
        # The middles of two cells of 11.25″ by 7.5″, whose south-west corners are 139.8875 and 139.890625 by 35.6375.
        self.assertCountEqual(self.services.asked("hazard"),
                              [{"position": f"{lon},35.638542", "epsg": "4326"} for lon in ("139.889063", "139.892188")])
        fetched, fallback = (OSAKA, "jshis_api"), ((0.4, 0.3, 0.2, 0.1), "settings")
        self.assertEqual(list(checked(self.job)[0].values()),
                         [(KOCHI, "row"), (TOKYO, "jshis_file"), fetched, fallback, fetched, (OSAKA, "jshis_file"), fallback])
        self.assertEqual(self.redone(), 3)
        self.fetch(only="address hazard")
        self.assertEqual(self.services.log, [])
        self.run_job()
        self.assertEqual(["確率論的地震動予測地図を加工" in pdf.text(self.out / f"reports/L{i}.pdf") for i in range(4)], [False, True, True, False])

    def test_replies_without_four_sound_chances(self):
        self.lots(f"{cells(SPOTS[0])},,,,")
        cell = {"meshcode": CODES[0], **dict(zip(CHANCES, OSAKA))}
        faults = [{"meshcode": CODES[1]}, {"T30_I60_PS": None}, {"T30_I60_PS": ""}, {"T30_I60_PS": 0.5}, {"T30_I45_PS": "90"}]
        replies = [*((collection({"properties": cell | fault}, status="Success"), "1 still missing") for fault in faults),
                   (collection({"properties": cell}, status="Error"), "1 still missing"),
                   (collection({"properties": cell | {"T30_I60_PS": "-9999.0"}}, status="Success"), "1 not held there"),
                   (collection(status="Success"), "1 not held there"),
                   (collection({"properties": cell | {"meshcode": CODES[0] + "N"}}, status="Success"), "1 fetched")]
        for reply, outcome in replies:
            with self.subTest(reply):
                self.services.faults["hazard"] = lambda handler, *_: handler.send(200, reply.encode())
                self.assertIn(outcome, self.fetch("--retry-empty", only="hazard", status=int("missing" in outcome)).stdout)
                self.assertEqual(checked(self.job)[0], {"L0": (OSAKA, "jshis_api")} if "fetched" in outcome else {})
