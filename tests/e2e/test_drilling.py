"""A site's drilling plan: that its holes settle what they promise, and that its budget holds every survey once."""

import json
import math
from collections import Counter

from support import site
from support.program import JobTest, read_csv

BORINGS = {"boring", "deeper_hole", "first_survey"}
# Before tax, as a job's own prices: round, so that the bills can be checked by eye.
PRICES = ("item,unit,low,high,year,derived,source\nsurvey_boring,job,200000,300000,2026,no,quote\n"
          "survey_sws,job,50000,80000,2026,no,quote\nsurvey_grading,sample,10000,20000,2026,no,quote\n"
          "survey_plasticity,sample,5000,7000,2026,no,quote\n")
# Sand of this N is ranked C with few fines and not with many, so only a grading settles it.
OPEN_N, LOOSE_N = 7, 3


def place_notes(place):
    return f"緯度,{place[0]}\n経度,{place[1]}\n" if place else ""


def boring(place, n, fines="", depth_m=20, soil="細砂"):
    """Sand of this N to 6 m, on dense sand."""
    rows = [f"{metre + 0.3},{n if metre < 6 else 40},{soil if metre < 6 else '中砂'},{6 if metre < 6 else depth_m + 0.5},{fines},"
            + ("" if not fines else "NP" if soil == "細砂" or metre >= 6 else "30") for metre in range(1, depth_m + 1)]
    return place_notes(place) + "地下水位(m),1.0\n深度(m),N値,土質名,下端深度(m),Fc(%),Ip\n" + "\n".join(rows) + "\n"


def sounding(n, depth_m=6, water="1.0"):
    rows = [f"{step / 4},1,{round((n - 2) / 0.067 / 4)},砂質土" for step in range(1, 4 * depth_m + 1)]
    return (f"地下水位(m),{water}\n" if water else "") + "貫入深さ(m),荷重(kN),半回転数,推定土質\n" + "\n".join(rows) + "\n"


def metres(place):
    return [(float(degrees) - origin) * scale for degrees, origin, scale in zip(place, site.ORIGIN, site.METRES_PER_DEGREE)]


def place_of(row):
    return row["lat"], row["lon"]


def ids(cell):
    return cell.split(";") if cell else []


class DrillingTest(JobTest):
    def lay_out(self, centres, **columns):
        """`centres` are (east_m, north_m) or None by lot; each other column is a value by lot."""
        self.write("data/prices.csv", PRICES)
        rows = [["lot_id", "lat", "lon", *columns]]
        rows += [[lot, *(site.position(*centre) if centre else ("", "")), *(column.get(lot, "") for column in columns.values())]
                 for lot, centre in centres.items()]
        self.write("lots.csv", "".join(",".join(map(str, row)) + "\n" for row in rows))

    def grid(self, count=60, **columns):
        centres = {lot: (east + 6, north + 7.5) for lot, (east, north) in site.layout(count).items()}
        self.lay_out(centres, **columns)
        return centres

    def sound(self, lots, text):
        for lot in lots:
            self.write(f"soundings/{lot}号地/測点1.csv", text)

    def plan(self, *arguments, **options):
        self.lots = self.run_job("--no-pdf", *arguments, **options)
        self.holes = read_csv(self.out / "drilling.csv")
        return self.holes

    def asked(self, lots=None):
        return Counter(row["survey"] for lot, row in self.lots.items() if lots is None or lot in lots)

    def served(self):
        return [lot for hole in self.holes for lot in ids(hole["lots"])]

    def check_reach(self, reach_m=50):
        """Each lot that needs a boring has one hole, within reach."""
        self.assertEqual(len(self.served()), len(set(self.served())))
        self.assertLessEqual({lot for lot, row in self.lots.items() if row["survey"] in BORINGS}, set(self.served()))
        for hole in self.holes:
            for lot in ids(hole["lots"]):
                self.assertLessEqual(math.dist(metres(place_of(hole)), metres(place_of(self.lots[lot]))), reach_m)

    def drill(self, n, fines, on_lots=False, **ground):
        """Carries the plan out and runs again. Returns the lots that it served."""
        served = self.served()
        for hole in self.holes:
            name = f"{hole['on_lot']}号地/{hole['hole']}" if on_lots else hole["hole"]
            self.write(f"new/{name}.csv", boring(place_of(hole) if hole["lat"] else None, n, fines, int(hole["depth_m"]), **ground))
        self.plan()
        return served


