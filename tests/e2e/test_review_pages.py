"""What an engineer needs to check and sign a report: its number, contents, H1, readings, records and marks."""

import re

from support import gallery, inputs, pdf
from support.program import ROOT, JobTest, read_csv

DENSE = ("砂礫", 50, 12)
RELEASED_SECTIONS = "verdict, site, ground, judgement, options, repair, calculation, appendix"


class ReviewTest(JobTest):
    """Its job has the one lot `a`."""

    def run_on(self, water_m, beds, *arguments):
        self.write("a.csv", gallery.boring(water_m, beds))
        self.run_job(*arguments)

    @property
    def report(self):
        return self.out / "reports/a.pdf"

    def between(self, start, end):
        """The report's text from the last `start` up to `end`."""
        return pdf.text(self.report).rpartition(pdf.squeezed(start))[2].partition(pdf.squeezed(end))[0]

    def assert_says(self, text, *phrases):
        for phrase in phrases:
            self.assertIn(pdf.squeezed(phrase), text)


class Signing(ReviewTest):
    def number(self, *arguments, lot="a", **options):
        self.run_job(*arguments, **options)
        number = self.show(lot)["report_number"]
        self.assertRegex(number, r"^\d{4}-\d{4}-\d{4}$")
        for page in pdf.pages(self.out / f"reports/{lot}.pdf"):
            self.assertIn(number, page)
        return number

    def test_the_number_changes_with_the_result_alone(self):
        self.write("a.csv", gallery.boring(1.0, gallery.LOOSE))
        first = self.number()
        self.assertEqual(self.number("--force", env={"SOURCE_DATE_EPOCH": "1790000000"}), first)
        self.assertEqual(self.number("--lang", "en", "--set", "report.company=別"), first)
        self.write("a.csv", gallery.boring(1.0, gallery.LOOSE) + "\n")
        gallery.write_lots(self.job, [{"lot_id": "a", "owner": "別人"}, {"lot_id": "twin", "boring": "a.csv"}])
        self.assertEqual(self.number(), first)
        self.assertNotEqual(self.number(lot="twin"), first)
        self.assertNotEqual(self.number("--set", "medium.amax_gal=250"), first)
        self.assertEqual(self.number(), first)

    def assert_contents_point_at_the_chapters(self, titles, heading="目次"):
        lines = pdf.tool("pdftotext", "-raw", self.report, "-").decode().split("\f")
        [page] = [page for page in lines if heading in page]
        pages = pdf.pages(self.report)
        for number, title in enumerate(titles, 1):
            listed = int(re.search(rf"^{number} {title} (\d+)$", page, re.M)[1])
            headed = [i for i, text in enumerate(lines, 1) if f"{number} {title}" in text.splitlines()]
            self.assertEqual(headed, [listed], title)
        self.assertNotRegex(page, rf"(?m)^{len(titles) + 1} \D+ \d+$")
        return pages[lines.index(page)]

    def test_contents_and_boxes_open_the_engineers_pages(self):
        self.run_on(1.0, gallery.LOOSE)
        page = self.assert_contents_point_at_the_chapters(["敷地と使用したデータ", "地盤の状況", "液状化の判定", "対策と費用", "計算書",
                                                           "調査の記録", "付録", "出典未確認の値"])
        self.assert_says(page, "作成 日付 照査 日付 承認 日付", "原典を確認していません")
        self.write("templates/style.ini", "[style]\nsections = verdict, unconfirmed, calculation, contents, ground\n")
        self.run_job("--lang", "en")
        page = self.assert_contents_point_at_the_chapters(["Unconfirmed figures", "Calculation sheet", "The ground"], "Contents")
        self.assert_says(page, "Prepared Date Checked Date Approved Date", "were not read in the original")
        self.assertEqual(pdf.faults(self.report), [])

    def test_a_jobs_own_list_of_sections_holds_but_no_mark_is_left_unexplained(self):
        self.write("templates/style.ini", f"[style]\nsections = {RELEASED_SECTIONS}\n")
        self.run_on(1.0, gallery.LOOSE)
        text = pdf.text(self.report)
        self.assertNotRegex(text, "目次|調査の記録")
        self.assertRegex(text, "5計算書.*6付録.*7出典未確認の値.*原典を確認していません")
        self.write("templates/style.ini", "[style]\nsections = verdict\n")
        self.run_job()
        self.assertEqual(len(pdf.pages(self.report)), 1)
        self.assertNotRegex(pdf.text(self.report), r"※\d")


