"""The plans for a whole site. Costs are worked out here from the published prices, widened to ±30 %, with 10 % tax."""

import math

from support import grounds, pdf
from support.inputs import boring_xml, element, plain, sample_xml, sheet_xml, soil_tests_xml
from support.program import JobTest, ekijo, outputs_of, read_csv
from support.site import write_site

FILL, LEVELLING, WALL = (5390, 10010), (560, 1040), (57050, 105950)
STONE, SPOIL, PLANT, MIXING = (4810, 8934), (4200, 7800), (259420, 481780), (4550, 8450)
PILE, COLUMN, DEWATERING, UPKEEP = (5600, 11100), (4000, 8000), (4900000, 9100000), (60200, 111800)
METHODS = ["gravel_drain", "gravel_compaction", "shallow_mixing", "cement_columns", "steel_piles"]


def ground(*beds, water=1.0):
    """Beds of (bottom, N, soil) that end on whole metres, with a test in the middle of each metre."""
    rows, top = [], 0
    for bottom, n, soil in beds:
        lab = "5,NP,19.8" if soil == "砂" else "95,40,19.8"
        rows += [f"{metre + 0.5},{n},{soil},{bottom},{lab}\n" for metre in range(top, bottom)]
        top = bottom
    return f"地下水位,{water}\n深度,N値,土質名,下端深度,Fc,Ip,単位体積重量(kN/m3)\n" + "".join(rows)


LOOSE = ground((4, 3, "砂"), (9, 50, "砂"))
SHALLOW = ground((2, 1, "砂"), (9, 50, "砂"))


def taxed(*lines):
    """A bill of (quantity, unit prices), low and high."""
    return tuple(1.1 * sum(quantity * price[end] for quantity, price in lines) for end in (0, 1))


def yen(row, name="cost"):
    return tuple(float(row[f"{name}_{end}_yen"]) if row[f"{name}_{end}_yen"] else None for end in ("low", "high"))


def cells(row, *names):
    return tuple(row[name] for name in names)


class SiteTest(JobTest):
    def site(self, surveys, *arguments, status=0, **columns):
        """Runs lots 1, 2 … of 100 m² on these surveys; each further column has a cell for every lot."""
        columns = {"lot_id": range(1, len(surveys) + 1), "lot_area_m2": [100] * len(surveys), **columns}
        self.write("lots.csv", "".join(",".join(map(str, row)) + "\n" for row in (columns, *zip(*columns.values()))))
        for number, survey in enumerate(surveys, 1):
            for point, text in enumerate([survey] if isinstance(survey, str) else survey, 1):
                self.write(f"{number}/Bor-{point}.csv", text)
        return self.rerun(*arguments, status=status)

    def rerun(self, *arguments, status=0):
        self.run_job("--no-pdf", *arguments, status=status)
        self.lots = {(row["plan"], row["lot_id"]): row for row in read_csv(self.out / "plan_lots.csv")}
        self.plans = {row["plan"]: row for row in read_csv(self.out / "plans.csv")}
        return self.plans

    def assert_yen(self, row, expected, name="cost"):
        """Each lot's bill is rounded to whole yen."""
        for found, wanted in zip(yen(row, name), expected):
            self.assertAlmostEqual(found, wanted, delta=6)


