"""A lot is sent for a survey, gets that survey, and is not sent for it again."""

from support.program import JobTest

WORKS = ("works", "none_serves")
HERE, NEAR, FAR = 36.0, 36.00044, 36.00046  # latitudes 49 m and 51 m from the lot


def boring(*beds, water=1.0, lat=None, end=21):
    """Beds of (bottom, soil, N, Fc, Ip), on dense gravel down to `end`. Fc and Ip may be left off."""
    text = (f"地下水位,{water}\n" if water else "") + (f"緯度,{lat}\n経度,136\n" if lat else "")
    text, top = text + "深度,下端深度,土質名,N値,Fc,Ip\n", 0
    for bottom, soil, n, *laboratory in (*beds, (end, "砂礫", 50)):
        fc, ip = (*laboratory, "", "")[:2]
        while top < bottom:
            base = min(top + 1, bottom)
            text += f"{(top + base) / 2:.2f},{base:.2f},{soil},{n},{fc},{ip}\n"
            top = base
    return text


def sounding(half_turns, water=1.0, soil="砂質土"):
    """To 6 m; with no half turns, the rod sinks under 0.5 kN."""
    return (f"地下水位,{water}\n" if water else "") + "貫入深さ,荷重,半回転数,推定土質\n" + "".join(
        f"{step / 4},{1 if half_turns else 0.5},{half_turns},{soil}\n" for step in range(1, 25))


def seamed(below):
    """Electronic delivery of a log with 0.2 m of untested sand at 2.5 m in firm clay, and sand of N `below` from 6 m."""
    layers = ((2.5, "粘土"), (2.7, "砂"), (6, "粘土"), (12, "砂"), (21, "砂礫"))
    return ('<?xml version="1.0" encoding="UTF-8"?><ボーリング情報 DTD_version="3.00"><コア情報>' + "".join(
        f"<岩石土区分><岩石土区分_下端深度>{bottom}</岩石土区分_下端深度><岩石土区分_岩石土名>{soil}</岩石土区分_岩石土名></岩石土区分>"
        for bottom, soil in layers) + "".join(
        f"<標準貫入試験><標準貫入試験_開始深度>{depth}.15</標準貫入試験_開始深度><標準貫入試験_合計打撃回数>"
        f"{3 if depth < 6 else below if depth < 12 else 50}</標準貫入試験_合計打撃回数><標準貫入試験_合計貫入量>30"
        "</標準貫入試験_合計貫入量></標準貫入試験>" for depth in range(21)) + "</コア情報></ボーリング情報>")