class SharedHoles(DrillingTest):
    def test_a_few_holes_settle_lots_that_have_only_soundings(self):
        self.sound(self.grid(), sounding(LOOSE_N))
        self.plan()
        self.assertEqual(self.asked(), {"boring": 60})
        self.check_reach()
        # The lots' centres span 138 × 72 m. A disc of 50 m cannot hold a 69 × 72 m half with room to spare.
        self.assertIn(len(self.holes), (3, 4))
        self.assertEqual({hole["also_sounding"] + hole["also_water_level"] for hole in self.holes}, {""})
        self.drill(LOOSE_N, 10)
        self.assertEqual((self.asked(), self.holes), ({"": 60}, []))

    def test_a_street_takes_the_least_number_of_holes(self):
        # A hole reaches three lots of 15 m on either side, so 21 lots take three, on the 4th, 11th and 18th.
        centres = {str(number): (15 * number, 0) for number in range(1, 22)}
        self.lay_out(centres)
        self.sound(centres, sounding(LOOSE_N))
        self.assertEqual([(hole["hole"], hole["on_lot"], hole["lots"]) for hole in self.plan()],
                         [("NB1", "4", "1;2;3;4;5;6;7"), ("NB2", "11", "8;9;10;11;12;13;14"), ("NB3", "18", "15;16;17;18;19;20;21")])
        for setting, reach_m, holes in (("site.boring_reach_m=20", 20, 7), ("ground.boring_radius_m=20", 20, 7),
                                        ("site.boring_reach_m=0", 0.02, 21), ("site.boring_reach_m=5000", 200, 1)):
            self.assertEqual(len(self.plan("--set", setting)), holes, setting)
            self.check_reach(reach_m)

    def test_holes_settle_soundings_that_stop_short(self):
        self.sound(self.grid(), sounding(25, depth_m=2))
        self.plan()
        self.assertEqual(self.asked(), {"deeper_hole": 60})
        self.assertLessEqual(len(self.holes), 4)
        self.drill(25, 10)
        self.assertEqual(self.asked(), {"": 60})

    def test_holes_settle_lots_whose_nearest_boring_was_never_graded(self):
        centres = self.grid()
        self.sound(centres, sounding(OPEN_N))
        for lot in list(centres)[::5]:
            self.write(f"borings/old-{chr(65 + int(lot) // 5)}.csv", boring(site.position(*centres[lot]), OPEN_N))
        self.plan()
        self.assertEqual(self.asked(), {"boring": 60})
        self.assertLessEqual(len(self.holes), 4)
        self.drill(OPEN_N, 34)
        self.assertEqual(self.asked(), {"": 60})
        passed_over = self.problems("boring_passed_over")
        self.assertTrue(passed_over and all(row["file"].startswith("borings/old-") for row in passed_over))

        for path in (self.job / "new").iterdir():
            path.unlink()
        self.plan()
        self.assertEqual(self.asked(), {"boring": 60})

    def test_a_nearer_boring_that_answers_the_lot_is_kept(self):
        self.lay_out({"1": (0, 0)})
        self.write("borings/old.csv", boring(site.position(10, 0), 2))
        self.write("borings/new.csv", boring(site.position(20, 0), 30, 10))
        lot = self.run_job("--no-pdf")["1"]
        self.assertEqual((lot["source"], lot["rank"]), ("borings/old.csv", "C"))

    def test_a_lot_without_any_survey_also_needs_its_own_sounding(self):
        self.grid()
        self.plan()
        self.assertEqual(self.asked(), {"first_survey": 60})
        self.check_reach()
        hosts = {hole["on_lot"] for hole in self.holes}
        besides = {lot for hole in self.holes for lot in ids(hole["also_sounding"])}
        self.assertEqual(besides, set(self.lots) - hosts)
        self.drill(LOOSE_N, 10, on_lots=True)
        self.assertEqual((self.asked(hosts), self.asked(besides)), ({"": len(hosts)}, {"own_sounding": len(besides)}))
        self.sound(besides, sounding(LOOSE_N))
        self.plan()
        self.assertEqual(self.asked(), {"": 60})

    def test_a_hole_does_not_settle_a_doubted_water_level(self):
        self.lay_out({"1": (0, 0), "2": (15, 0), "3": (30, 0)}, water_depth_m={"1": 2.8})
        self.sound("123", sounding(LOOSE_N, depth_m=3, water="0.5"))
        self.plan()
        self.assertEqual([(hole["lots"], hole["also_water_level"]) for hole in self.holes], [("1;2;3", "1")])
        self.drill(25, 10)
        self.assertEqual([row["survey"] for row in self.lots.values()], ["water_level", "", ""])

    def test_a_hole_gives_the_water_level_to_lots_that_lack_only_that(self):
        self.lay_out({"1": (0, 0), "2": (15, 0), "3": (300, 0)})
        self.write("borings/far.csv", boring(site.position(150, 0), 40, 10).replace("地下水位(m),1.0", "地下水位(m),3.5"))
        self.sound("1", sounding(LOOSE_N))
        self.sound("23", sounding(LOOSE_N, water=""))
        self.plan()
        self.assertEqual([row["survey"] for row in self.lots.values()], ["boring", "water_level", "water_level"])
        self.assertEqual(self.drill(LOOSE_N, 10), ["1", "2"])
        self.assertEqual([row["survey"] for row in self.lots.values()], ["", "", "water_level"])

    def test_a_lot_whose_soil_a_tested_boring_did_not_show_gets_its_own_hole(self):
        self.lay_out({"1": (0, 0), "2": (15, 0), "3": (30, 0)})
        self.sound("123", sounding(OPEN_N))
        self.assertEqual(len(self.plan()), 1)
        self.drill(8, 90, soil="粘土")
        self.assertEqual([(hole["on_lot"], hole["lots"]) for hole in self.holes], [("1", "1"), ("2", "2"), ("3", "3")])