class Costs(SiteTest):
    """The house is 6 m by 8 m, so columns at a pitch p stand in ⌈6/p⌉ + 1 by ⌈8/p⌉ + 1 rows, and stone has one more on each side."""

    def site(self, surveys, *arguments, **columns):
        count = len(surveys)
        return super().site(surveys, *arguments, width_m=[6] * count, length_m=[8] * count, **columns)

    def option(self, lot, method):
        return next(option for option in self.show(lot)["options"] if option["method"] == method)

    def stone_m(self, method, depth_m):
        option = self.option("1", method)
        self.assertEqual(option["depth_m"], depth_m)
        return depth_m * (math.ceil(6 / option["pitch_m"]) + 3) * (math.ceil(8 / option["pitch_m"]) + 3)

    def test_the_columns_and_the_plans(self):
        plans = self.site([LOOSE, grounds.firm()])
        self.assertEqual(list(plans), ["lot_by_lot", "fill", "dewatering", *METHODS])
        self.assertEqual(list(plans["fill"])[:5], ["plan", "lots", "lots_at_target", "cost_low_yen", "cost_high_yen"])

    def test_fill(self):
        """The sand liquefies from the water at 1 m, so 2.1 m of fill is the least. The site is taken as 20 m square."""
        fill = self.site([SHALLOW, SHALLOW, SHALLOW, grounds.firm()])["fill"]
        self.assertEqual(cells(fill, "lots", "lots_at_target", "fill_m", "fill_m3", "wall_m2"), ("4", "4", "2.10", "840.0", "168.0"))
        self.assertEqual(yen(fill), (15769600, 29286400))  # 1.1 × (840 × 5,390 + 400 × 560 + 168 × 57,050), and so for the high
        self.assert_yen(self.lots["fill", "4"], taxed((210, FILL), (100, LEVELLING), (42, WALL)))

    def test_fill_on_the_lot_s_own_and_a_default_area(self):
        fill = self.site([SHALLOW] * 4, fill_m=[0.5] * 4, lot_area_m2=[""] * 4)["fill"]
        edge_m = 4 * math.sqrt(4 * 165)
        self.assertEqual(fill["fill_m"], "1.60")
        for name, height_m in (("cost", 1.6), ("listed_fill", 0.5)):
            self.assert_yen(fill, taxed((660 * height_m, FILL), (660, LEVELLING), (4 * round(edge_m * height_m / 4, 2), WALL)), name)

    def test_lots_far_apart_are_walled_all_round(self):
        self.assertEqual(self.site([SHALLOW] * 2, lat=[35.7, 35.701], lon=[140.4] * 2)["fill"]["wall_m2"], "168.0")  # 2 × 40 m × 2.1 m

    def test_dewatering(self):
        """All four houses pay for it. The sand is dry once the water is at 2 m."""
        plan = self.site([SHALLOW, SHALLOW, SHALLOW, grounds.firm()])["dewatering"]
        self.assertEqual(cells(plan, "lots_at_target", "lower_water_m"), ("4", "1.00"))
        self.assertEqual(yen(plan), (21560000, 40040000))
        self.assert_yen(plan, taxed((4 * 30, UPKEEP)), "later")

    def test_mixing(self):
        """7 m by 9 m by 2 m on two lots. It does not reach through the third's sand."""
        plan = self.site([SHALLOW, SHALLOW, LOOSE, grounds.firm()])["shallow_mixing"]
        self.assertEqual(cells(plan, "lots_at_target", "lots_short", "lots_short_priced"), ("3", "1", "1"))
        self.assertEqual(yen(plan), (1261260, 2342340))  # 1.1 × 252 × 4,550 and 8,450
        self.assertEqual(yen(self.lots["shallow_mixing", "3"]), (None, None))
        self.assertEqual(yen(plan, "short"), yen(self.summary()["3"], "option"))
        self.assertEqual(yen(self.lots["shallow_mixing", "4"]), (0, 0))

    def test_stone_has_one_mobilisation(self):
        plans = self.site([ground((4, 8, "砂"), (9, 50, "砂"))] * 3, clearance_m=[5] * 3, lot_area_m2=[400] * 3)
        drains_m, piles_m = self.stone_m("gravel_drain", 4), self.stone_m("gravel_compaction", 4)
        spoil_m3 = round(drains_m * math.pi * 0.21 ** 2, 2)
        self.assert_yen(plans["gravel_drain"], taxed((3 * drains_m, STONE), (3 * spoil_m3, SPOIL), (1, PLANT)))
        self.assert_yen(plans["gravel_compaction"], taxed((3 * piles_m, STONE), (1, PLANT)))
        for plan, row in plans.items():
            for end in (0, 1):
                self.assertEqual(sum(yen(self.lots[plan, lot])[end] or 0 for lot in "123"), yen(row)[end] or 0, plan)

    def test_piles_and_columns(self):
        """20 of each: the piles go 1 m into the dense sand at 2 m, and the columns stop on it, unchecked for bending."""
        plans = self.site([ground((2, 5, "砂"), (9, 50, "砂"))] * 2, "--set", "pile.diameter_mm=216.3", "--set", "pile.wall_mm=5.8")
        self.assert_yen(plans["steel_piles"], taxed((2 * 20 * 3, PILE)))
        self.assertEqual(cells(self.lots["steel_piles", "1"], "at_target", "rank"), ("yes", "B3"))
        self.assertEqual((plans["cement_columns"]["lots_at_target"], yen(plans["cement_columns"])), ("0", (None, None)))
        self.assert_yen(plans["cement_columns"], taxed((2 * 20 * 2, COLUMN)), "short")
        self.assertEqual(self.lots["cement_columns", "1"]["reason"], "horizontal_load")

    def test_lot_by_lot_is_each_report_s_works(self):
        plan = self.site([LOOSE, LOOSE, SHALLOW, grounds.firm()], clearance_m=[5] * 4)["lot_by_lot"]
        self.assertEqual([self.lots["lot_by_lot", lot]["method"] for lot in "1234"], [self.summary()[lot]["option"] for lot in "1234"])
        self.assert_yen(plan, taxed((2 * self.stone_m("gravel_compaction", 4), STONE), (2, PLANT), (126, MIXING)))

    def test_the_user_s_plan_combines_all_three(self):
        """The sand then liquefies from 1.75 m to 2.5 m, which mixing to 2.5 m digs out."""
        self.write("ekijo.ini", "[mixing]\ndepth_m = 2.5\n[plan.南案]\nfill_m = 0.5\nlower_water_m = 0.25\nmethod = shallow_mixing\n")
        plan = self.site([SHALLOW, SHALLOW, SHALLOW, grounds.firm()])["南案"]
        self.assertEqual(cells(plan, "lots_at_target", "rank_a", "large_a", "method"), ("4", "4", "4", "shallow_mixing"))
        self.assert_yen(plan, taxed((200, FILL), (400, LEVELLING), (40, WALL), (4, DEWATERING), (3 * 63 * 2.5, MIXING)))