class Rank(ReviewTest):
    def crust(self):
        layers = [(layer["top_m"], layer["bottom_m"], layer["kind"], layer["within_h1"]) for layer in self.show("a")["h1_layers"]]
        return self.between("H1の根拠", "H1–PL 判定図"), layers

    def test_soft_clay_ends_h1_above_the_sand(self):
        beds = [("粘土", 5, 2), ("粘土", 1, 2), ("細砂", 40, 2), ("細砂", 3, 3), DENSE]
        self.run_on(1.0, beds)
        text, layers = self.crust()
        self.assertEqual(layers, [(0, 1, "dry", True), (1, 2, "not_assessed", True), (2, 4, "soft_clay", False),
                                  (4, 6, "resists", False), (6, 9, "liquefies", False)])
        self.assert_says(text, "0.00〜1.00 粘土 5.0 – 地下水位より上 含める", "1.00〜2.00 粘土 5.0 – 判定対象外（粘性土） 含める",
                         "2.00〜4.00 粘土 1.0 – 軟弱な粘性土 ※1 含めない", "4.00〜6.00 細砂 40.0 >10 液状化しない",
                         "深さ6.00 mから", "H1 = 2.00 mです。※1")
        self.run_job("--set", "evaluation.soft_clay_ends_h1=no")
        text, layers = self.crust()
        self.assertEqual(layers[1:3], [(1, 4, "not_assessed", True), (4, 6, "resists", True)])
        self.assert_says(text, "1.00〜4.00 粘土 1.0〜5.0", "液状化層の上端により、H1 = 6.00 m")

    def test_soft_clay_is_crust_where_nothing_liquefies(self):
        self.run_on(1.0, [("粘土", 1, 8), DENSE])
        text, layers = self.crust()
        self.assertEqual(layers[:2], [(0, 1, "dry", True), (1, 8, "soft_clay", True)])
        self.assert_says(text, "液状化する層がないため", "H1 = 20.00 m")

    def test_untested_ground_is_never_simply_crust(self):
        self.run_on(3.0, [("粘土", 8, 8)])
        text, layers = self.crust()
        self.assertEqual(layers[-1], (8, 20, "untested", None))
        self.assert_says(text, "未調査（液状化のおそれ） 未確定", "最も悪く見ると、H1 = 8.00 m")
        # 12 m at FL 0 and 8 %: PL = (10 − 0.5 × 14) × 12, and Dcy = 8 × 12.
        self.assert_says(self.between("それぞれによる判定", "条件や方法"), "20.00 → 8.00 PL = 0.00 → 36.00", "Dcy = 0.00 → 96.00 cm",
                         "H2 = 0.00 → 12.00 m")
        medium = self.show("a")["scenarios"]["medium"]
        self.assertEqual([medium[key] for key in ("h1_worst_m", "h2_worst_m", "pl_worst", "dcy_worst_cm")], [8, 12, 36, 96])

    def test_pl_and_dcy_each_give_their_own_rank(self):
        # 1 m of sand of N 0 from 2 m down has R = 0 without fines: PL = 10 − 0.5 × 2.5, and Dcy = 8 % of 1 m.
        self.write("a.csv", "地下水位,1\n深度,N値,土質名,Fc\n0.5,5,粘土,\n1.5,5,粘土,\n2.5,0,細砂,0\n" +
                   "".join(f"{depth + 0.5},50,砂礫,\n" for depth in range(3, 9)))
        for limit, index, by_dcy, rank in ((5, "both", "C", "C"), (9, "both", "B3", "C"), (9, "dcy", "B3", "B3")):
            with self.subTest(limit=limit, index=index):
                self.run_job("--set", f"evaluation.dcy_limit_cm={limit}", "--set", f"evaluation.index={index}")
                medium = self.show("a")["scenarios"]["medium"]
                self.assertEqual([medium[key] for key in ("rank_by_pl", "rank_by_dcy", "rank")], ["C", by_dcy, rank])
                self.assert_says(self.between("それぞれによる判定", "条件や方法"), "PLによる判定 2.00 PL = 8.75 H1 3 m・5 m、PL 5 C",
                                 f"Dcyによる判定 2.00 Dcy = 8.00 cm H1 3 m・5 m、Dcy {limit} cm ※2 {by_dcy}",
                                 "大規模の地震 2.00 H2 = 1.00 m H1 7.00 m 及ぶ", "判定図 2.00 H2 = 3.00 m")

    def test_sand_of_untested_plasticity_shows_the_working_of_the_worse_rank(self):
        self.write("a.csv", "地下水位,1\n深度,N値,土質名,Fc,単位体積重量\n0.5,5,粘土,,18\n1.5,5,粘土,,18\n2.5,0,シルト質砂,40,18\n" +
                   "".join(f"{depth + 0.5},50,細砂,,\n" for depth in range(3, 9)))
        self.run_job()
        # N 0 with Fc 40 has Na = 10. At 2.5 m, σ = 45 and σ' = 30.3 kPa.
        s = 16 * 10 ** 0.5
        r, load = 0.2565 * (s / 100 + (s / 80) ** 14), 0.65 * 200 / 980 * 45 / 30.3 * (1 - 0.015 * 2.5)
        pl = (1 - r / load) * 8.75
        self.assert_says(self.between("非塑性とした場合", "読み取り表"), f"3 2.500 1.000 0.00 10.00 {r:.4f} {load:.4f} {r / load:.3f} {pl:.3f}")
        text, layers = self.crust()
        self.assertEqual(layers[2], (2, 3, "plasticity_open", None))
        self.assert_says(text, f"2.00〜3.00 シルト質砂 0.0 {r / load:.3f}")
        self.assert_says(pdf.text(self.report), "塑性が未確認の砂（厚さ1.00 m）", f"H1 = 2.00 m、PL = {pl:.2f}")

    def test_such_sand_is_the_soft_clay_that_ends_h1_above_a_layer_that_liquefies(self):
        self.write("a.csv", "地下水位,1\n深度,N値,土質名,Fc\n0.5,5,粘土,\n1.5,0,シルト質砂,40\n2.5,5,粘土,\n3.5,1,細砂,\n")
        self.run_job()
        self.assertEqual(self.crust()[1][1], (1, 2, "soft_clay", False))