class OwnHoles(DrillingTest):
    def test_a_lot_with_a_short_boring_is_drilled_itself_and_serves_its_neighbours(self):
        self.lay_out({"1": (0, 0), "2": (15, 0), "3": (30, 0), "4": (45, 0)})
        for lot in "14":
            self.write(f"borings/{lot}号地.csv", boring(None, 25, 10, depth_m=1))
        self.sound("23", sounding(LOOSE_N))
        self.assertEqual([(hole["on_lot"], hole["lots"]) for hole in self.plan()], [("1", "1;2"), ("4", "3;4")])
        for short in (self.job / "borings").iterdir():
            short.unlink()
        self.drill(25, 10, on_lots=True)
        self.assertEqual(self.asked(), {"": 4})

    def test_a_lot_without_a_position_gets_its_own_hole(self):
        self.lay_out({"1": (0, 0), "2": (15, 0), "3": None, "4": None})
        self.sound("1234", sounding(LOOSE_N))
        self.assertEqual([(hole["lots"], bool(hole["lat"])) for hole in self.plan()], [("1;2", True), ("3", False), ("4", False)])
        features = json.loads((self.out / "drilling.geojson").read_text())["features"]
        self.assertEqual([feature["geometry"] for feature in features],
                         [{"type": "Point", "coordinates": [float(self.holes[0]["lon"]), float(self.holes[0]["lat"])]}, None, None])
        self.assertEqual([feature["properties"]["lots"] for feature in features], ["1;2", "3", "4"])
        self.drill(LOOSE_N, 10, on_lots=True)
        self.assertEqual(self.asked(), {"": 4})

    def test_no_hole_is_planned_for_the_grading_of_a_lots_own_boring(self):
        self.lay_out({"1": (0, 0), "2": (15, 0)})
        self.write("borings/1号地.csv", boring(None, OPEN_N))
        self.sound("2", sounding(LOOSE_N))
        self.plan()
        self.assertEqual((self.lots["1"]["survey"], self.served()), ("grading", ["2"]))

    def test_a_hole_goes_deeper_for_a_cut_and_is_priced_with_its_tests(self):
        self.lay_out({"1": (0, 0), "2": (15, 0)}, fill_m={"1": 1, "2": -1.2})
        self.sound("12", sounding(LOOSE_N).replace("砂質土", "シルト質砂"))
        [hole] = self.plan()
        # One layer of sand, which may be silty. (200,000 + 10,000 + 5,000) × 1.1, and (300,000 + 20,000 + 7,000) × 1.1.
        self.assertEqual([hole[name] for name in ("depth_m", "grading_tests", "plasticity_tests", "cost_low_yen", "cost_high_yen")],
                         ["22", "1", "1", "236500", "359700"])

    def test_no_hole_stands_on_firm_ground_for_lots_that_are_loose(self):
        self.lay_out({"1": (0, 0), "2": (12, 0), "3": (24, 0)})
        self.sound("13", sounding(LOOSE_N))
        self.write("2号地/Bor.csv", boring(None, 40, fines=5))
        self.assertEqual([(hole["on_lot"], hole["lots"]) for hole in self.plan()], [("1", "1;3")])

    def test_an_empty_lot_is_drilled_sooner_than_one_with_a_house(self):
        centres = {"1": (0, 0), "2": (15, 0), "3": (30, 0)}
        self.sound(centres, sounding(LOOSE_N))
        for built, host, beside in (("", "2", ""), ("12", "3", ""), ("123", "2", "yes")):
            self.lay_out(centres, existing=dict.fromkeys(built, "yes"))
            self.assertEqual([(hole["on_lot"], hole["beside_house"]) for hole in self.plan()], [(host, beside)])


