"""What `ekijo run` leaves in out/."""

import json
import sqlite3
from contextlib import closing

from support import grounds
from support.program import JobTest, ekijo, outputs_of

CONTRACT = ["lot_id", "status", "rank", "rank_best", "h1_m", "h2_m", "pl", "dcy_cm", "pl_large", "water_depth_m",
            "landform", "recommended", "cost_low_yen", "cost_high_yen", "lat", "lon", "source", "report"]


class Outputs(JobTest):
    def test_the_example_job(self):
        self.copy_example()
        rows = self.run_job()
        self.assertEqual(list(rows["A-1"])[:len(CONTRACT)], CONTRACT)
        self.assertTrue((self.out / "summary.csv").read_bytes().startswith(b"\xef\xbb\xbf"))
        self.assertLessEqual({"summary.csv", "summary.xlsx", "summary.pdf", "lots.geojson", "problems.csv", "ekijo.sqlite"},
                             {path.name for path in self.out.iterdir()})
        for lot, row in rows.items():
            self.assertEqual(row["report"], f"reports/{lot}.pdf")
            self.assertTrue((self.out / row["report"]).read_bytes().startswith(b"%PDF-"))
        self.assertEqual({row["status"] for row in rows.values()}, {"ok", "partial", "undetermined"})
        self.assertEqual(self.done.stderr, "")

    def test_results_do_not_depend_on_the_number_of_workers(self):
        self.copy_example()
        for jobs in (1, 5):
            ekijo("run", self.job, "--out", self.scratch / str(jobs), "--jobs", jobs)
        self.assertEqual(outputs_of(self.scratch / "1"), outputs_of(self.scratch / "5"))

    def test_a_bad_file_fails_its_lot_alone(self):
        self.write("lots.csv", "lot_id\n1\n2\n3\n")
        self.write("1.csv", grounds.loose())
        self.write("2.xml", '<?xml version="1.0"?>\n<ボーリング情報 DTD_version="3.00">\n<標題情報>\n</コア情報>')
        self.write("3.csv", grounds.firm())
        rows = self.run_job(status=1)
        self.assertEqual([(row["status"], row["rank"]) for row in rows.values()], [("ok", "C"), ("error", ""), ("ok", "A")])
        problem, = self.problems()
        self.assertEqual(list(problem.values())[:5], ["error", "xml_syntax", "2", "2.xml", "4"])
        self.assertIn("XML が壊れています", problem["message"])
        self.assertIn("error: 2.xml:4: The XML is damaged (mismatched tag).", self.done.stderr)
        self.assertEqual(self.show("2")["errors"][0]["line"], 4)
        # The error stands until it is mended, although the lot is not redone.
        self.run_job(status=1)
        self.assertIn("2.xml:4", self.done.stderr)

    def test_an_unknown_value_is_empty_never_zero(self):
        self.write("lots.csv", "lot_id\nnone\nshort\n")
        self.write("short.csv", grounds.short())
        for row in self.run_job("--no-pdf").values():
            self.assertEqual((row["status"], row["recommended"]), ("undetermined", "survey"))
            self.assertEqual({row[column] for column in CONTRACT[2:9] + ["lat", "lon", "report", "option"]}, {""})

    def test_geojson(self):
        self.write("lots.csv", 'lot_id,owner,lat,lon\n"a""\\",Secret,35.5,139.25\nb,,,\n')
        self.run_job("--no-pdf")
        text = (self.out / "lots.geojson").read_text()
        first, second = json.loads(text)["features"]
        self.assertEqual(first["geometry"], {"type": "Point", "coordinates": [139.25, 35.5]})
        self.assertEqual((first["properties"]["lot_id"], first["properties"]["pl"]), ('a"\\', None))
        self.assertIsNone(second["geometry"])
        self.assertNotIn("Secret", text)

    def test_a_user_s_text_is_passed_on_and_is_no_formula(self):
        self.write("lots.csv", 'lot_id,owner,=memo,offset\n=1+1,@x,"a,\n""b""",-1.5\n-A,+81,-2+3,\n')
        first, second = self.run_job("--no-pdf").values()
        self.assertEqual([first[key] for key in ("lot_id", "owner", "'=memo", "offset")], ["'=1+1", "'@x", 'a,\n"b"', "-1.5"])
        self.assertEqual([second[key] for key in ("lot_id", "owner", "'=memo")], ["'-A", "'+81", "'-2+3"])
        self.assertEqual(self.problems()[0]["lot_id"], "'=1+1")

    def test_an_id_cannot_steer_or_share_a_file(self):
        ids = ["../../x", "/etc/x", "a/b", "a_b", "..", "AB", "ab", "が", "か\u3099", "CON", "長" * 100, "長" * 101]
        self.write("lots.csv", "lot_id\n" + "\n".join(ids))
        rows = self.run_job()
        self.assertEqual(list(rows), ids)
        files = {str(path.relative_to(self.out)) for path in self.scratch.rglob("*.pdf")} - {"summary.pdf"}
        self.assertEqual(files, {row["report"] for row in rows.values()})
        self.assertEqual(len({name.casefold() for name in files}), len(ids))
        self.assertEqual({name.count("/") for name in files}, {1})
        self.assertEqual((rows["AB"]["report"], rows["a_b"]["report"]), ("reports/AB.pdf", "reports/a_b.pdf"))
        self.assertRegex(rows["か\u3099"]["report"], r"-[0-9a-f]{8}\.pdf$")

    def test_show_has_every_option(self):
        self.write("lots.csv", "lot_id,existing,drain_pitch_m\nnew,,\nold,有,\nwide,,1.9\n")
        for lot in ("new", "old", "wide"):
            self.write(f"{lot}.csv", grounds.boring([(6, "砂")] * 4 + [(50, "砂")] * 3, fines=6.5))
        rows = self.run_job("--no-pdf")
        options = {lot: {option["method"]: option for option in self.show(lot)["options"]} for lot in rows}
        self.assertEqual(list(options["new"]), ["gravel_drain", "gravel_compaction", "shallow_mixing", "cement_columns",
                                                "sheet_pile", "dewatering", "steel_piles", "raft_and_repair"])
        for option in options["new"].values():
            self.assertLessEqual({"applicable", "reason", "rank_after", "cost_low_yen", "cost_high_yen", "pitch_m",
                                  "depth_m", "count"}, set(option))
            self.assertEqual(option["applicable"], option["reason"] is None)
        chosen = options["new"][rows["new"]["recommended"]]
        self.assertEqual(int(rows["new"]["cost_high_yen"]), chosen["cost_high_yen"])
        self.assertEqual(options["old"]["steel_piles"]["reason_code"], "house_stands")
        proposed = options["wide"]["gravel_drain"]
        self.assertEqual((proposed["pitch_m"], proposed["meets_target"]), (1.9, False))
        self.assertIn("No lot \"x\"", ekijo("show", self.job, "x", status=2).stderr)

    def test_planned_fill_moves_the_ground_down(self):
        self.write("lots.csv", "lot_id,boring,盛土厚\nflat,b.csv,\nraised,b.csv,2.5\n")
        self.write("b.csv", grounds.loose())
        rows = self.run_job("--no-pdf")
        self.assertEqual([(row["h1_m"], row["water_depth_m"]) for row in rows.values()], [("1.00", "1.00"), ("3.50", "3.50")])

    def test_the_store_is_plain_sql(self):
        self.write("1.csv", grounds.AIJ_EXAMPLE)
        self.run_job("--no-pdf")
        with closing(sqlite3.connect(self.out / "ekijo.sqlite")) as store:
            self.assertEqual(store.execute("SELECT rank, round(pl, 2), json ->> '$.scenarios.medium.h1_m'"
                                           " FROM lots JOIN results USING (lot_id)").fetchall(), [("C", 9.91, 2.5)])
