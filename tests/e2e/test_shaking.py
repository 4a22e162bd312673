"""A lot's chances of shaking, from its row and from the settings."""

from support import workbooks
from support.program import JobTest, ekijo
from support.services import boring_xml
from support.shaking import KEYS, KOCHI, OSAKA, TOKYO, cells, checked, settings

LEVELS = ("5弱", "5強", "6弱", "6強")


class Rows(JobTest):
    def rows(self, *rows, headings=KEYS):
        self.write("lots.csv", f"lot_id,{cells(headings)}\n" + "".join(f"L{i},{row}\n" for i, row in enumerate(rows)))

    def test_headings_and_marked_percentages(self):
        cases = [(KEYS, "0.9,0.73,0.3,0.04"), (KEYS, "90%,７３％,0.3,4 %"),
                 ([f"{key} (%)" for key in KEYS], "90,73,30%,4"), ([f"{key}_pct" for key in KEYS], "90,73,30,4"),
                 ([f"T30_I{n}_PS" for n in (45, 50, 55, 60)], "9.0e-01,7.3E-01,.3,4e-2"),
                 ([f"震度{level}以上の確率（％）" for level in LEVELS], "90,73,30,4"),
                 ([f"震度{level}以上(30年)" for level in LEVELS], "0.9,0.73,0.3,0.04")]
        for headings, row in cases:
            with self.subTest(headings=headings, row=row):
                self.rows(row, headings=headings)
                self.assertEqual(checked(self.job), ({"L0": (OSAKA, "row")}, []))

    def test_small_and_equal_percentages(self):
        self.rows("1,0.9,0.5,0", headings=[f"{key}(%)" for key in KEYS])
        self.assertEqual(checked(self.job)[0]["L0"][0], (0.01, 0.009, 0.005, 0))
        self.rows("0.733,73.3%,0.733,73.3%")
        self.assertEqual(checked(self.job)[0]["L0"][0], (0.733,) * 4)

    def test_a_workbook_with_percent_formats(self):
        rows = [["lot_id", *KEYS], ["A", *(workbooks.Cell(value, 9) for value in OSAKA)],
                ["B", *[workbooks.Cell(-9999, "0.0%")] * 4]]
        self.write("lots.xlsx", workbooks.xlsx(workbooks.Sheet("一覧", rows)))
        self.assertEqual(checked(self.job), ({"A": (OSAKA, "row")}, []))

    def test_a_faulty_row_fails_its_own_lot(self):
        faults = [("90,0.73,0.3,0.04", "chance_unmarked", "write 90%"), ("0.9,0.3,0.73,0.04", "chances_order", '"p30_i55" (0.73)'),
                  ("90%,73%,30%,0.4", "chances_order", "has its %"), ("0.9,0.73,,0.04", "chances_incomplete", '"p30_i55" is not'),
                  ("101%,0,0,0", "not_a_chance", "101%"), ("1,1,1,-0.1", "not_a_chance", "-0.1"), ("高い,0,0,0", "not_a_chance", "高い")]
        self.rows(*(row for row, _, _ in faults), cells(TOKYO))
        found, problems = checked(self.job, status=1)
        self.assertEqual((found, len(problems)), ({"L7": (TOKYO, "row")}, len(faults)))
        for i, (_, code, words) in enumerate(faults):
            self.assertIn(f"error [{code}] L{i}: lots.csv:{i + 2}: ", problems[i])
            self.assertIn(words, problems[i])
        self.assertEqual([row["status"] for row in self.run_job("--no-pdf", status=1).values()], ["error"] * 7 + ["undetermined"])

    def test_what_is_missing_falls_to_the_settings(self):
        self.rows(cells(OSAKA), ",,,", cells([-9999] * 4), "0.9,0.7,0.3,-9999.0")
        self.assertEqual(checked(self.job)[0], {"L0": (OSAKA, "row")})
        self.write("ekijo.ini", settings(["92%", "82％ # 高知", '"0.76"', 0.55]))
        found, (warning,) = checked(self.job)
        self.assertEqual(found, {"L0": (OSAKA, "row"), **dict.fromkeys(("L1", "L2", "L3"), (KOCHI, "settings"))})
        self.assertIn("warning [chances_marked_missing] L3", warning)

    def test_a_heading_that_is_not_understood_is_told(self):
        self.rows("30%", headings=["30年確率(震度6弱以上)"])
        self.assertIn("[column_not_used]", checked(self.job)[1][0])

    def test_faulty_settings_stop_the_job(self):
        self.rows(cells(OSAKA))
        for figures, code, line in (((0.9, 73, 0.3, 0.04), "chance_unmarked", 3), (OSAKA[::-1], "chances_order", 3),
                                    (OSAKA[:3], "chances_incomplete", 2), ((1, 1, 1, "x"), "not_a_chance", 5)):
            with self.subTest(code):
                self.write("ekijo.ini", settings(figures))
                self.assertIn(f"error [{code}] ekijo.ini:{line}: ", checked(self.job, status=2)[1][0])
                self.assertIn("hazard.p30_i", ekijo("run", self.job, status=2).stderr)

    def test_a_lot_without_a_list_takes_the_settings(self):
        self.write("b.xml", boring_xml(35.6, 139.9))
        self.write("ekijo.ini", settings(TOKYO))
        self.assertEqual(checked(self.job)[0], {"b": (TOKYO, "settings")})

    def test_new_settings_redo_only_the_lots_that_take_them(self):
        self.rows(cells(OSAKA), cells(OSAKA), ",,,")
        self.run_job("--no-pdf")
        for figures, count in ((TOKYO, 1), (TOKYO, 0), (KOCHI, 1)):
            self.write("ekijo.ini", settings(figures))
            self.assertIn(f" {count} lot", ekijo("run", self.job, "--no-pdf").stdout)