class NoSite(DrillingTest):
    def test_a_stray_position_is_named_and_the_plan_is_removed(self):
        centres = self.grid(12)
        self.assertTrue(self.plan("--lang", "en"))
        self.assertNotIn("No site plans", self.done.stdout)
        self.lay_out(centres | {"5": (0, 11000), "9": (-4000, 0)})
        for _ in ("changed", "unchanged"):
            self.run_job("--no-pdf", "--lang", "en")
            [line] = [line for line in self.done.stdout.splitlines() if "No site plans" in line]
            self.assertRegex(line, r"positions: 9, 5\. .* 1,500 m \(site\.max_span_m\)")
        self.assertEqual(list(self.out.glob("drilling.*")), [])

    def test_scattered_or_many_lots_name_the_setting(self):
        self.lay_out({str(number): (1000 * number, 0) for number in range(1, 7)})
        self.run_job("--no-pdf", "--lang", "en")
        self.assertRegex(self.done.stdout, r"scattered over 5,00\d m.*site\.max_span_m")
        self.run_job("--no-pdf", "--lang", "en", "--set", "site.max_lots=5")
        self.assertIn("more than 5 lots (site.max_lots)", self.done.stdout)


class Levels(DrillingTest):
    """The boring of lot 1 starts at 26 m, and finds the water at 20 m, under loose sand."""

    def judge(self, ground_level_m):
        self.lay_out({"1": (0, 0), "2": (12, 0)}, ground_level_m=ground_level_m)
        log = boring(site.position(0, 0), LOOSE_N, fines=5).replace("地下水位(m),1.0", "孔口標高(m),26\n地下水位(m),6.0")
        self.write("1号地/Bor.csv", log)
        self.sound(["2"], sounding(LOOSE_N, water=""))
        self.plan()
        return [(row["rank"], row["survey"]) for row in self.lots.values()], {(row["lot_id"], row["code"]) for row in self.problems()}

    def test_on_level_ground_the_depth_is_lent(self):
        self.assertEqual(self.judge({"1": 26, "2": 25.2}), ([("A", ""), ("A", "")], set()))

    def test_water_from_higher_ground_is_doubted(self):
        self.assertEqual(self.judge({"1": 26, "2": 21}), ([("A", ""), ("A", "water_level")], {("2", "water_from_higher_ground")}))

    def test_a_lot_that_lies_below_its_own_boring_is_not_settled(self):
        self.assertEqual(self.judge({"1": 21}), ([("A", "water_level"), ("A", "")], {("1", "water_from_higher_ground"), ("1", "survey_level_differs")}))

    def test_a_datum_of_the_site_s_own_is_not_compared(self):
        self.assertEqual(self.judge({"1": "KBM+21", "2": 0.2})[1], set())
