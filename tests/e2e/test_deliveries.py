"""The XML of electronic deliveries: every version, every oddity of real files, and the soil tests."""

from support.inputs import (InputTest, boring_xml, element, grading_xml, plain, points, sample_xml, soil_tests_xml, warnings)
from support.program import evaluate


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
                                  ({"lat": (3, 3, 0)}, (None, ["position_outside"])), ({"lat": ("",), "lon": (0, 0, 0)}, (None, []))):
            result = self.log(**options)
            self.assertEqual((result["lat"], warnings(result)), expected)

    def test_the_bytes_decide_the_encoding(self):
        text = boring_xml(name="ＢＶ－１ ①㎝Ⅲ髙 ｱ &amp; &#x7802;", more="<備考/>")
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

    def test_layers(self):
        result = self.log(layers=((1, "埋土・ｼﾙﾄ混じり砂礫"), (2, "礫混り砂質　粘性土", ""), (2, "砂"), (3, ""), (4, "", "SM"), (5, "シルト質\\n砂"),
                                  (6, "<b>細</b>砂", "CH")), basics=plain(総掘進長=8))
        self.assertEqual(classes(result), [(1, "gravel_some"), (2, "clay"), (3, "unknown"), (4, "sand_rich"), (5, "sand_rich"), (6, "sand")])
        self.assertGreaterEqual(result["scenarios"]["medium"]["unknown_m"], 14)
        second = element("土質岩種区分", 下端深度=5, 土質岩種区分1="粘土", 土質岩種区分2="砂")
        self.assertEqual(classes(self.log("2.10", layers=(), more=second)), [(5, "sand")])

    def test_faulty_layers(self):
        for layers, code in ((((5, "砂"), (3, "粘土")), "depth_order"), ((("", "砂"), (9, "粘土")), "layer_without_depth"),
                             ((("約5", "砂"),), "not_a_depth")):
            text = boring_xml(layers=layers)
            self.assert_refused(text, code, "a.xml")
        self.assert_refused("\n" + boring_xml()[:-30], "xml_syntax", "a.xml", boring_xml()[:-30].count("\n") + 2)

    def test_old_layers_are_left_out(self):
        for record, field, name, old in (("地質時代", "地質時代名", "更新世", True), ("地質時代", "時代名", "完新世～更新世", False),
                                         ("地層岩体区分", "地層岩体名", "洪積砂層", True), ("地層区分", "地層名", "沖積層", False)):
            result = self.log(more=element(record, **{"上端深度": 2, "下端深度": 6, field: name}))
            self.assertEqual((result["old_layers_left_out"], points(result, "role")[1] != "assessed"), (old, old))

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
        for basics in (plain(掘進角度=30), plain(角度=60)):
            result = self.log(basics=basics)
            self.assertEqual((classes(result)[1][0], result["water_depth_m"], warnings(result)), (5.196, 1.299, ["hole_inclined"]))
        self.assertEqual(warnings(self.log(basics=plain(掘進角度=90))), [])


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
        sample = element("土質試験結果", 上端深度=3.15, 下端深度=3.45, 粒度_礫=4, 粒度_砂=70)
        self.assertEqual(self.sand({}, version="1.10", more=sample)[0], 26)

    def test_samples_follow_an_inclined_hole(self):
        """2.2 m along the hole is in the clay; unscaled, it would be in the sand that starts 2.08 m down."""
        files = {"STB0001.XML": soil_tests_xml(sample_xml(top=2.2, bottom=2.2, 礫分=0, 砂分=5))}
        self.assertEqual(self.sand(files, layers=((2.4, "粘土"), (6, "砂")), basics=plain(掘進角度=30))[1], "assumed")

    def test_each_delivery_keeps_its_own(self):
        for delivery, sand in (("a", 90), ("b", 70)):
            self.write(f"{delivery}/DATA/BED0001.XML", boring_xml())
            self.write(f"{delivery}/TEST/STB0001.XML", soil_tests_xml(sample_xml(礫分=0, 砂分=sand)))
        self.write("b/TEST/STB0002.XML", soil_tests_xml())
        self.assertEqual([points(self.show(lot), "fc_pct")[1] for lot in self.run_job("--no-pdf")], [10, 30])
        self.assertEqual([(row["code"], row["file"]) for row in self.problems()], [("tests_without_boring", "b/TEST/STB0002.XML")])