class Target(SiteTest):
    def test_what_is_not_judged_is_never_at_target_or_free(self):
        plans = self.site([SHALLOW, grounds.short(), "深度,N値\n1,x\n", grounds.firm()], status=1, lateral_flow=["no", "no", "no", "yes"])
        for plan, row in plans.items():
            self.assertEqual(cells(row, "lots", "lots_unjudged", "lots_survey_first"), ("4", "3", "1"), plan)
            for lot, reason in (("2", "undetermined"), ("3", "error"), ("4", "lateral_flow")):
                found = self.lots[plan, lot]
                self.assertEqual(cells(found, "at_target", "reason", "rank", "settlement_high_cm"), ("unknown", reason, "", ""))
                self.assertNotIn(0, yen(found))

    def test_untested_ground_leaves_a_lot_short(self):
        """The log ends in sand of unknown N that starts at 2 m, above ground that is known to liquefy."""
        gap = "地下水位,1\n深度,N値,土質名,下端深度,Fc\n0.5,50,砂,1,5\n" + "".join(f"{depth},{n},砂,{depth + 0.5},5\n" for depth, n in (
            (5.5, 50), (6.5, 2), (7.5, 2), (8.5, 50), (9.5, 50)))
        self.site([gap.replace("5.5,50", "5.5,2"), grounds.firm()])
        self.assertEqual(cells(self.summary()["1"], "rank_best", "rank"), ("B2", "C"))
        for plan in ("lot_by_lot", "dewatering", *METHODS[:3]):
            self.assertEqual(cells(self.lots[plan, "1"], "at_target", "reason", "cost_low_yen"), ("no", "untested_ground", ""), plan)

    def test_every_survey_of_a_lot_must_meet_it(self):
        """The survey that gives the rank needs 1.1 m of fill, and the other 2.1 m."""
        self.site([[ground((8, 1, "砂"), (12, 50, "砂"), water=2), SHALLOW], grounds.firm()], "--set", "plan.low.fill_m=1.1")
        self.assertIn("Bor-1", self.summary()["1"]["source"])
        self.assertEqual((self.plans["fill"]["fill_m"], self.lots["low", "1"]["at_target"]), ("2.10", "no"))

    def test_no_fill_goes_under_a_house_and_the_rest_are_served(self):
        plans = self.site([SHALLOW, ground((2, 1, "砂"), (9, 50, "砂"), water=0.5)], existing=["no", "yes"])
        self.assertEqual(cells(plans["fill"], "fill_m", "fill_m3", "lots_at_target", "lots_short", "lots_short_priced"), ("2.10", "210.0", "1", "1", "0"))
        self.assertEqual(cells(self.lots["fill", "2"], "reason", "rank", "cost_low_yen"), ("house_stands", "C", ""))
        self.assertEqual(cells(plans["dewatering"], "lower_water_m", "lots_at_target"), ("1.50", "2"))

    def test_the_least_that_serves_as_many_as_can_be(self):
        surveys = [ground((4, 1, "砂"), (9, 50, "砂"), water=water) for water in (2.5, 2, 0.5)]
        plans = self.site(surveys, "--set", "earthwork.max_fill_m=2")
        self.assertEqual(cells(plans["fill"], "fill_m", "lots_at_target", "lots_short_priced"), ("1.10", "2", "1"))
        self.assertEqual([self.lots["fill", lot]["rank"] for lot in "123"], ["B2", "B2", "C"])

    def test_compaction_needs_clearance_only_beside_a_house(self):
        """Lots 1 and 2 are 11 m apart, and lot 3 is 110 m away."""
        columns = {"clearance_m": [1] * 3, "lat": [35.7, 35.7001, 35.701], "lon": [140.4] * 3}
        self.assertEqual(self.site([LOOSE] * 3, **columns)["gravel_compaction"]["lots_at_target"], "3")
        self.site([LOOSE] * 3, existing=["yes", "no", "no"], **columns)
        self.assertEqual([self.lots["gravel_compaction", lot]["reason"] for lot in "123"], ["house_stands", "near_neighbour", ""])


