"""The lot list, and which surveys each lot gets."""

import os

from support.grounds import firm, loose, short
from support.inputs import BORING, SOUNDING, SWS_HEADER, InputTest, points, steps
from support.program import ekijo

HERE = "36.05,136.2"


def north(metres):
    return 36.05 + metres / 110960, 136.2


class LotTest(InputTest):
    def lots(self, text, files=(), column="source", status=0):
        self.write("lots.csv", text)
        for name in files:
            self.write(name, files[name] if isinstance(files, dict) else BORING)
        return {lot: row[column] for lot, row in self.run_job("--no-pdf", status=status).items()}

    def codes(self):
        return [(row["lot_id"] or row["file"], row["code"]) for row in self.problems() if not row["code"].startswith("no_survey")]


class LotList(LotTest):
    def test_no_row_is_lost(self):
        for text, ids in (('見本分譲地\n\nlot_id,owner\n001,"山田\n太郎"\n="002",\n合計,2\n※ 4月現在\n', ["001", "002"]),
                          ("区画番号,緯度,経度,基礎\nA-1,-,-,-\nA-2,-,-,-\n", ["A-1", "A-2"]), ("lot_id\n(1)\n#2\n", ["(1)", "#2"]),
                          ("備考,区画番号\n※角地,1\n注,2\n,3\n", ["1", "2", "3"]), ("区画番号,敷地面積\n,(坪)\n1,50\n", ["1"])):
            with self.subTest(text):
                self.assertEqual(list(self.lots(text)), ids)

    def test_units_in_headings_and_cells(self):
        """20 坪 is 66.1 m²."""
        self.lots("区画番号,建築面積(坪),敷地面積,地下水位,緯度,経度\n1,20,66,GL-2.5m,36°03′00″,東経136度12分\n2,20,66.2,,,\n3,66.2m2,20坪,,,\n", ["1.csv"])
        self.assertEqual(self.codes(), [("1", "house_exceeds_lot"), ("3", "house_exceeds_lot")])
        self.assertEqual([self.show("1")[key] for key in ("water_depth_m", "lat", "lon")], [2.5, 36.05, 136.2])

    def test_a_faulty_row_fails_its_lot_alone(self):
        statuses = self.lots("lot_id,history,storeys,foundation,lat,lon\n1,maybe\n2,,9\n3,,,pile\n4,,,,north,\n5\n5\n,yes\n6\n",
                             column="status", status=1)
        self.assertEqual(statuses, {**dict.fromkeys("12345", "error"), "6": "undetermined"})
        self.assertEqual(sorted((row["line"], row["code"]) for row in self.problems() if row["severity"] == "error"), [
            ("2", "not_yes_or_no"), ("3", "out_of_range"), ("4", "not_a_foundation"), ("5", "not_degrees"), ("7", "lot_repeated"),
            ("8", "value_missing")])

    def test_doubts(self):
        found = self.lots("lot_id,lat,lon,water_dept_m\n1,136.2,36.05\n2,3.6,136.2\n3,,,1,5\n", column="lat")
        self.assertEqual(found, {"1": "36.0500000", "2": "", "3": ""})
        self.assertCountEqual(self.codes(), [("lots.csv", "column_unknown"), ("1", "position_swapped"), ("2", "position_outside"),
                                             ("3", "cells_beyond_header")])

    def test_two_lists(self):
        self.write("lots.csv", "lot_id\n1\n")
        self.assert_refused("lot_id\n2\n", "lot_lists", "LOTS.tsv")

    def test_a_comma_in_a_price_groups_thousands_in_a_file_of_semicolons(self):
        self.write("1.csv", loose())
        costs = set()
        for text in ("item,low,high\nsheet_pile,9000,13000\n", "item;low;high\nsheet_pile;9,000;13,000\n"):
            self.write("data/prices.csv", text)
            self.run_job("--no-pdf")
            costs |= {option["cost_high_yen"] for option in self.show("1")["options"] if option["method"] == "sheet_pile"}
        self.assertEqual(len(costs), 1)
        self.assertGreater(costs.pop(), 1e6)


