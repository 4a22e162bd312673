"""What an owner is told on page 1 and in the letter: the danger, its chance, the next step and whether it pays."""

import math
import re
import shutil
import tempfile
import unittest
from pathlib import Path

from support import pdf
from support.grounds import firm, loose, short
from support.program import EXAMPLE, JobTest, ekijo, evaluate, read_csv
from support.smtp import parse

OSAKA = (0.90, 0.73, 0.30, 0.04)
HAZARD = "[hazard]\np30_i45 = 0.90\np30_i50 = 0.73\np30_i55 = 0.30\np30_i60 = 0.04\n"
CONTACT = {"name": "見本地盤 <窓口>", "phone": "0120-000-000", "address": "見本市1-1", "url": "https://example.jp/a?b&c"}
SETTINGS = HAZARD + "[mail]\nundetermined = yes\n[contact]\n" + "".join(f"{key} = {text}\n" for key, text in CONTACT.items())
YEN = r"約[\d,.]+万(?:〜[\d,.]+万)?円"


def chance_of(gal, at_least=OSAKA):
    bands = zip((1, *at_least), (*at_least, 0), (62.1, 121.4, 237.1, 463.1, 904.5))
    return sum((above - beyond) * (1 + math.erf(math.log(a / gal) / 0.57 / 2 ** 0.5)) / 2 for above, beyond, a in bands)


def letter_of(path, form="plain"):
    return parse(path.read_bytes()).get_body(form).get_content().replace("\r", "")


