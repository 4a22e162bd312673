"""The XML of electronic deliveries: every version, every oddity of real files, and the soil tests."""

import shutil
import unittest

from support.forms import form
from support.inputs import (SOUNDING, STEPS, InputTest, boring_xml, drain_of, element, grading_xml, plain, points, sample_xml,
                            sheet_xml, soil_tests_xml, sounding_xml, warnings)
from support.program import ekijo, evaluate, needs_shared


def classes(result):
    return [(layer["bottom_m"], layer["soil_class"]) for layer in result["layers"]]


class Borings(InputTest):
    def log(self, *arguments, **options):
        return self.read(boring_xml(*arguments, **options), "a.xml", "cp932")

    def test_every_version(self):
        for version, full in (("1.10", 30), ("2.00", 30), ("2.01", 30), ("2.10", 30), ("3.00", 30), ("4.00", 300), ("5.00", 300)):
            with self.subTest(version):
                result = self.log(version, tests=((1.15, 4, full), (3.15, 50, full * 2 // 3)))
                self.assertEqual(classes(result), [(2, "clay"), (6, "sand"), (9, "rock")])
                self.assertEqual(points(result, "depth_m", "n"), [(1.3, 4), (3.3, 75)])
                self.assertEqual([result[key] for key in ("lat", "lon", "water_depth_m", "warnings")], [36.05, 136.2, 1.5, []])
        self.assertEqual(classes(self.read(boring_xml("1.10").replace('"1.10"', '"2.10"'), "a.xml"))[1], (6, "sand"))

    def test_the_unit_of_penetration_is_never_guessed(self):
        self.assert_refused(boring_xml(""), "version_unknown", "a.xml", 3)
        self.assert_refused(boring_xml("4.00"), "penetration_unit", "a.xml")
        self.assert_refused(boring_xml("3.00", tests=((1.15, 4, 300),)), "penetration_unit", "a.xml")

    def test_positions(self):
        # The usual approximation for the Tokyo datum, good to about 10 m (0.0001°).
        lat, lon = 36.05 * (1 - 0.00010695) + 136.2 * 0.000017464 + 0.0046017, 136.2 * (1 - 0.000083043) - 36.05 * 0.000046038 + 0.01004
        for datum in ("0", "00"):
            result = self.log(datum=datum)
            self.assertAlmostEqual(result["lat"], lat, delta=1e-4)
            self.assertAlmostEqual(result["lon"], lon, delta=1e-4)
        for options, expected in (({"datum": "2"}, (36.05, [])), ({"datum": ""}, (36.05, [])), ({"lat": ("036", "03", "00.00")}, (36.05, [])),
                                  ({"lat": (136, 12, 0), "lon": (36, 3, 0)}, (36.05, ["position_swapped"])),
                                  ({"lat": (3, 3, 0)}, (None, ["position_outside"])), ({"lat": ("",), "lon": (0, 0, 0)}, (None, [])),
                                  ({"lat": (36, 2, 60)}, (36.05, [])), ({"lat": (36.05, "", "")}, (36.05, [])),
                                  *(({"lat": lat}, (None, ["position_part"])) for lat in ((36, 3, 292), (36, 75, 0), (36, 3, -1), (36.05, 3, 0))),
                                  ({"lon": (136, 12, 61)}, (None, ["position_part"]))):
            result = self.log(**options)
            self.assertEqual((result["lat"], warnings(result)), expected)

    def test_the_bytes_decide_the_encoding(self):
        text = boring_xml(name="ＢＶ－１ ①㎝Ⅲ髙 ｱ &amp; &#x7802;", after="<フリー情報/>")
        for declared, encoding in (("Shift_JIS", "cp932"), ("Shift_JIS", "utf-8"), ("UTF-8", "utf-8"), ("UTF-8", "cp932"), ("UTF-16", "utf-16")):
            result = self.read(text.replace("Shift_JIS", declared), "a.xml", encoding)
            self.assertEqual(result["surveys"][0]["point"], "ＢＶ－１ ①㎝Ⅲ髙 ｱ & 砂")

    def test_penetration_tests(self):
        cases = (((0, 50), 0), ((0, 30, "モンケン自沈"), 0), ((0, "", "自沈"), 0), ((0, 110), 0), (("04", "030"), 4), ((7, ""), 7),
                 ((50, 0, "貫入不能"), 100), ((53, 30), 53), ((50, 20.8), 72.12), ((4, 24), 5), ((50, 10), 100), ((7, 35), 6),
                 ((50, 25, "モンケン自沈"), 60),
                 ((0, 0, "貫入不能"), None), ((0, 0, "モンケン自沈"), None), ((0, ""), None), (("", 30), None))
        result = self.log(layers=((20, "砂"),), tests=[(depth, *test) for depth, (test, _) in enumerate(cases, 1)] + [("", "", ""), (0, 0, 0)])
        self.assertEqual(points(result, "n"), [n for _, n in cases])
        self.assertEqual(warnings(result), ["n_unknown"] * 4)

    def test_totals_count_and_increments_do_not(self):
        test = element("標準貫入試験", **{"開始深度": 3.15, "0_10打撃回数": 9, "10_20打撃回数": 9, "合計打撃回数": 5, "合計貫入量": 30})
        self.assertEqual(points(self.log(tests=(), more=test), "n"), [5])

    def test_tests_that_are_repeated_misplaced_or_absent(self):
        result = self.log(tests=((3.15, 9, 30), (1.15, 4, 30), (3.15, 2, 30), (3.15, 7, 30), ("", 0, 45), (9.15, 1, 30)))
        self.assertEqual(points(result, "depth_m", "n")[:2], [(1.3, 4), (3.3, 2)])
        self.assertEqual(warnings(result), ["test_without_depth", "test_repeated", "test_repeated"])
        self.assertEqual(classes(result)[-1], (9, "rock"))
        for options, code in (({"tests": ()}, "no_tests"), ({"layers": (("", ""),)}, "no_layers")):
            result = self.log(**options)
            self.assertEqual((result["rank"], warnings(result)), (None, [code]))

    def test_steps_stand_in_for_totals_that_are_blank_or_too_high(self):
        steps = {f"{start}_{start + 10}{field}": value for start in (0, 10, 20) for field, value in (("打撃回数", 2), ("貫入量", 10))}
        for total, n, codes in (("", 6, []), (7, 7, []), (60, 6, ["test_totals"])):
            result = self.log(tests=(), more=element("標準貫入試験", 開始深度=3.15, **steps, 合計打撃回数=total, 合計貫入量=30))
            self.assertEqual((points(result, "n"), warnings(result)), ([n], codes))

    def test_tests_below_the_last_layer_lie_in_unknown_soil(self):
        for last in ("粘土", "細砂"):
            result = self.log(layers=((2, last),), tests=[(depth + 0.15, 3, 30) for depth in range(1, 21)])
            self.assertEqual((classes(result)[1:], result["rank"], warnings(result)), ([(20.45, "unknown")], "C", ["tests_below_log"]))
            self.assertEqual(points(result, "depth_m", "role")[4], (5.3, "assessed"))

    def test_a_log_that_ends_where_its_last_test_begins(self):
        for last, bottom, blows, extended in (("細砂", 6, 5, True), ("細砂", 6, 50, False), ("粘土", 6, 5, False), ("細砂", 20, 5, False)):
            result = self.log(layers=((bottom, last),), tests=((3.15, 5, 30), (bottom + 0.15, blows, 30)))
            self.assertEqual((len(classes(result)), warnings(result)), (2, ["tests_below_log"]) if extended else (1, []))

    def test_an_unknown_soil_is_reported_as_in_a_table(self):
        for name, codes in (("ホゲ層", ["soil_unknown"]), ("崖錐堆積物", ["soil_unknown"]), ("盛土", []), ("細砂", [])):
            self.assertEqual(warnings(self.log(layers=((6, name),))), codes)
            self.assertEqual(warnings(self.read(f"地下水位,1.5\n深度,N値,土質名\n1,4,{name}\n2,5,{name}\n")), codes)

    def test_rock_with_the_n_of_loose_soil_is_reported(self):
        for counts, codes in (((4, 9), ["rock_too_soft"]), ((4, 10), [])):
            tests = [(depth, n, 30) for depth, n in zip((3.15, 4.15), counts)]
            self.assertEqual(warnings(self.log(layers=((2, "粘土"), (6, "風化岩")), tests=tests)), codes)

    def test_an_element_that_no_dtd_defines_is_reported(self):
        for text, name in ((boring_xml(after=plain(地下水位=0.3), valid=False), "地下水位"),
                           (boring_xml(water=((0.3,), (3,))).replace("孔内水位_孔内水位", "孔内水位_水位", 2), "孔内水位_水位"),
                           (sounding_xml(コメント="水位 GL-0.5m").replace("天候", "地下水"), "地下水"),
                           (sounding_xml(remarks=["砂"], コメント="水位 GL-0.5m").replace("記事", "土質"), "土質")):
            result = self.read(text, "a.xml")
            self.assertEqual(warnings(result), ["element_unknown"])
            self.assertIn(f" {name} ", result["warnings"][0]["message"])

    def test_the_date_of_version_1_has_three_parts(self):
        for version, basics in (("1.10", plain(調査期間_開始年=1999, 調査期間_開始月=5, 調査期間_開始日="01")), ("3.00", plain(調査期間_開始年月日="1999-05-01"))):
            self.assertEqual(self.log(version, basics=basics)["surveys"][0]["date"], "1999-05-01")

    def test_layers(self):
        result = self.log(layers=((1, "埋土・ｼﾙﾄ混じり砂礫"), (2, "礫混り砂質　粘性土", ""), (2, "砂"), (3, ""), (4, "", "SM"), (5, "シルト質\\n砂"),
                                  (6, "<b>細</b>砂", "CH")), basics=plain(総掘進長=8), valid=False)
        self.assertEqual(classes(result), [(1, "gravel_some"), (2, "clay"), (3, "unknown"), (4, "sand_rich"), (5, "sand_rich"), (6, "sand")])
        self.assertGreaterEqual(result["scenarios"]["medium"]["unknown_m"], 14)
        second = element("土質岩種区分", 下端深度=5, 土質岩種区分1="粘土", 分類コード1="", 土質岩種区分2="砂")
        self.assertEqual(classes(self.log("2.10", layers=(), tests=(), more=second)), [(5, "sand")])

    def test_faulty_layers(self):
        for layers, code in ((((5, "砂"), (3, "粘土")), "depth_order"), ((("", "砂"), (9, "粘土")), "layer_without_depth"),
                             ((("約5", "砂"),), "not_a_depth")):
            text = boring_xml(layers=layers)
            self.assert_refused(text, code, "a.xml")
        self.assert_refused("\n" + boring_xml()[:-30], "xml_syntax", "a.xml", boring_xml()[:-30].count("\n") + 2)

    def assert_old(self, old, version, *records):
        result = self.log(version, more="".join(records), tests=((1.15, 4, 30), (3.15, 5, 30)) if version < "4" else ((1.15, 4, 300), (3.15, 5, 300)))
        self.assertEqual((result["old_layers_left_out"], points(result, "role")[1] != "assessed"), (old, old), records)

    def test_ages_by_name(self):
        for name, old in (("更新世", True), ("第四紀更新世", True), ("中期中新世", True), ("完新世～更新世", False), ("新第三紀～第四紀", False), ("第四紀", False)):
            for version in ("3.00", "4.00"):
                self.assert_old(old, version, element("地質時代", 上端深度=2, 下端深度=6, 地質時代名=name))
        for name, old in (("洪積砂層", True), ("沖積層", False), ("中新田層", False)):
            self.assert_old(old, "3.00", element("地層岩体区分", 上端深度=2, 下端深度=6, 地層岩体名=name))
            self.assert_old(old, "1.10", element("地層区分", 上端深度=2, 下端深度=6, 地層名=name))

    def test_ages_by_code(self):
        for code, old in ((11100, False), (11200, True), (12000, True), (12200, True), (10000, False), (11000, False), (99999, False), ("", False)):
            self.assert_old(old, "2.10", element("地質時代", 上端深度=2, 下端深度=6, コード=code))
        for upper, lower, old in ((111020000, 112120000, True), (111010000, 111020000, False), ("000000000", "000000000", False), (110000000, 110000000, False)):
            self.assert_old(old, "3.00", element("地質時代", 上端深度=2, 下端深度=6, 地質時代名="", 形成年代上限=upper, 形成年代下限=lower))

    def test_a_doubt_about_age_leaves_the_layer_young(self):
        self.assert_old(False, "2.10", element("地質時代", 上端深度=2, 下端深度=6, コード=11200, 時代名="完新世"))
        self.assert_old(False, "2.10", element("地質時代", 上端深度=3.5, 下端深度=9, コード=11200))
        self.assert_old(False, "3.00", element("地質時代", 上端深度=2, 下端深度=6, 地質時代名="更新世"),
                        element("地層岩体区分", 上端深度=2, 下端深度=6, 地層岩体名="沖積層"))

    def test_a_mud_level_gives_way_to_clear_water(self):
        for version, mud, depth in (("4.00", ("泥水位",), 2), ("4.00", ("泥水位、不圧",), 2), ("3.00", ("", "泥水位"), 2), ("1.10", ("泥水位",), 2),
                                    ("4.00", ("泥水使用前",), 0.5), ("4.00", ("清水位",), 0.5), ("3.00", ("12", "以後は泥水掘り"), 0.5),
                                    ("4.00", ("水位無し",), 2)):
            with self.subTest(mud):
                result = self.log(version, tests=((3.15, 5, 300 if version == "4.00" else 30),), water=((0.5, *mud), (2,)))
                self.assertEqual((result["water_depth_m"], warnings(result)), (depth, []))

    def test_signs_of_shallower_water_are_reported(self):
        self.assertEqual(warnings(self.log(water=((-0.8,), (3,)))), ["water_negative"])
        for note, codes in (("地下水位はGL-0.5m", ["water_in_note"]), ("地下水位はGL-1.5m", []), ("0.5m付近に貝殻片。水位は別表のとおり", [])):
            self.assertEqual(warnings(self.log(after=element("フリー情報", note))), codes, note)

    def test_water(self):
        assumed = ["water_assumed"]
        for readings, depth, codes in (
                (((5.35,), (1.5,), (8,)), 1.5, []), ((("02.50",),), 2.5, []), (((0.5, "22"), (2, "12")), 2, []), (((0.5, "22"),), 0.5, []),
                (((0.1, "91"), (3.8,)), 3.8, []), (((0,), (-0.2, "13"), (1.7,)), 1.7, []), (((-0.2, "13"),), 0, ["water_at_surface"]),
                (((0,),), 0, ["water_at_surface"]), ((), 1, assumed), ((("", "99"), ("-",)), 1, assumed),
                (((99.99,), (-99.99,), (999.99,), (9999,)), 1, assumed), ((("湧水",),), 1, ["value_ignored", *assumed]),
                (((61,),), 1, ["water_below_hole", *assumed]), (((18.5,),), 1, ["water_like_elevation", *assumed])):
            with self.subTest(readings):
                result = self.log(water=readings, basics=plain(孔口標高=20))
                self.assertEqual((result["water_depth_m"], warnings(result)), (depth, codes))

    def test_the_collar_s_elevation_changes_nothing(self):
        self.assert_reads_as(boring_xml(), {value: boring_xml(basics=plain(孔口標高=value)) for value in ("0", "99.99", "-")}, "a.xml")

    def test_an_inclined_hole(self):
        for result in (self.log(basics=plain(掘進角度=30)), self.log("4.00", tests=((1.15, 4, 300),), basics=plain(角度=60))):
            self.assertEqual((classes(result)[1][0], result["water_depth_m"], warnings(result)), (5.196, 1.299, ["hole_inclined"]))
        self.assertEqual(warnings(self.log(basics=plain(掘進角度=90))), [])


class Soundings(InputTest):
    def test_water_in_the_comment_or_a_remark(self):
        for options, depth in (({"コメント": "孔内水位 GL-0.40m"}, 0.4), ({"コメント": "0.2mまで砕石。地下水位はＧＬ－０．９ｍ付近"}, 0.9),
                               ({"remarks": ("", "", "水位0.7m"), "コメント": "孔内水位 1.2m"}, 0.7)):
            result = self.read(sounding_xml(**options), "a.xml")
            self.assertEqual((result["water_depth_m"], warnings(result)), (depth, []))
        self.assertEqual(warnings(self.read(sounding_xml(コメント="1.5mで終了"), "a.xml")), ["water_assumed"])

    def test_soil_in_the_remarks(self):
        self.assert_reads_as(SOUNDING, {"記事": sounding_xml(remarks=[soil for *_, soil in STEPS], コメント="地下水位 0.6m")}, "a.xml")


class Explanations(InputTest):
    def test_each_part_of_a_delivery_has_its_line(self):
        boring = self.write("DATA/BED0001.XML", boring_xml("2.10", water=((0.5, "22"), (1.5,), (3,)), basics=plain(調査会社_名称="見本", 孔口標高=4.2),
                                                           more=element("地質時代", 上端深度=6, 下端深度=9, コード=12200)))
        self.write("TEST/BRG0001/TS001.XML", grading_xml(5, ((1.6, 100), (0.4, 70), (0.1, 20), (0.075, 5))))
        lines = ekijo("eval", boring, "--explain", "--format", "json", "--lang", "en").stderr
        for expected in ('"0.5" does not count: it was read in drilling mud', '"1.5" counts', '"3" does not count: another is shallower',
                         'Age "12200", 6 m to 9 m: Pleistocene or older', "version 2.10: 3 layers down to 9 m, and 2 tests with penetration in cm",
                         'firm "見本"', 'elevation "4.2"', "Not used: 調査位置, 発注機関, 試錐機", "D20 0.1 mm", "D85 0.8 mm"):
            self.assertIn(expected, lines)


@needs_shared
class Validation(unittest.TestCase):
    def test_an_invented_name_is_caught(self):
        with self.assertRaisesRegex(AssertionError, "breaks A1204_03.DTD"):
            sheet_xml("A1204", 粒径加積曲線=element("粒径加積曲線ふるい分析") + form("粒径加積曲線_粒径情報", "A1204", {}))


class SoilTests(InputTest):
    def sand(self, files, **options):
        """Fc, its origin and the role of the test at 3.3 m; and the warnings."""
        boring = self.write("d/DATA/BED0001.XML", boring_xml(**options), "cp932")
        for name, content in files.items():
            self.write(f"d/TEST/{name}", content, "cp932")
        result = evaluate(boring)
        return *points(result, "fc_pct", "fc_origin", "role")[1], *warnings(result)

    def listed(self, **fields):
        return self.sand({"STB0001.XML": soil_tests_xml(sample_xml(**fields))})

    def test_fines(self):
        self.assertEqual(self.listed(石分=1, 礫分=9, 砂分=72, シルト分=-1), (18, "measured", "assessed"))
        self.assertEqual(self.listed(シルト分=12, 粘土分=4)[0], 16)
        self.assertEqual(self.listed(礫分=-1, 砂分=40, シルト分=5, 粘土分=2)[0], 7)
        self.assertEqual(self.listed(礫分=0, 砂分=0, シルト分=0, 粘土分=0)[1], "assumed")
        self.assertEqual(self.listed(top=1.15, bottom=1.45, 礫分=0, 砂分=5)[1], "assumed")
        self.assertEqual(self.listed(top="", bottom="", 礫分=0, 砂分=5)[3:], ("sample_without_depth",))

    def test_a_blank_fraction_is_not_0(self):
        for fields in ({"砂分": 40}, {"礫分": "", "砂分": 40, "最大粒径": 19}, {"礫分": 10, "砂分": -1}):
            self.assertEqual(self.listed(**fields)[1::2], ("assumed", "fraction_blank"), fields)
        self.assertEqual(self.listed(砂分=92, 最大粒径=2), (8, "measured", "assessed"))
        self.assertEqual(self.listed(砂分=80, シルト分=12, 粘土分=8), (20, "measured", "assessed"))

    def test_faulty_values_are_reported(self):
        self.assertEqual(self.listed(礫分=0, 砂分=60, シルト分=5, 粘土分=5), (10, "measured", "assessed", "fractions_disagree"))
        self.assertEqual(self.listed(礫分=0, 砂分=80, density=18)[3:], ("lab_value_ignored",))
        self.assertEqual(self.listed(top=30, bottom=31, 礫分=0, 砂分=80)[3:], ("sample_below_log",))
        self.assertEqual(self.listed(others=[("液状化強度比 RL20", 0.2), ("強熱減量", 4)])[3:], ("lab_item_unread",))
        misspelt = soil_tests_xml(sample_xml(礫分=0, 砂分=80, 粘土分=3)).replace("粘土分", "細粒分")
        self.assertEqual(self.sand({"STB0001.XML": misspelt})[3:], ("element_unknown",))

    def test_fines_among_the_other_items(self):
        for item in ("細粒分含有率 Fc (%)", "細粒分含有率", "Ｆｃ（％）"):
            self.assertEqual(self.listed(others=[(item, 17.5)]), (17.5, "measured", "assessed"))

    def test_every_version_of_the_list(self):
        for version in ("3.00", "4.00"):
            self.assertEqual(self.sand({"STB0001.XML": soil_tests_xml(sample_xml(礫分=0, 砂分=79), version=version)}), (21, "measured", "assessed"))

    def test_sheets_of_fines_and_of_limits(self):
        self.assertEqual(self.sand({"BRG0001/TS001.XML": sheet_xml("A1223", 細粒分含有率=45)})[:2], (45, "measured"))
        for ip, assessed in ((25, False), ("NP", True)):
            self.assertEqual(self.sand({"BRG0001/TS002.XML": sheet_xml("A1205", 塑性指数=ip)})[2] == "assessed", assessed)

    def test_density_from_the_list_a_sheet_or_a_boring_of_version_1(self):
        """The stress at 3.3 m rises by 1.3 m of sand × 0.2 t/m³ × 9.8."""
        def stress(files, **options):
            shutil.rmtree(self.job / "d", ignore_errors=True)
            self.sand(files, **options)
            return points(evaluate(self.job / "d/DATA/BED0001.XML"), "sigma_kpa")[1]
        for source in (lambda value: stress({"STB0001.XML": soil_tests_xml(sample_xml(density=value))}),
                       lambda value: stress({"BRG0001/TS001.XML": sheet_xml("A1225", 平均値ρt=value)}),
                       lambda value: stress({}, version="1.10", more=element("土質試験結果", 試料番号=1, 上端深度=3, 下端深度=3.5, 湿潤密度=value))):
            self.assertAlmostEqual(source(1.9) - source(1.7), 2.548, delta=0.02)

    def drain_ks_cm_s(self, files):
        shutil.rmtree(self.job / "d", ignore_errors=True)
        self.sand(files, layers=((2, "粘土"), (6, "細砂"), (21, "砂岩")), water=((2,),))
        lot, = self.run_job("--no-pdf")
        return drain_of(self.show(lot))["workings"]["ks_cm_s"]

    def test_d20_sets_the_permeability(self):
        """20 % lies halfway between the points at 0.1 mm and 0.4 mm, so on the logarithmic axis D20 is 0.2 mm."""
        for files in ({"BRG0001/TS001.XML": grading_xml(5, ((2, 100), (0.4, 30), (0.1, 10), (0.075, 5)))},
                      {"BRG0001/TS001.XML": grading_xml(5, ((0.4, 30), (2, 100)), settled=((0.1, 10), (0.01, 1)))},
                      {"STB0001.XML": soil_tests_xml(sample_xml(礫分=0, 砂分=95, others=[("20%粒径 D20 (mm)", 0.2)]))}):
            self.assertAlmostEqual(self.drain_ks_cm_s(files), 0.359 * 0.2 ** 2.327, delta=1e-5)
        self.assertEqual(self.drain_ks_cm_s({"BRG0001/TS001.XML": grading_xml(5, ((2, 100), (0.4, 30)))}), 0.0051)

    def test_of_two_values_at_one_depth_the_lower_counts(self):
        for sands in ((60, 85), (85, 60)):
            self.assertEqual(self.sand({"STB0001.XML": soil_tests_xml(*(sample_xml(礫分=0, 砂分=sand) for sand in sands))}), (15, "measured", "assessed"))
        self.assertEqual(self.sand({"BRG0001/TS001.XML": grading_xml(40)}), (15, "measured", "assessed"))
        self.assertEqual(self.sand({"BRG0001/TS002.XML": grading_xml(4)}), (4, "measured", "assessed", "samples_disagree"))

    def test_fines_that_contradict_the_name(self):
        for name, fc, codes in (("細砂", 50, ()), ("細砂", 51, ("fines_too_high",)), ("シルト質砂", 85, ()), ("シルト質砂", 86, ("fines_too_high",)),
                                ("砂・シルト互層", 90, ()), ("粘土", 15, ()), ("粘土", 14, ("fines_too_low",)), ("シルト", 0.9, ("fines_like_fractions",))):
            with self.subTest(name, fc=fc):
                found = self.sand({"BRG0001/TS001.XML": sheet_xml("A1223", 細粒分含有率=fc)}, layers=((2, "粘土"), (6, name)))
                self.assertEqual((found[0], found[3:]), (fc, codes))
                self.assertEqual(warnings(self.read(f"地下水位,1\n深度,N値,土質名,Fc\n1,4,{name},{fc}\n2,4,{name},\n")), list(codes))

    def test_no_sample_is_dropped_at_the_limit(self):
        samples = [sample_xml(top=7 + i / 20, bottom="", 礫分=0, 砂分=70) for i in range(500)]
        options = {"layers": ((2, "粘土"), (6, "細砂"), (40, "細砂"))}
        last = sample_xml(礫分=0, 砂分=97)
        self.assertEqual(self.sand({"STB0001.XML": soil_tests_xml(*samples[1:], last)}, **options), (3, "measured", "assessed"))
        self.write("d/TEST/STB0001.XML", soil_tests_xml(*samples, last))
        self.assertEqual([code for code, _ in self.errors()], ["too_many_records"])

    def test_tests_one_folder_deeper(self):
        self.assertEqual(self.sand({"TEST/BRG0001/TS001.XML": grading_xml(14)})[:2], (14, "measured"))
        self.assertEqual(self.sand({"TEST/STB0001.XML": soil_tests_xml(sample_xml(礫分=0, 砂分=89))})[:2], (11, "measured"))
        self.assertEqual([points(self.show(lot), "fc_pct")[1] for lot in self.run_job("--no-pdf")], [11])

    def test_one_hole_in_two_spellings(self):
        for boring, listed, same in (("B.No.5", "B.No,5", True), ("B-3'", "B-3’", True), ("B.No.1", "B.No.1(H30)", True), ("Bor.No.2", "2", True),
                                     ("B-3", "B-3’", False), ("B-1-1", "B-11", False), ("No.1", "No.10", False)):
            found = self.sand({"STB0001.XML": soil_tests_xml(sample_xml(礫分=0, 砂分=80), name=listed)}, name=boring)
            self.assertEqual(found[1::2], ("measured",) if same else ("assumed", "tests_of_other_hole"), listed)

    def test_a_shared_list_needs_the_exact_hole(self):
        found = self.sand({"STLIST.XML": soil_tests_xml(sample_xml(name="No.1(H30)", 礫分=0, 砂分=60), name="")})
        self.assertEqual(found[1::2], ("assumed", "tests_of_unsure_hole"))

    def test_plasticity_decides_for_fine_soil(self):
        for ip, assessed in ((30, False), (12, True), ("NP", True)):
            self.assertEqual(self.listed(礫分=0, 砂分=40, シルト分=35, 粘土分=25, ip=ip)[2] == "assessed", assessed)

    def test_the_hole_s_name_confirms(self):
        sample = sample_xml(礫分=0, 砂分=80)
        self.assertEqual(self.sand({"STB0001.XML": soil_tests_xml(sample, name="Ｎｏ－０１")})[0], 20)
        self.assertEqual(self.sand({"STB0001.XML": soil_tests_xml(sample, name="No.2")})[1::2], ("assumed", "tests_of_other_hole"))

    def test_one_list_for_a_whole_delivery(self):
        samples = sample_xml(name="No.2", 礫分=0, 砂分=50), sample_xml(name="No.1", 礫分=0, 砂分=88)
        self.assertEqual(self.sand({"STLIST.XML": soil_tests_xml(*samples, name="")}, version="2.10")[0], 12)

    def test_a_grading_sheet_fills_in_what_the_list_lacks(self):
        self.assertEqual(self.sand({"BRG0001/TS001.XML": grading_xml(14), "BRG0001/TS002.XML": "<土の含水比試験/>"})[0], 14)
        self.assertEqual(self.listed(礫分=0, 砂分=85)[0], 15)

    def test_a_boring_of_version_1_holds_its_own(self):
        sample = element("土質試験結果", 試料番号=1, 上端深度=3.15, 下端深度=3.45, 粒度_礫=4, 粒度_砂=70)
        self.assertEqual(self.sand({}, version="1.10", more=sample)[0], 26)
        for clay, assessed in ((8, True), (25, False)):
            sample = element("土質試験結果", 試料番号=1, 上端深度=3.15, 下端深度=3.45, 粒度_石=10, 粒度_礫=4, 粒度_砂=41,
                             粒度_シルト=45 - clay, 粒度_粘土=clay, 塑性指数=20)
            fc_pct, _, role = self.sand({}, version="1.10", more=sample)
            self.assertEqual((fc_pct, role == "assessed"), (45, assessed))

    def test_samples_follow_an_inclined_hole(self):
        """2.2 m along the hole is in the clay; unscaled, it would be in the sand that starts 2.08 m down."""
        files = {"STB0001.XML": soil_tests_xml(sample_xml(top=2.2, bottom=2.2, 礫分=0, 砂分=5))}
        self.assertEqual(self.sand(files, layers=((2.4, "粘土"), (6, "砂")), basics=plain(掘進角度=30))[1], "assumed")

    def test_each_delivery_keeps_its_own(self):
        for delivery, sand in (("a", 90), ("b", 70)):
            self.write(f"{delivery}/DATA/BED0001.XML", boring_xml())
            self.write(f"{delivery}/TEST/STB0001.XML", soil_tests_xml(sample_xml(礫分=0, 砂分=sand)))
        self.write("b/TEST/STB0002.XML", soil_tests_xml(sample_xml()))
        for sheet in "12":
            self.write(f"b/TEST/BRG0002/TS00{sheet}.XML", grading_xml(9))
        self.assertEqual([points(self.show(lot), "fc_pct")[1] for lot in self.run_job("--no-pdf")], [10, 30])
        self.assertEqual([(row["code"], row["file"]) for row in self.problems()],
                         [("tests_without_boring", "b/TEST/BRG0002"), ("tests_without_boring", "b/TEST/STB0002.XML")])