class Settlement(SiteTest):
    """All soil weighs 19.8 kN/m³ under water at the surface, so σ' is 10 kPa for each metre. A metre of fill adds 16 kPa."""

    def settlement(self, plan, lot="1"):
        return tuple(float(self.lots[plan, lot][f"settlement_{end}_cm"]) for end in ("low", "high"))

    def test_by_default_ratios(self):
        surveys = [ground((4, 50, "砂"), (5, n, soil), (9, 50, "砂"), water=0) for n, soil in ((1, "粘土"), (1, "腐植土"), (8, "粘土"))]
        self.site(surveys, "--set", "plan.a.fill_m=1", "--set", "plan.b.lower_water_m=2")
        self.assertEqual([self.settlement("a", lot) for lot in "123"], [(3.3, 3.3), (5.9, 5.9), (0, 0)])  # 25 and 45 × log10(61/45)
        self.assertEqual(self.settlement("b"), (3.9, 3.9))  # 25 × log10(64.6/45)
        self.assertEqual(self.settlement("lot_by_lot"), (0, 0))
        self.assertEqual(self.plans["a"]["settlement_high_cm"], "5.9")

    def test_untested_ground_may_settle(self):
        self.site([ground((9, 40, "砂"), water=0)] * 2, "--set", "plan.a.fill_m=1")
        low, high = self.settlement("a")
        self.assertEqual(low, 0)
        self.assertAlmostEqual(high, 25 * 10 * math.log10((135 + 16) / 135), delta=1)  # 9 m to 19 m, whose middle is under about 135 kPa

    def test_by_a_delivery_s_tests(self):
        """A metre of clay with Cc/(1 + e0) = 0.4. By the default weights σ' is 42.15 kPa, and it yields at 55:
        40 × [0.1 × log10(55/42.15) + log10(58.15/55)] cm."""
        result = plain(圧縮指数=1.2, 圧密降伏応力=55)
        listed = sample_xml(4.2, 4.8).replace("</一般>", element("間隙比", 2) + "</一般>").replace("</試験情報>", element("圧密", result) + "</試験情報>")
        sheet = {"top": 4.2, "bottom": 4.8, "圧縮指数": 1.2, "圧密降伏応力": 55}
        files = {"1": ("STB0001.XML", soil_tests_xml(listed)),
                 "2": ("BRG0001/TS001.XML", sheet_xml("A1217", 初期状態_間隙比=2, **sheet)),
                 "3": ("BRG0001/TS001.XML", sheet_xml("A1217", 初期状態_体積比=3, **sheet))}
        for lot, (name, text) in files.items():
            self.write(f"{lot}/DATA/BED0001.XML", boring_xml(layers=((4, "砂"), (5, "粘土"), (9, "砂岩")), tests=((1, 50, 30), (2, 50, 30), (3, 50, 30), (4.35, 8, 30))))
            self.write(f"{lot}/TEST/{name}", text)
        self.site([[]] * 3, "--set", "plan.a.fill_m=1", water_depth_m=[0] * 3)
        self.assertEqual([self.settlement("a", lot) for lot in files], [(1.4, 1.4)] * 3)
        self.assertEqual(self.problems("element_unknown"), [])


