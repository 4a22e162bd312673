"""Every lot ranked C among the city's real borings gets advice that an engineer could stand behind."""

import json
import tempfile
import unittest
from pathlib import Path

from support.program import SHARED, ekijo, needs_shared, read_csv

CITY = SHARED / "corpus/city"
REACH_M = {"gravel_drain": 5, "gravel_compaction": 5.25, "shallow_mixing": 2, "cement_columns": 8, "sheet_pile": 10,
           "dewatering": 5}


def life_cost(option):
    return option["life_cost_low_yen"] + option["life_cost_high_yen"]


def serving(lot):
    return [option for option in lot["options"] if option.get("serves")]


@needs_shared
class RecommendationTest(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        with tempfile.TemporaryDirectory(prefix="ekijo-") as out:
            ekijo("run", CITY, "--out", out, "--no-pdf")
            cls.lots = [json.loads(ekijo("show", CITY, row["lot_id"], "--out", out, "--format", "json").stdout)
                        for row in read_csv(Path(out) / "summary.csv") if row["rank"] == "C"]

    def test_each_gets_the_cheapest_that_serves_or_a_reason(self):
        self.assertGreater(len(self.lots), 200)
        for lot in self.lots:
            with self.subTest(lot["lot_id"]):
                self.assertTrue(lot["recommendation"])
                self.assertEqual(len(lot["options"]), 0 if lot["course_reason"] == "soft_clay" else 8)
                for option in lot["options"]:
                    self.assertTrue(option["applicable"] or option["reason"], option["method"])
                if serving(lot):
                    cheapest = min(serving(lot), key=life_cost)
                    self.assertEqual(lot["option"], cheapest["method"])
                    self.assertTrue(500_000 < cheapest["cost_low_yen"] <= cheapest["cost_high_yen"] < 15_000_000)
                    self.assertNotEqual(lot["course"], "none_serves")
                else:
                    self.assertNotEqual(lot["course"], "works")

    def test_each_design_can_be_built(self):
        for lot in self.lots:
            for option in (option for option in lot["options"] if option["applicable"]):
                with self.subTest(lot["lot_id"], method=option["method"]):
                    if option["method"] in REACH_M:
                        self.assertTrue(0 < option["depth_m"] <= REACH_M[option["method"]])
                    if option["count"]:
                        self.assertTrue(0.7 <= option["pitch_m"] <= 2)
                    if option["method"] == "gravel_drain":
                        self.assertLessEqual(option["workings"]["peak_ru"], 0.5)
                    if option["method"] == "gravel_compaction":
                        self.assertLessEqual(option["workings"]["area_ratio"], 0.2)
                        self.assertGreaterEqual(option["workings"]["fl_after"], 1.1)

    def test_what_serves_has_earned_it(self):
        for lot in self.lots:
            for option in serving(lot):
                with self.subTest(lot["lot_id"], method=option["method"]):
                    # No clearance is known for these lots.
                    self.assertIn(option["method"], ("gravel_drain", "shallow_mixing", "steel_piles"))
                    self.assertEqual(option["conditions"], [])
                    self.assertLessEqual(life_cost(option), 2 * 11_000_000)
                    if option["method"] == "steel_piles":
                        self.assertLessEqual(option["workings"]["stress_ratio"], 1)
                    else:
                        self.assertIn(option["after"]["medium"]["rank_by_sand"], ("A", "B1", "B2"))

    def test_no_works_make_the_ground_worse(self):
        for lot in self.lots:
            for option in (option for option in lot["options"] if option["applicable"]):
                for scenario, after in option["after"].items():
                    with self.subTest(lot["lot_id"], method=option["method"], scenario=scenario):
                        self.assertLessEqual(after["pl"], lot["scenarios"][scenario]["pl"] + 0.001)