class Variations(ReviewTest):
    def table(self):
        return self.between("変えた値", "別の方法による結果")

    def test_each_shows_the_values_that_it_tried(self):
        self.run_on(1.0, [("シルト", 5, 2), ("粘土", 1, 2), ("細砂", 3, 3), ("細砂", 50, 14)])
        [sand] = [row for row in read_csv(ROOT / "data/soil_defaults.csv") if row["class"] == "sand"]
        usual, low, high = (f"{float(sand[key]):.1f}" for key in ("fc_pct", "fc_p10", "fc_p90"))
        self.assert_says(self.table(), "同じ 地下水位が深い場合 深さ 1.00 → 2.00 m", "浅い場合 深さ 1.00 → 0.00 m", "N値 −20%", "N値 +20%",
                         f"* 砂の細粒分が少ない場合 Fc {usual} → {low}% 4.00 m以深の計16.00 m", f"Fc {usual} → {high}%",
                         "* シルトに粘り気がない場合 判定対象に加える 1.00 m以深の計1.00 m", "※1 H1 2.00 → 4.00 m 4.00", "* は、仮定した値")

    def test_an_assumed_level_is_marked_as_assumed(self):
        self.run_on(None, gallery.LOOSE)
        self.assert_says(self.table(), "* 地下水位が深い場合 深さ 1.00 → 5.00 m")

    def test_a_lent_n_becomes_unknown(self):
        self.write("a.xml", inputs.boring_xml(layers=((2, "粘土"), (2.4, "細砂"), (4, "粘土"), (6, "砂岩")), tests=((1.15, 6, 30), (3.15, 4, 30))), "cp932")
        self.run_job()
        self.assert_says(self.table(), "N値 4.0 → 不明 2.00 m以深の計0.40 m")
        self.assert_says(self.between("H1の根拠", "判定図（"), "1.50〜2.00 粘土 6.0 –", "2.00〜2.40 細砂 4.0（別の土の値）")

    def test_another_survey_is_named_where_it_comes_to_govern(self):
        self.write("a_1.csv", gallery.boring(1.0, [("粘土", 5, 4), ("細砂", 3, 3), DENSE]))
        self.write("a_2.csv", gallery.boring(1.0, [("シルト", 3, 7), DENSE]))
        gallery.write_lots(self.job, [{"lot_id": "a"}])
        self.run_job()
        self.assert_says(self.table(), "判定対象に加える 1.00 m以深の計6.00 m No.2で判定")
        self.assertNotIn("No.1で判定", self.table())