class Matching(LotTest):
    def test_without_a_list_each_survey_is_a_lot(self):
        for name in ("a/b.csv", "c.csv", "c.txt", "no extension", os.fsdecode("表.csv".encode("cp932")), "out/x.csv", "~$c.xlsx", ".hidden.csv"):
            self.write(name, BORING)
        self.write("readme.txt", "調査資料")
        self.write("見積.csv", "品名,金額\n調査,1\n")
        self.assertEqual(list(self.run_job("--no-pdf")), ["a_b", "c.csv", "c.txt", "no extension", "表"])
        self.assertEqual(self.codes(), [("見積.csv", "table_ignored")])

    def test_by_folder_and_by_name(self):
        found = self.lots("lot_id\n1\n1_2\n10\n3\n4\n", ["x/1.csv", "1_2_a.csv", "10_1.csv", "y/3/z/5.csv", "44.csv"])
        self.assertEqual(found, {"1": "x/1.csv", "1_2": "1_2_a.csv", "10": "10_1.csv", "3": "y/3/z/5.csv", "4": ""})
        self.assertEqual(self.codes(), [("44.csv", "survey_without_lot")])

    def test_a_row_s_paths(self):
        self.write("../outside.csv", BORING)
        found = self.lots("lot_id,boring\n1,.\\B\\A.CSV\n2,b/a.csv; c/a.csv\n3,c/\n4,../outside.csv\n5,b/none.csv\n6,なし\n",
                          {"b/a.csv": firm(), "c/a.csv": loose(), "1_old.csv": loose()}, status=1)
        self.assertEqual(found, {"1": "b/a.csv", "2": "c/a.csv", "3": "c/a.csv", "4": "../outside.csv", "5": "", "6": ""})
        self.assertEqual(self.codes(), [("1", "survey_not_in_row"), ("5", "file_missing")])

    def test_the_worst_governs_and_a_short_one_does_not(self):
        ranks = self.lots("lot_id\n1\n2\n", {"1_a.csv": firm(), "1_b.csv": loose(), "2_a.csv": short(), "2_b.csv": firm()}, "rank")
        self.assertEqual((ranks, self.codes()), ({"1": "C", "2": "A"}, [("2", "survey_too_short")]))

    def test_a_table_that_is_not_understood_is_its_lot_s_error(self):
        statuses = self.lots("lot_id\n1\n", {"1_a.csv": firm(), "1_b.csv": "深サ,打数,土\n1,2,砂\n", "x.csv": BORING + "1,3,砂\n"}, "status", 1)
        self.assertEqual(statuses, {"1": "error"})
        self.assertCountEqual(self.codes(), [("1", "not_a_survey"), ("x.csv", "depth_order")])

    def test_a_lot_far_from_its_own_boring(self):
        self.lots(f"lot_id,lat,lon\n1,{HERE}\n2,{HERE}\n", {"1.csv": firm(position=north(450)), "2.csv": firm(position=north(50))})
        self.assertEqual(self.codes(), [("1", "survey_far_from_lot")])