class Settings(SiteTest):
    def test_a_faulty_plan_stops_the_run_with_its_line(self):
        self.write("1.csv", LOOSE)
        many = "".join(f"[plan.p{number}]\nfill_m = 1\n" for number in range(9))
        for text, line, word in (("[plan.a]\nfill_m = -1\n", 2, "plan.a.fill_m"), ("[plan.a]\nfill_m =\n", 2, "plan.a.fill_m"),
                                 ("[plan.a]\nfill_m = 1\nmethod = sheet_pile\n", 3, "steel_piles"), ("[plan.a]\nfil_m = 1\n", 2, "plan.NAME.fill_m"),
                                 ("[plan.fill]\nfill_m = 1\n", 2, "lot_by_lot"), (many, 18, '"p8"')):
            self.write("ekijo.ini", text)
            self.assertRegex(ekijo("run", self.job, "--lang", "en", status=2).stderr, f"ekijo.ini:{line}: .*{word}")

    def test_a_changed_plan_redoes_the_plans_and_no_lot(self):
        self.site([SHALLOW] * 2, "--lang", "en", "--set", "plan.a.fill_m=1")
        self.assertEqual(self.rerun("--lang", "en", "--set", "plan.a.fill_m=2.5")["a"]["lots_at_target"], "2")
        self.assertEqual(self.done.stdout.split()[1], "0")
        self.assertNotIn("a", self.rerun("--lang", "en"))

    def test_lots_that_are_no_site_lose_the_files(self):
        self.site([SHALLOW] * 2)
        self.run_job("--no-pdf", "--set", "site.max_lots=0")
        self.assertEqual(list(self.out.glob("plan*")), [])


class WholeSite(SiteTest):
    def test_walls_follow_the_outlines(self):
        """Four rows of six lots of 12 m by 15 m, with a road of 6 m between the middle two: 72 m by 66 m in all, less the road's two ends."""
        write_site(self.job, 24, soundings=1)
        plan = self.rerun("--set", "plan.a.fill_m=1", "--jobs", "1")["a"]
        self.assertEqual(cells(plan, "fill_m3", "wall_m2"), ("4752.0", "264.0"))
        self.assert_yen(plan, taxed((4752, FILL), (4752, LEVELLING), (264, WALL)))
        first = outputs_of(self.out)
        self.run_job("--no-pdf", "--set", "plan.a.fill_m=1", "--jobs", "3", "--force")
        for name in ("plans.csv", "plan_lots.csv"):
            self.assertEqual(outputs_of(self.out)[name], first[name])

    def test_stone_for_sand_that_was_never_graded_is_called_a_guess(self):
        ungraded = LOOSE.replace(",5,NP,", ",,,")
        plans = self.site([LOOSE, ungraded, grounds.firm()])
        self.assertEqual({plan: row["lots_fines_assumed"] for plan, row in plans.items() if row["lots_fines_assumed"] != "0"}, {"gravel_compaction": "1"})
        self.run_job("--lang", "en")
        self.assertRegex(pdf.text(self.out / "summary.pdf"), "Gravel-pilecompaction.*builtbeforethehouses.*guessuntilitis:1")

    def test_a_dear_plan_for_one_more_lot_is_not_the_only_one_named(self):
        """Only dewatering, at ¥5.4M to ¥10M for each lot, reaches the ground under the house."""
        self.site([SHALLOW] * 3, existing=["no", "no", "yes"], width_m=[6] * 3, length_m=[8] * 3)
        self.run_job("--lang", "en")
        self.assertRegex(pdf.text(self.out / "summary.pdf"), '"Waterlowered1m",atabout¥16M–¥30M.*"Lotbylot"costsless,about¥1.3M–¥2.3M,butleaves1short')

    def test_the_summary_names_the_cheapest_and_folds_the_rest(self):
        self.site([SHALLOW, SHALLOW, grounds.short()], fill_m=[0, 0, 0.5])
        for language, phrases in (("en", ("Thecheapestthathasthemost(2of3)", "outright:Graveldrains,Cementcolumns,Steelpipepiles", "needasurveyfirst:1", "moreundereveryplan")),
                                  ("ja", ("3区画中2区画", "柱状改良工法"))):
            self.run_job("--lang", language)
            for phrase in phrases:
                self.assertIn(phrase, pdf.text(self.out / "summary.pdf"))
            self.assertEqual(pdf.faults(self.out / "summary.pdf"), [])