class Records(ReviewTest):
    def test_a_log_shows_its_firm_collar_and_blows(self):
        log = inputs.boring_xml(tests=((1.15, 2, 35), (3.15, 5, 30), (5.15, 50, 20)), basics=inputs.element("孔口標高", 6.17))
        firm = inputs.element("調査会社", 名称="みなと試錐")
        self.write("a.xml", log.replace("</調査基本情報>", "</調査基本情報>" + firm), "cp932")
        self.run_job()
        self.assert_says(self.between("孔口標高", "付録"), "みなと試錐 6.17 1.50", "1.30 2/35 1.7", "3.30 5/30 5.0", "5.30 50/20 75.0")
        result = self.show("a")
        self.assertEqual([result["surveys"][0][key] for key in ("surveyor", "elevation_m")], ["みなと試錐", 6.17])
        self.assertEqual(result["blow_counts"][2], {"survey": 1, "depth_m": 5.3, "blows": 50, "penetration_cm": 20, "n": 75})
        point = result["scenarios"]["medium"]["points"][1]
        row = re.search(r"3\.30 5/30 5\.0 \*(\S+) (\S+) (\S+)", pdf.tool("pdftotext", "-raw", self.report, "-").decode())
        for printed, key in zip(row.groups(), ("fc_pct", "limit_n", "fl")):
            self.assertAlmostEqual(float(printed), point[key], delta=0.006)

    def test_what_a_record_lacks_is_not_given(self):
        self.run_on(None, gallery.LOOSE, "--lang", "en")
        self.assert_says(self.between("Collar elevation", "Appendix"), "No. 1" + " not given" * 4, "0.50 not given 4.0")
        result = self.show("a")
        self.assertEqual([result["surveys"][0]["surveyor"], result["surveys"][0]["elevation_m"], result["blow_counts"][0]["blows"]],
                         [None] * 3)

    def test_a_dry_hole_is_told_from_a_missing_reading(self):
        self.write("a.xml", inputs.boring_xml(water=((9, "91"),)), "cp932")
        self.run_job()
        self.assert_says(self.between("孔口標高", "付録"), "記載なし 水位を確認できず")

    def test_a_sounding_shows_every_step(self):
        self.write("a.csv", inputs.SOUNDING)
        self.run_job()
        self.assert_says(self.between("孔口標高", "付録"), *(f"{depth:.2f} {load:.2f} {4 * turns}" for depth, load, turns, _ in inputs.STEPS))

    def test_a_sheet_without_loads_shows_its_converted_n(self):
        self.write("a.csv", "貫入深さ,換算N値,推定土質\n0.25,3.1,砂質土\n0.5,7.5,砂質土\n0.75,4,砂質土\n")
        self.run_job()
        self.assert_says(self.between("孔口標高", "付録"), "0.25 N = 3.1 0.50 N = 7.5 0.75 N = 4.0")


class Marks(ReviewTest):
    def figures(self):
        """The figures that bear on the lot, once the marks in the body, the list and the JSON are seen to agree."""
        ids = self.show("a")["unconfirmed"]
        numbers = set(range(1, len(ids) + 1))
        self.assertEqual(pdf.marks(self.report), (set(), numbers, numbers))
        return {name: f"※{number}" for number, name in enumerate(ids, 1)}

    def test_firm_ground_rests_on_the_rules_of_the_rank_alone(self):
        self.run_on(3.0, [("粘土", 8, 8), ("細砂", 50, 13)])
        self.assertEqual(self.figures(), {"soft_clay": "※1", "dcy_limit": "※2"})
        self.assertRegex(self.between("設定値", "太字は"), r"soft_clay_n=2※1.*qu_per_wsw=45※\D")
        self.run_job("--set", "evaluation.soft_clay_ends_h1=no", "--set", "evaluation.dcy_limit_cm=7")
        self.assertEqual(self.figures(), {"dcy_limit": "※1"})
        self.assert_says(self.between("出典未確認の値", "保証"), "Dcyの境界 evaluation.dcy_limit_cm = 7")

    def test_a_design_marks_the_figures_that_it_uses(self):
        self.run_on(1.0, gallery.LOOSE)
        marks = self.figures()
        self.assertEqual(set(marks), {"soft_clay", "dcy_limit", "gravel_csb", "cohesion_from_n", "pile_springs", "e_max", "e_min",
                                      "relative_density", "compaction_efficiency"})
        self.assert_says(pdf.text(self.report), "改良前の相対密度（%）" + marks["relative_density"], "安全側）。" + marks["gravel_csb"])

    def test_drains_mark_creager_and_the_cycles_of_another_magnitude(self):
        self.write("a.csv", "地下水位,1\n深度,N値,土質名,Fc,D20\n" + "".join(f"{depth + 0.5},6,細砂,5,0.2\n" for depth in range(5)) +
                   "".join(f"{depth + 0.5},50,細砂,5,0.2\n" for depth in range(5, 9)))
        self.run_job("--set", "drain.magnitude=7")
        marks = self.figures()
        self.assert_says(pdf.text(self.report), "ks（cm/s）" + marks["creager_ks"], "Neq" + marks["drain_cycles"])

    def test_a_reworded_text_keeps_its_mark(self):
        self.write("templates/ja/mine.ini", "[formula]\nrank = 当社の区分による\n")
        self.run_on(1.0, gallery.LOOSE)
        self.assertIn("当社の区分による" + self.figures()["dcy_limit"], pdf.text(self.report))
