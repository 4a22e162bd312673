"""No real lot is told to build, or to do nothing, on a guess. The rules are checked from each lot's JSON."""

import json
import tempfile
import unittest
from collections import Counter
from pathlib import Path

from support.program import SHARED, ekijo, needs_shared, read_csv


def results(folder):
    job = SHARED / "corpus" / folder
    with tempfile.TemporaryDirectory(prefix="ekijo-") as out:
        ekijo("run", job, "--out", out, "--no-pdf")
        return [(row, json.loads(ekijo("show", job, row["lot_id"], "--out", out, "--format", "json").stdout))
                for row in read_csv(Path(out) / "summary.csv")]


def assumed(lot):
    """The variations of assumed inputs, told by their names."""
    names = {"fines_low", "fines_high", "silt_nonplastic", "lent_n_fails", "water_as_surveyed", "water_as_elevation",
             "water_as_at_other_point", "water_as_level", "far_boring_fails", "untested_point"}
    if lot["water_origin"] == "assumed" or (lot["water_origin"] == "borrowed" and not has_boring(lot)):
        names |= {"water_higher", "water_lower"}
    return [variation for variation in lot["sensitivity"]["variations"] if variation["variation"] in names]


def has_own_survey(lot):
    return any(not survey["borrowed"] for survey in lot["surveys"])


def has_boring(lot):
    return any(survey["kind"] == "boring" and (not survey["borrowed"] or survey["distance_m"] <= 50)
               for survey in lot["surveys"])


def proven_c(lot):
    return has_own_survey(lot) and has_boring(lot) and all(
        verdict["rank_best"] == verdict["rank_best_by_sand"] == "C" for verdict in [lot["scenarios"]["medium"], *assumed(lot)])


def clear_of_c(lot):
    """A verdict without a rank runs from A to C."""
    return has_own_survey(lot) and all(verdict["rank"] not in (None, "C") for verdict in [lot, *assumed(lot)])


def second_says_c(lot):
    return lot["scenarios"]["medium"]["second_opinion"]["rank"] in (None, "C")


@needs_shared
class Courses(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.results = [pair for folder in ("city", "subdivision", "deliveries") for pair in results(folder)]
        cls.lots = [lot for _, lot in cls.results if not lot["screening"]["lateral_flow"]]

    def assert_exactly(self, courses, rule):
        taken = {index for index, lot in enumerate(self.lots) if lot["course"] in courses}
        due = {index for index, lot in enumerate(self.lots) if rule(lot)}
        self.assertEqual([self.lots[index]["lot_id"] for index in taken ^ due], [])
        self.assertGreater(len(taken), 10)

    def test_works_are_due_exactly_where_c_is_proven(self):
        self.assert_exactly(("works", "none_serves"), proven_c)

    def test_nothing_is_done_exactly_where_a_is_proven(self):
        self.assert_exactly(("nothing", "optional"), clear_of_c)
        self.assert_exactly(("nothing",), lambda lot: clear_of_c(lot) and lot["rank"] == "A" and not second_says_c(lot))

    def test_soft_clay_goes_to_an_engineer_without_works(self):
        self.assert_exactly(("engineer",),
                            lambda lot: lot["rank_best"] == "C" and lot["scenarios"]["medium"]["rank_by_sand"] != "C")
        self.assertEqual([lot["lot_id"] for lot in self.lots if lot["course"] == "engineer" and lot["options"]], [])

    def test_every_assumed_input_is_varied(self):
        seen = Counter()
        for lot in (lot for lot in self.lots if lot["surveys"]):
            points = lot["scenarios"]["medium"]["points"]
            layers = [layer for layer in lot["layers"] if lot["water_depth_m"] < layer["top_m"] < 19 and "old" not in layer]
            due = {"fines_high": any(point["role"] == "assessed" and point["fc_origin"] == "assumed" for point in points),
                   "water_lower": lot["water_origin"] == "assumed",
                   "silt_nonplastic": all(point["fc_origin"] == "assumed" for point in points) and any(
                       layer["soil_class"] == "silt" and point["role"] == "fine"
                       and layer["top_m"] < point["depth_m"] < layer["bottom_m"] for layer in layers for point in points)}
            names = {name for name, holds in due.items() if holds}
            seen.update(names)
            self.assertLessEqual(names, {variation["variation"] for variation in assumed(lot)}, lot["lot_id"])
        self.assertEqual(len(seen), 3)

    def test_the_summary_and_the_json_give_one_advice(self):
        for row, lot in self.results:
            with self.subTest(lot["lot_id"]):
                survey = lot["sensitivity"]["survey"]
                self.assertEqual([row[key] or None for key in ("course", "course_reason", "option", "survey")],
                                 [lot["course"], lot["course_reason"], lot["option"], survey])
                if lot["course"] != "engineer":
                    self.assertEqual(survey is not None, lot["course"] == "survey_first")
                if lot["course"] == "survey_first":
                    self.assertEqual(lot["cost_high_yen"], lot["sensitivity"]["survey_cost_high_yen"])
                    self.assertEqual(len(lot["options"]), 0 if lot["rank"] in (None, "A") else 8)
                self.assertEqual(lot["recommended"] == lot["option"], lot["course"] == "works")