class Course(JobTest):
    def setUp(self):
        super().setUp()
        self.row()

    def row(self, water=""):
        self.write("lots.csv", f"lot_id,lat,lon,water_depth_m,clearance_m\n1,{HERE},136,{water},5\n")

    def step(self, *arguments):
        """The course, its reason and the survey; "works" wherever works are due, whichever option serves."""
        self.lot = self.run_job("--no-pdf", *arguments)["1"]
        if self.lot["course"] in WORKS and not self.lot["survey"]:
            return "works"
        return " ".join(filter(None, (self.lot["course"], self.lot["course_reason"], self.lot["survey"])))

    def test_a_first_survey(self):
        self.assertEqual(self.step(), "survey_first no_survey first_survey")
        self.write("1.csv", boring((6, "砂", 1, 8)))
        self.assertEqual(self.step(), "works")

    def test_a_sounding_beside_a_neighbours_a(self):
        self.write("borings/B.csv", boring((6, "砂", 40), lat=FAR))
        self.assertEqual((self.step(), self.lot["firmness"]), ("survey_first borrowed own_sounding", "sensitive"))
        self.write("1.csv", sounding(100))
        self.assertEqual(self.step(), "nothing")

    def test_works_on_a_sounding_need_a_boring_within_reach(self):
        self.write("borings/B.csv", boring((6, "砂", 1), lat=NEAR))
        self.assertEqual(self.step(), "survey_first borrowed own_sounding")
        self.write("1_1.csv", sounding(0))
        self.assertEqual(self.step(), "works")
        self.write("borings/B.csv", boring((6, "砂", 1), lat=FAR))
        self.assertEqual(self.step(), "survey_first no_boring boring")
        self.assertEqual(self.step("--set", "site.boring_reach_m=52"), "works")
        self.write("1_2.csv", boring((6, "砂", 1, 8)))
        self.assertEqual(self.step(), "works")

    def test_a_water_level_in_the_row_or_at_another_point(self):
        self.write("1_1.csv", boring((6, "砂", 1, 8), water=None))
        self.assertEqual(self.step(), "survey_first water water_level")
        self.row(water=2.5)
        self.assertEqual(self.step(), "works")
        self.row()
        self.write("1_2.csv", sounding(0, water=3.5))
        self.assertEqual(self.step(), "optional")
        self.assertEqual([survey["water_depth_m"] for survey in self.show("1")["surveys"]], [3.5, 3.5])

    def test_a_typed_level_is_doubted_only_where_it_flatters(self):
        self.row(water=15)
        self.write("1_1.csv", boring((6, "砂", 40, 8), water=1.5))
        self.assertEqual((self.step(), self.problems("water_typed_deeper")), ("nothing", []))
        self.write("1_1.csv", boring((6, "砂", 1, 8), water=1.5))
        self.assertEqual(self.step(), "survey_first water water_level")
        self.assertEqual([(row["file"], row["line"]) for row in self.problems("water_typed_deeper")], [("lots.csv", "2")])
        self.row(water=5.5)
        self.write("1_2.csv", sounding(0, water=5.5))
        self.assertEqual((self.step(), self.problems("water_typed_deeper")), ("nothing", []))

    def test_no_sample_is_ordered_below_the_assessed_ground(self):
        self.write("1.csv", "地下水位,1.0\n下端深度,土質名,平均N値\n6,シルト質砂,1\n16,粘土,8\n40,シルト質砂,3\n")
        self.assertEqual(self.step(), "survey_first soil grading")
        self.assertEqual([sample["depth_m"] for sample in self.show("1")["sensitivity"]["survey_samples"]], [3, 18])

    def test_grading_of_the_boring(self):
        self.write("1.csv", boring((6, "シルト質砂", 1)))
        self.assertEqual(self.step(), "survey_first soil grading")
        self.assertTrue(self.lot["option"] and self.lot["option_high_yen"])
        self.assertEqual({sample["file"] for sample in self.show("1")["sensitivity"]["survey_samples"]}, {"1.csv"})
        for fc, ip, course in ((20, "", "works"), (60, 5, "works"), (60, 25, "nothing")):
            self.write("1.csv", boring((6, "シルト質砂", 1, fc, ip)))
            self.assertEqual(self.step(), course)

    def test_grading_in_a_second_boring(self):
        self.write("1_1.csv", boring((6, "シルト質砂", 1)))
        self.write("1_2.csv", boring((6, "シルト質砂", 2, 20)))
        self.assertEqual((self.step(), self.lot["source"]), ("works", "1_1.csv"))
        self.write("1_2.csv", boring((6, "シルト質砂", 2, 60, 25)))
        self.assertEqual(self.step(), "engineer unsettled")

    def test_a_doubt_at_any_point_bars_nothing(self):
        self.write("1_1.csv", boring((4, "粘土", 6), (5, "砂", 4, 8)))
        self.assertEqual(self.step(), "optional")
        for silt in ((6, "シルト", 1), (6, "シルト質砂", 1, 40)):
            self.write("1_2.csv", boring(silt))
            self.write("1_1.csv", boring((4, "粘土", 6), (5, "砂", 4)))
            self.assertEqual((self.step(), self.lot["source"]), ("survey_first soil grading", "1_1.csv"))
        self.assertEqual(len(self.problems("plasticity_untested")), 1)

    def test_a_tested_boring_of_other_soil_does_not_answer_a_grading(self):
        self.write("1_1.csv", boring((6, "砂", 40, 8)))
        self.write("1_2.csv", boring((6, "シルト質砂", 1, 40)))
        self.assertEqual(self.step(), "survey_first soil grading")
        self.write("1_2.csv", boring((6, "シルト質砂", 1, 40, 22)))
        self.assertEqual(self.step(), "nothing")

    def test_sand_without_n_at_a_second_point(self):
        self.write("1_1.csv", boring((6, "砂", 40, 8)))
        self.write("1_2.csv", boring((2, "砂", 40, 8), end=0))
        self.assertEqual(self.step(), "nothing")
        self.write("1_2.csv", boring((6, "砂", "", 8)))
        self.assertEqual((self.step(), self.lot["firmness"]), ("survey_first gaps own_sounding", "sensitive"))
        self.assertEqual(self.show("1")["sensitivity"]["survey_n_to_m"], 6)
        for half_turns, course in ((100, "nothing"), (0, "works")):
            self.write("1_3.csv", sounding(half_turns))
            self.assertEqual(self.step(), course)

    def test_a_far_borings_clay_does_not_clear_a_sounding_without_soils(self):
        self.write("1_1.csv", sounding(8, soil=""))
        for lat, step in ((NEAR, "nothing"), (FAR, "survey_first no_boring boring")):
            self.write("borings/B.csv", boring((8, "粘土", 6), lat=lat))
            self.assertEqual((self.step(), self.lot["rank"]), (step, "A"))
        self.assertEqual(self.lot["firmness"], "sensitive")
        self.write("1_1.csv", sounding(8, soil="粘性土"))
        self.assertEqual(self.step(), "nothing")

    def test_water_read_far_deeper_than_at_another_point(self):
        self.write("1_1.csv", boring((8, "砂", 2, 8), water=5.5))
        self.write("1_2.csv", boring((8, "砂", 40, 8), water=3.5))
        self.assertEqual((self.step(), self.problems("water_differs")), ("nothing", []))
        self.write("1_2.csv", boring((8, "砂", 40, 8), water=3.4))
        self.assertEqual((self.step(), self.lot["firmness"], len(self.problems("water_differs"))), ("nothing", "sensitive", 1))
        self.write("1_2.csv", boring((8, "砂", 40, 8), water=0.8))
        self.assertEqual(self.step(), "survey_first water water_level")
        self.row(water=5.5)
        self.assertEqual(self.step(), "nothing")

    def options(self):
        self.step()
        return {option["method"]: option for option in self.show("1")["options"]}

    def test_piles_reach_the_bearing_layer_at_every_point(self):
        self.write("1_1.csv", boring((4, "砂", 1, 8)))
        self.assertEqual(self.options()["steel_piles"]["depth_m"], 5)
        for other in (boring((3, "砂", 3, 8), (16, "粘土", 3)), boring((16, "粘土", 6))):
            self.write("1_2.csv", other)
            piles = self.options()["steel_piles"]
            self.assertEqual((self.lot["source"], piles["depth_m"]), ("1_1.csv", 17))
        self.write("1_2.csv", boring((21, "粘土", 6)))
        self.assertIn("other_point", str(self.options()["steel_piles"]["conditions"]))

    def test_stone_takes_the_depth_of_one_point_and_the_pitch_of_another(self):
        grounds = boring((3, "砂", 1, 8), (6, "粘土", 8), (12, "砂", 1, 8)), boring((2, "粘土", 8), (5, "砂", 6, 8))
        alone = []
        for ground in grounds:
            self.write("1_1.csv", ground)
            alone.append(self.options()["gravel_compaction"])
        self.assertLess(alone[0]["depth_m"], alone[1]["depth_m"])
        self.assertLess(alone[0]["pitch_m"], alone[1]["pitch_m"])
        self.write("1_2.csv", grounds[0])
        both = self.options()["gravel_compaction"]
        self.assertEqual((both["depth_m"], both["pitch_m"], both["serves"]), (alone[1]["depth_m"], alone[0]["pitch_m"], True))

    def test_a_deeper_hole(self):
        self.write("1_1.csv", boring((2, "粘土", 5), (2.4, "砂", 4, 8), (6, "粘土", 5), end=0))
        self.assertEqual(self.step(), "survey_first gaps deeper_hole")
        self.write("1_2.csv", boring((2, "粘土", 5), (2.4, "砂", 4, 8), (6, "粘土", 5), (12, "砂", 1, 8)))
        self.assertEqual((self.step(), self.lot["source"]), ("works", "1_2.csv"))
        self.write("1_2.csv", boring((2, "粘土", 5), (2.4, "砂", 4, 8), (6, "粘土", 5)))
        self.assertEqual(self.step(), "engineer unsettled")
        (self.job / "1_1.csv").unlink()
        self.assertEqual(self.step(), "optional")

    def test_a_sounding_for_a_lent_n(self):
        self.row(water=1)
        self.write("1_1.xml", seamed(below=1))
        self.assertEqual(self.step(), "survey_first lent_n own_sounding")
        self.assertEqual(self.show("1")["sensitivity"]["survey_n_to_m"], 2.7)
        self.write("1_2.csv", sounding(0))
        self.assertEqual(self.step(), "works")
        self.write("1_2.csv", sounding(100))
        self.assertEqual(self.step(), "engineer unsettled")

    def test_a_proven_c_governs_a_range_of_higher_pl(self):
        self.write("1_1.csv", boring((1, "粘土", 5), (2, "砂", "", 5), (4, "粘土", 5), (12, "砂", 1, 5)))
        self.write("1_2.csv", boring((3, "砂", 3, 5)))
        self.assertEqual((self.step(), self.lot["source"], self.lot["rank_best"]), ("works", "1_2.csv", "C"))
        ranged, proven = self.show("1")["surveys"]
        self.assertEqual((ranged["rank_best"], ranged["rank"]), ("B2", "C"))
        self.assertGreater(ranged["pl"], proven["pl"])
