"""Lots with floor levels, from their sheets to the JSON, the summary and the report."""

import subprocess

from support.program import JobTest, evaluate

# Along x: 8 mm over 4 m, then 40 over 4, so the middle is 16 mm above the chord. Along y: 5 mm over 5 m.
POINTS = [(0, 0, 0), (4, 0, -8), (8, 0, -48), (0, 5, -5), (4, 5, -13), (8, 5, -53)]
MEASURES = {"tilt_per_mille": 10, "deformation_per_mille": 8, "differential_mm": 53, "relative_mm": 16}
HEADER = "x_m,y_m,level_mm"
DRY_SAND = "地下水位,19\n深度,N値,土質名\n" + "".join(f"{depth},20,砂\n" for depth in range(1, 22))


def sheet(points=POINTS, header=HEADER):
    return "\n".join([header, *(",".join(map(str, point)) for point in points)]) + "\n"


def measures(repair):
    return {key: repair[key] for key in MEASURES}


class RepairTest(JobTest):
    def pages(self, lot):
        text = subprocess.run(["pdftotext", "-layout", self.out / f"reports/{lot}.pdf", "-"],
                              capture_output=True, text=True, check=True).stdout
        return ["".join(page.split()) for page in text.split("\f")]

    def test_levels_without_a_ground_survey(self):
        self.write("lots.csv", "lot_id,levels,symptoms\n1,floor.csv,3;5\n2,,\n")
        self.write("floor.csv", sheet())
        summary = self.run_job()
        repair = self.show("1")["repair"]
        self.assertEqual(measures(repair), MEASURES)
        self.assertEqual((repair["needed"], repair["shape"], repair["recommended"]), (True, "hog", None))
        self.assertEqual([point["lift_mm"] for point in repair["points"]], [0, 8, 48, 5, 13, 53])
        self.assertEqual([(o["method"], o["applicable"], o["survey"]) for o in repair["options"]],
                         [("pipe_underpinning", None, "boring"), ("pressure_plate", None, "sws"),
                          ("grouting", None, "boring"), ("sill_jacking", True, "none")])
        self.assertEqual([summary["1"][key] for key in ("status", "repair_needed", "repair_differential_mm")],
                         ["undetermined", "yes", "53.0"])
        self.assertNotIn("repair", self.show("2"))
        self.assertEqual({value for key, value in summary["2"].items() if key.startswith("repair_")}, {""})

    def test_design_and_report(self):
        self.write("lots.csv", "区画番号,建築面積,不具合,沈下継続,ひび割れ幅,柱の傾斜\n1,40,③⑤,継続,0.5mm,1/100\n")
        self.write("1_levels.csv", sheet())
        self.write("1.csv", DRY_SAND)
        row = self.run_job()["1"]
        repair = self.show("1")["repair"]
        self.assertEqual((repair["symptoms"], repair["column_tilt_per_mille"]), ([3, 5], 10))
        self.assertEqual((repair["certificate_class"], repair["insurance_pct"]), ("half", 30))
        self.assertEqual(repair["crack_repair"], "crack_u_cut")
        self.assertEqual([option["fit"] for option in repair["options"]],
                         ["applies", "conditional", "ruled_out", "ruled_out"])
        # 40 m² in the proportions of the points is 8 m by 5 m: five pipes by four.
        self.assertEqual(repair["options"][0]["count"], 20)
        self.assertEqual([row[f"repair_{key}"] for key in ("method", "cost_low_yen", "cost_high_yen")],
                         ["pipe_underpinning", "6160000", "11440000"])
        pages = self.pages("1")
        self.assertLess(pages[0].index("沈下修復）が必要"), pages[0].index("液状化による大きな被害"))
        self.assertIn("約620万〜1,100万円", pages[0])
        self.assertIn("敷地と使用したデータ", pages[1])
        for text in ("10.0/1000", "53.0mm", "鋼管20本", "Uカット充填工法", "1_levels.csv"):
            self.assertIn(text, "".join(pages[1:]))

    def test_every_course_prints_in_both_languages(self):
        rows = {"open": ",,", "not_needed": "なし,,", "confirm_first": "1 2,,", "works": '"5,6",液状化,',
                "engineer": "5;6,retaining_wall,no"}
        self.write("lots.csv", "lot_id,levels,symptoms,cause,still_settling\n" +
                   "".join(f"{course},floor.csv,{row}\n" for course, row in rows.items()))
        self.write("floor.csv", sheet())
        for language, phrase in (("ja", "不要という意味ではありません"), ("en", "notyetknown")):
            summary = self.run_job("--set", f"report.language={language}")
            self.assertEqual([row["repair_course"] for row in summary.values()], list(rows))
            self.assertIn(phrase, self.pages("open")[0])
            self.assertEqual(self.problems("missing_glyph"), [])
        self.assertEqual([row["repair_needed"] for row in summary.values()], ["open", "no", "yes", "yes", "yes"])
        self.assertIsNone(self.show("open")["repair"]["needed"])

    def test_new_levels_redo_the_lot(self):
        self.write("lots.csv", "lot_id,symptoms\n1,5;6\n")
        self.write("1.csv", sheet())
        self.assertEqual(self.run_job("--no-pdf")["1"]["repair_needed"], "yes")
        self.write("1.csv", sheet([(x, y, -x) for x, y, _ in POINTS]))
        self.assertEqual(self.run_job("--no-pdf")["1"]["repair_needed"], "no")

    def test_units_and_signs(self):
        forms = {"X座標(mm),Y座標(mm),床高(cm)": lambda x, y, z: (x * 1000, y * 1000, z / 10),
                 "x,y,level_m": lambda x, y, z: (x, y, round(12.5 + z / 1000, 3)),
                 "x,y,沈下量(mm)": lambda x, y, z: (x, y, -z),
                 "x,y,settlement_mm": lambda x, y, z: (x, y, z),
                 "x_m,y_m,level_mm\nm,m,mm": lambda x, y, z: (x, y, z),
                 "測点,レベル(mm),Y,X": lambda x, y, z: (f"P{x}{y}", z, y, x)}
        for header, form in forms.items():
            with self.subTest(header):
                repair = evaluate(self.write("floor.csv", sheet([form(*p) for p in POINTS], header)))["repair"]
                self.assertEqual((measures(repair), repair["shape"]), (MEASURES, "hog"))

    def test_faulty_sheets_stop_only_their_lot(self):
        faults = {"levels_too_few": (sheet(POINTS[:2]), 1),
                  "levels_one_line": (sheet([(0, 0, 0), (3, 3, -9), (6, 6, -30)]), 1),
                  "levels_look_like_metres": (sheet([(x, y, z / 1000) for x, y, z in POINTS]), 1),
                  "levels_floor_size": (sheet([(x * 1000, y * 1000, z) for x, y, z in POINTS]), 1),
                  "levels_drop_too_large": (sheet([*POINTS, (2, 2, -5300)]), 1),
                  "levels_too_many": (sheet([(i % 21, i // 21, -i) for i in range(441)]), 1),
                  "levels_point_conflict": (sheet([*POINTS, (4, 0, -9)]), 8),
                  "levels_no_table": (sheet(header="x,y,memo"), 1),
                  "not_a_number": (sheet([*POINTS, (2, 2, "l2")]), 8),
                  "unit_unknown": (sheet(header="x,y,level (inch)"), 1)}
        self.write("lots.csv", "lot_id,levels\ngood,good.csv\n" + "".join(f"{c},{c}.csv\n" for c in faults))
        self.write("good.csv", sheet())
        for code, (content, _) in faults.items():
            self.write(f"{code}.csv", content)
        summary = self.run_job("--no-pdf", status=1)
        self.assertEqual(summary["good"]["repair_tilt_per_mille"], "10.0")
        self.assertEqual([(p["lot_id"], p["code"], p["file"], int(p["line"]))
                          for p in self.problems() if p["severity"] == "error"],
                         [(code, code, f"{code}.csv", line) for code, (_, line) in faults.items()])
        self.assertEqual({summary[code]["status"] for code in faults}, {"error"})

    def test_doubtful_rows_are_warned_of(self):
        result = evaluate(self.write("floor.csv", sheet([*POINTS, POINTS[1], (2, 2, "")], "x,y,レベル")))
        self.assertEqual(measures(result["repair"]), MEASURES)
        self.assertEqual([(w["code"], w["line"]) for w in result["warnings"] if w["code"].startswith("levels")],
                         [("levels_point_repeated", 8), ("levels_point_blank", 9), ("levels_unit_assumed", 1)])

    def test_faulty_cells_of_the_lot_list(self):
        self.write("lots.csv", "lot_id,symptoms,cause,column_tilt_per_mille\n1,3;7,,\n2,3-5,,\n3,,wind,\n4,,,1/0\n5,6,,\n")
        self.run_job("--no-pdf", status=1)
        self.assertEqual([(p["lot_id"], p["code"]) for p in self.problems() if not p["code"].startswith("no_survey")],
                         [("1", "symptoms_unknown"), ("2", "symptoms_unknown"), ("3", "cause_unknown"),
                          ("4", "not_a_number"), ("5", "damage_without_levels")])