class Borrowing(LotTest):
    def test_the_nearest_usable_boring_within_the_radius(self):
        files = {"short.csv": short(position=north(10)), "near.csv": loose(position=north(120)), "far.csv": firm(position=north(150))}
        found = self.lots(f"lot_id,lat,lon\n1,{HERE}\n2,{north(-100)[0]},136.2\n3,,\n", files)
        self.assertEqual(found, {"1": "near.csv", "2": "", "3": ""})
        self.assertAlmostEqual(float(self.summary()["1"]["borrowed_m"]), 120, delta=1)
        self.assertIn(("1", "boring_not_lent"), self.codes())
        self.assertEqual(self.run_job("--no-pdf", "--set", "ground.boring_radius_m=230")["2"]["source"], "near.csv")

    def test_a_borrowed_boring_completes_a_sounding_and_does_not_govern(self):
        files = {"1.csv": SWS_HEADER + steps("{d},{w},{na},"), "2.csv": loose(water=0.4, position=north(30))}
        self.assertEqual(self.lots(f"lot_id,lat,lon\n1,{HERE}\n2,,\n", files), {"1": "1.csv", "2": "2.csv"})
        result = self.show("1")
        self.assertEqual((result["water_depth_m"], result["surveys"][0]["completed_by"]), (0.4, "2.csv"))
        self.assertEqual(points(result, "n")[-1], 50)

    def test_a_lot_with_a_boring_or_an_error_borrows_nothing(self):
        found = self.lots(f"lot_id,lat,lon\n1,{HERE}\n2,{HERE}\n", {"1.csv": short(), "2.csv": SOUNDING + "1,1,1\n", "b.csv": firm(position=north(5))},
                          "status", 1)
        self.assertEqual(found, {"1": "undetermined", "2": "error"})


class InitAndCheck(InputTest):
    def files(self):
        return {path: path.read_bytes() for path in self.job.rglob("*") if path.is_file()}

    def test_the_starter_runs_cleanly_with_every_setting_uncommented(self):
        for language in ("ja", "en"):
            self.job = self.scratch / "new" / language
            self.out = self.job / "out"
            ekijo("init", self.job, "--lang", language)
            for content in (content for path, content in self.files().items() if path.name != "outbox.sqlite"):
                self.assertTrue(content.startswith(b"\xef\xbb\xbf"))
                self.assertEqual(content.count(b"\n"), content.count(b"\r\n"))
            self.assertEqual([row["status"] for row in self.run_job().values()], ["ok", "ok"])
            self.assertEqual(self.problems(), [])
            lines = (self.job / "ekijo.ini").read_text().splitlines()
            self.write("ekijo.ini", "\n".join(line.removeprefix("# ") if " = " in line else line for line in lines))
            self.assertEqual(self.check(status=0), [])

    def test_init_adds_no_samples_to_a_folder_in_use_and_overwrites_nothing(self):
        self.write("lots.csv", "lot_id\n1\n")
        ekijo("init", self.job)
        before = self.files()
        self.assertEqual(sorted(path.name for path in before), ["ekijo.ini", "lots.csv", "outbox.sqlite"])
        self.assertEqual(before[self.job / "lots.csv"], b"lot_id\n1\n")
        self.assertIn("ekijo.ini", ekijo("init", self.job, "--lang", "en", status=2).stderr)
        self.assertEqual(self.files(), before)

    def test_check_lists_every_problem_in_one_pass_and_writes_nothing(self):
        self.write("ekijo.ini", "[medium]\namax = 1\n[scenario.x]\nmagnitude = 7\n")
        self.write("data/soil_defaults.csv", "class\nsand\n")
        self.write("1.csv", BORING + "6,x,砂\n7,y,砂\n")
        self.write("2.csv", BORING)
        for lots, code in (("lot_id,history\n1,maybe\n2,\n", "not_yes_or_no"), ("name\n1\n", "column_missing")):
            self.write("lots.csv", lots)
            before = self.files()
            errors = self.errors(status=2)
            self.assertEqual([code for code, _ in errors[:3] + errors[-3:]],
                             ["setting_unknown", "setting_missing", "column_missing", code, "not_a_number", "not_a_number"])
            self.assertEqual(self.files(), before)

    def test_check_s_status(self):
        self.assertEqual(self.errors(status=2)[0][0], "no_lots")
        self.write("1.csv", short())
        self.assertEqual([line[:2] for line in self.check(status=0)], [("warning", "survey_too_short")])
        self.write("2.csv", "")
        self.check(status=1)