class Example(unittest.TestCase):
    """A-1 is C with works, B-1 is B1, B-3 a range, C-1 is A, C-2 and A-4 borrow, A-5 is tilted and D-2 unjudged."""

    @classmethod
    def setUpClass(cls):
        cls.scratch = Path(cls.enterClassContext(tempfile.TemporaryDirectory(prefix="ekijo-")))
        job = shutil.copytree(EXAMPLE, cls.scratch / "job", ignore=shutil.ignore_patterns("out"))
        (job / "ekijo.ini").write_text((EXAMPLE / "ekijo.ini").read_text(encoding="utf-8") + SETTINGS, encoding="utf-8")
        for language in ("ja", "en"):
            options = job, "--out", cls.scratch / language, "--lang", language
            ekijo("run", *options)
            ekijo("mail", *options, "--eml", cls.scratch / language / "eml")
        cls.rows = {row["lot_id"]: row for row in read_csv(cls.scratch / "ja/summary.csv")}

    def front(self, lot, language="ja"):
        return pdf.front(self.scratch / language / f"reports/{lot}.pdf")

    def letter(self, lot, language="ja", form="plain"):
        return letter_of(self.scratch / language / f"eml/{lot}.eml", form)

    def both(self, lot, language="ja"):
        return self.front(lot, language), pdf.squeezed(self.letter(lot, language))

    def assert_told(self, lot, *phrases, language="ja"):
        """In this order, on the page and in the letter alike."""
        for text in self.both(lot, language):
            self.assertRegex(text, ".*".join(re.escape(pdf.squeezed(phrase)) for phrase in phrases))

    def test_the_summary_follows_the_formulas(self):
        weak = [row for row in self.rows.values() if row["damage_gal"]]
        self.assertGreater(len(weak), 6)
        for row in weak:
            gal = float(row["damage_gal"])
            middle = (float(row["repair_if_damaged_low_yen"]) + float(row["repair_if_damaged_high_yen"])) / 2
            self.assertEqual(row["damage_intensity"], "5弱" if gal < 170 else "5強")
            self.assertEqual(gal <= 200, row["rank"] == "C")
            self.assertAlmostEqual(float(row["p30_shaking"]), chance_of(gal), delta=0.002)
            self.assertAlmostEqual(float(row["p30_shaking_best"]), chance_of(float(row["damage_gal_best"])), delta=0.002)
            self.assertAlmostEqual(float(row["expected_repair_yen"]), float(row["p30_shaking"]) * 0.39 * middle, delta=1)
        for lot in ("C-1", "D-2"):
            self.assertEqual({self.rows[lot][name] for name in ("damage_gal", "damage_intensity", "p30_shaking", "expected_repair_yen")}, {""})
        self.assertAlmostEqual(float(self.rows["C-1"]["p30_at_most"]), chance_of(1000), delta=0.002)
        self.assertEqual(self.rows["D-2"]["p30_at_most"], "")

    def test_a_c_lot_gets_its_chance_one_action_and_both_ways(self):
        percent = round(float(self.rows["A-1"]["p30_shaking"]) * 10) * 10
        self.assert_told("A-1", "高い", "震度5弱から", f"約{percent}%", "家が被害を受ける確率ではありません", "cm沈む", "戸が閉まらず",
                         "次にすること まず、", "の見積りを取り", "条件を満たせばより安く", "予防する", "地震保険に入り", "約220万〜1,100万円", "30年間の合計で",
                         "保険金額1,000万円なら", "支援金", "配管・仮住まい・売値の下落は含みません")
        self.assert_told("A-1", "High", "from intensity 5-lower", f"about {percent} %", "First, get a quotation", language="en")

    def test_works_are_called_unlikely_to_pay_only_above_the_dearest_repair(self):
        priced = {lot: row for lot, row in self.rows.items() if row["option"] and not row["repair_needed"]}
        for lot, row in priced.items():
            self.assertEqual(row["works_unlikely_to_pay"], "")
            self.assertLess(float(row["option_low_yen"]), float(row["p30_shaking"]) * float(row["repair_if_damaged_high_yen"]))
            self.assert_told(lot, "どちらが得とも言えません", "ご自身で")
        self.assertGreater(len(priced), 4)

    def test_a_and_b_are_told_where_their_rank_ends(self):
        self.assert_told("B-1", "比較的低い", "震度5強から", "中規模の地震（震度5強程度）には耐える", "より強い揺れでは", "どちらにするか")
        self.assert_told("C-1", "震度6強でも出にくい", "10%未満", "次にすること 地震保険の加入状況", "工事は必要ない")

    def test_a_range_leads_with_its_worse_end_and_a_survey(self):
        self.assert_told("B-3", "震度5弱から", "良ければ震度5強から", "次にすること まず、", "を地盤調査会社に", "予防する場合の予算")

    def test_a_neighbours_rank_is_provisional_in_the_headline(self):
        self.assert_told("C-2", "低い（暫定）", "約13 m離れた", "58%", "隣がAでも、12%はC", "これも近くの調査による暫定")
        self.assert_told("A-4", "高い（暫定）", "57%はC、19%はA")
        self.assert_told("C-2", "Low (provisional)", language="en")
        self.assertNotIn("暫定", "".join(self.both("C-1")))

    def test_an_unjudged_lot_gets_a_letter_that_does_not_reassure(self):
        self.assert_told("D-2", "判定できません", "安全という意味ではありません", "震度5強以上の揺れが30年以内に来る確率", "約70%",
                         "まず、ボーリング調査と粒度試験を", "約17万〜34万円")
        self.assertNotRegex("".join(self.both("D-2")), "地盤です|耐える|ならすと")

    def test_a_tilted_house_comes_first_with_one_price(self):
        self.assert_told("A-5", "まず保険会社に連絡", "沈下修復）が必要", "傾きを直す費用", "中規模の地震で")
        self.assert_told("A-5", "call your insurer before any works", "Levelling costs", "medium earthquake", language="en")
        for text in self.both("A-5"):
            (price,) = re.findall(YEN, text)
            self.assertEqual(price.count("円"), text.count("円"))
            self.assertAlmostEqual(int(re.search(r"\d+", price)[0]) * 1e4 / float(self.rows["A-5"]["repair_cost_low_yen"]), 1, delta=0.05)

    def test_a_condition_is_spelt_out(self):
        self.assertEqual(self.rows["A-3"]["course"], "none_serves")
        self.assert_told("A-3", "が使えるかを施工会社か設計者に", "工法の条件：", "予防する場合の予算")

    def test_lateral_flow_is_not_weighed_as_level_ground(self):
        self.assert_told("D-1", "側方流動", "平らな地盤としての値", "まず、地盤の専門技術者に")
        self.assertNotIn("ならすと", "".join(self.both("D-1")))

    def test_one_vocabulary_and_nothing_for_the_operator(self):
        for lot in self.rows:
            for text in self.both(lot):
                self.assertNotRegex(text, r"液状化の程度|元が取れる被災確率|震度[56](?![弱強])|区画一覧|\.csv|ekijo|設定|ガル|[{}]", lot)
            self.assertNotIn("元が取れる被災確率", pdf.text(self.scratch / f"ja/reports/{lot}.pdf"))

    def test_the_contact_is_on_page_one_and_ends_the_letter(self):
        for lot in self.rows:
            self.assert_told(lot, "お問い合わせ", *CONTACT.values())
            self.assertTrue(self.letter(lot).endswith(CONTACT["url"] + "\n"))

    def test_the_html_says_what_the_text_says_and_loads_nothing(self):
        for lot in self.rows:
            page = self.letter(lot, form="html")
            self.assertLessEqual(set(re.findall(r"<(\w+)", page)), {"html", "head", "meta", "body", "div", "h2", "p"})
            self.assertNotRegex(page, r"src=|href=|url\(")
            shown = re.sub(r"<.*?>", "", page).replace("&lt;", "<").replace("&gt;", ">").replace("&amp;", "&")
            self.assertEqual(pdf.squeezed(shown), pdf.squeezed(self.letter(lot).replace("■", "").replace("●", "")))

    def test_the_engineer_can_redo_the_chance(self):
        text = pdf.tool("pdftotext", "-raw", self.scratch / "ja/reports/B-1.pdf", "-").decode()
        bands = re.findall(r"(?m)^震度\S+ (0\.\d+) \d\.\d+ (\d+) ([01]\.\d+) 0\.\d+$", text)
        self.assertEqual([int(gal) for _, gal, _ in bands], [62, 121, 237, 463, 904])
        self.assertAlmostEqual(sum(float(m) * float(share) for m, _, share in bands), float(self.rows["B-1"]["p30_shaking"]), delta=0.002)


class OneLot(JobTest):
    def setUp(self):
        super().setUp()
        self.write("lots.csv", "lot_id,email,clearance_m\n1,one@example.jp,5\n")
        self.write("1.csv", loose(fines=8))

    def told(self, settings="", status=0):
        self.write("ekijo.ini", settings)
        self.row = self.run_job(status=status)["1"]
        ekijo("mail", self.job, "--eml", self.scratch / "eml", status=status)
        self.front = pdf.front(self.out / "reports/1.pdf")
        return self.front, pdf.squeezed(letter_of(self.scratch / "eml/1.eml")) if self.row["rank"] else ""

    def test_without_chances_nothing_is_invented(self):
        for text in self.told():
            self.assertRegex(text, "震度(4|5弱)から.*未確認.*J-SHIS.*震度5弱以上.*どちらが得かは比べていません")
            self.assertNotRegex(text, "%|ならすと")
            self.assertIn("この報告書の作成者か、市区町村", text)
        self.assertEqual((self.row["p30_shaking"], self.row["expected_repair_yen"]), ("", ""))
        lot = self.show("1")
        self.assertEqual((lot["damage_gal"], lot["p30_shaking"], lot["hazard"]), (float(self.row["damage_gal"]), None, None))

    def test_where_shaking_is_rare_the_works_are_unlikely_to_pay(self):
        for text in self.told("[hazard]\np30_i45 = 2%\np30_i50 = 1%\np30_i55 = 0\np30_i60 = 0\n"):
            self.assertRegex(text, "元が取れる見込みは小さい.*ご自身で")
        self.assertGreater(float(self.row["option_low_yen"]), float(self.row["p30_shaking"]) * 11e6)
        self.assertIs(self.show("1")["works_unlikely_to_pay"], True)

    def test_a_ceiling_is_rounded_up(self):
        self.write("1.csv", firm())
        for text in self.told("[hazard]\np30_i45 = 0.92\np30_i50 = 0.82\np30_i55 = 0.76\np30_i60 = 0.45\n"):
            self.assertIn("高くても30%", text)
        self.assertAlmostEqual(float(self.row["p30_at_most"]), 0.221, delta=0.002)

    def test_soft_clay_puts_the_chance_beside_the_rank_by_sand(self):
        self.write("1.csv", "地下水位,1\n下端深度,土質名,平均N値,Fc\n6,粘土,1,\n11,砂,3,5\n21,砂礫,50,5\n")
        for text in self.told(HAZARD):
            self.assertRegex(text, "判定はC、砂の層だけで見るとA.*震度5強から.*砂の層だけで見た判定（A）についての値")
        self.assertEqual(self.row["damage_gal"], "313")  # where the limit of H1 reaches 6 m

    def test_the_repair_of_a_large_house_grows_as_its_works_do(self):
        self.write("lots.csv", "lot_id,email,footprint_m2\n1,one@example.jp,198\n")
        for text in self.told(HAZARD):
            self.assertIn("約660万〜3,300万円", text)  # 3 × (2 to 10 million) × 1.1
        self.assertAlmostEqual(float(self.row["expected_repair_yen"]), float(self.row["p30_shaking"]) * 0.39 * 19.8e6, delta=1)

    def test_an_a_is_told_what_its_rank_leaves_out(self):
        self.write("lots.csv", "lot_id,email,history\n1,one@example.jp,yes\n")
        self.write("1_2.csv", short())
        self.write("1.csv", "地下水位,1\n下端深度,土質名,平均N値,Fc\n8,粘土,6,\n16,砂,2,5\n21,砂礫,50,5\n")
        for text in self.told(HAZARD):
            for phrase in ("過去の地震で液状化した", "判定に使えなかった調査地点", "深いところの砂は液状化します", "配管が切れたり"):
                self.assertIn(phrase, text)
        self.assertEqual((self.row["rank"], self.row["cautions"]), ("A", "history;survey_better;unranked_survey"))
        self.write("1.csv", "地下水位,1\n下端深度,土質名,平均N値,Fc\n10,腐植土,0,\n21,砂礫,50,5\n")
        for text in self.told(HAZARD):
            self.assertRegex(text, "可能性が低い地盤です.*地震がなくても家が沈む")

    def test_the_rows_chances_stand_once_in_the_summary_and_fractions_under_a_per_cent_heading_are_doubted(self):
        self.write("lots.csv", "lot_id,email,p30_i45,p30_i50,p30_i55,p30_i60\n1,one@example.jp,90%,73%,30%,4%\n")
        self.told()
        self.assertEqual(float(self.row["p30_i50"]), 0.73)
        self.assertEqual((self.out / "summary.csv").read_text(encoding="utf-8").count("p30_i50"), 1)
        for cells, warnings in (("0.9,0.73,0.3,0.04", 1), ("0.9%,0.73%,0.3%,0.04%", 0), ("1.1,0.73,0.3,0.04", 0)):
            self.write("lots.csv", f"lot_id,p30_i45(%),p30_i50(%),p30_i55(%),p30_i60(%)\n1,{cells}\n")
            self.run_job()
            self.assertEqual(len(self.problems("chances_like_fractions")), warnings)

    def test_eval_gives_the_same_figures(self):
        self.told(HAZARD)
        alone = evaluate(self.job / "1.csv", "--job", self.job)
        self.assertEqual((alone["damage_gal"], alone["p30_shaking"]), (float(self.row["damage_gal"]), float(self.row["p30_shaking"])))

    def test_a_report_gives_a_problems_cause_and_leaves_its_remedy_to_the_operator(self):
        self.write("1.csv", loose().replace("地下水位,1.0\n", ""))
        self.told()
        cause, remedy, _ = pdf.squeezed(self.problems("water_assumed")[0]["message"]).split("。")
        self.assertIn(cause, pdf.text(self.out / "reports/1.pdf"))
        self.assertNotIn(remedy, pdf.text(self.out / "reports/1.pdf"))
        self.write("lots.csv", "lot_id,email,boring\n1,one@example.jp,absent.csv\n")
        self.told(status=1)
        self.assertEqual(re.findall("[^。]{9}ください", self.front), ["作成者にお問い合わせください"[-13:], "の建築の窓口にご相談ください"[-13:]])

    def test_a_jobs_own_letter_still_gets_every_part(self):
        self.write("templates/ja/mail.ini", "[letter]\nbody = {greeting}\\n{rank}\\n{verdict}\\n{advice}\n")
        self.assertRegex(self.told(SETTINGS)[1], "^区画1の所有者様C.*可能性が高い.*30年以内.*まず、.*予防する.*0120-000-000")

    def test_a_text_that_is_no_longer_shown_stops_no_run(self):
        self.write("templates/ja/own.ini", "[options]\nbreak_even = 損益分岐\n")
        self.run_job()
        self.assertIn("options.break_even is no longer shown", self.done.stderr)
