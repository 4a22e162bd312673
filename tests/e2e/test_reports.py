"""What a lot's PDF says, read back from the file."""

import re
import tempfile
import unittest
from pathlib import Path

from support import gallery, pdf
from support.program import ekijo, read_csv


class Gallery(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.scratch = Path(cls.enterClassContext(tempfile.TemporaryDirectory(prefix="ekijo-")))
        cls.job = cls.scratch / "job"
        cls.job.mkdir()
        gallery.write(cls.job)
        for language in ("ja", "en"):
            ekijo("run", cls.job, "--out", cls.scratch / language, "--lang", language, "--jobs", 2, status=1)
        cls.rows = {row["lot_id"]: row for row in read_csv(cls.scratch / "ja/summary.csv")}

    def report(self, lot, language="ja"):
        return self.scratch / language / "reports" / f"{lot}.pdf"

    def assert_says(self, text, *phrases):
        for phrase in phrases:
            self.assertIn(pdf.squeezed(phrase), text)

    def assert_front(self, lot, *phrases):
        self.assert_says(pdf.front(self.report(lot)), *phrases)

    def test_every_page_is_laid_out_cleanly_in_both_languages(self):
        files = sorted(self.scratch.glob("??/**/*.pdf"))
        self.assertEqual(len(files), 2 * (len(gallery.LOTS) + 1))
        self.assertEqual([fault for file in files for fault in pdf.faults(file)], [])

    def test_page_one_gives_the_chance_the_certainty_the_step_and_the_cost(self):
        self.assertEqual(self.rows["loose"]["rank"], "C")
        self.assert_front("loose", "山田 太郎 様", "可能性が高い地盤です", "判定の確かさ", "をお勧めします", "の工事費（税込）")
        low = re.search(r"予防する約([\d,]+)万", pdf.front(self.report("loose")))[1]
        self.assertAlmostEqual(int(low) * 1e4 / float(self.rows["loose"]["cost_low_yen"]), 1, delta=0.05)
        self.assert_front("clay", "判定はC、砂の層だけで見るとAです", "専門技術者")
        self.assertNotIn("工事費", pdf.front(self.report("clay")))
        self.assert_front("sounded", "庭や配管の被害は防げません")
        self.assert_front("thick", "判定はB2にとどまり", "大規模の地震では、対策した範囲も")
        self.assert_front("firm", "可能性が低い地盤です", "工事は必要ない")
        self.assert_front("crust", "比較的低い地盤です", "必須ではありません")

    def test_page_one_has_no_symbols(self):
        for lot in self.rows:
            self.assertNotRegex(pdf.front(self.report(lot)), r"FL|PL|Dcy|H1|H2|N値|gal|Fc", lot)

    def test_a_range_shows_both_ends_and_sends_for_a_survey(self):
        self.assertEqual((self.rows["short"]["rank_best"], self.rows["short"]["rank"]), ("B3", "C"))
        self.assert_front("short", "比較的低い〜高い", "B3からCの間", "厚さ13.0 m分が調査されていません", "調査費の目安")

    def test_no_rank_never_reads_as_safe(self):
        for lot in ("blank", "bare", "broken"):
            self.assert_front(lot, "判定できません", "安全という意味ではありません")
            self.assertNotRegex(pdf.text(self.report(lot)), r"[低高]い地盤です|判定の指標|PL=\d|工事は必要ない")
        # (150,000 + 6,900) × 1.1 to (300,000 + 12,100) × 1.1
        self.assert_front("bare", "埋立地", "極大", "ボーリング調査と粒度試験", "約17万〜34万円")
        self.assert_front("broken", "missing.csv")

    def test_page_one_says_what_the_verdict_rests_on(self):
        self.assert_front("dry", "側方流動", "深さ1.3 mと仮定して", "液状化した記録があります", "0.3 mの盛土", "専門技術者",
                          "地形からは液状化しにくい", gallery.LONG_NAME)
        self.assert_front("clay", "軟らかい粘土を弱い層として数えた")
        self.assert_says(pdf.text(self.report("clay")), "粘土（軟らかい層）", "沈下の目安 中規模の地震と同程度")
        self.assert_front("neighbour", "約55 m離れたボーリング")
        self.assert_front("firm", "液状化しやすい土地とみられますが")
        self.assertNotIn("側方流動", pdf.front(self.report("loose")))

    def test_every_page_asks_for_the_same_survey(self):
        for lot, survey in (("gravel", "土の粒度・塑性試験"), ("neighbour", "敷地内のボーリング調査"), ("short", "未調査の部分のボーリング調査")):
            self.assert_front(lot, "次にすること まず、" + survey, "予防する場合の予算")
            self.assert_says(pdf.text(self.report(lot)), "対策を決める前に必要な調査は、" + survey)
        for lot, row in self.rows.items():
            text = pdf.text(self.report(lot))
            self.assertEqual("地盤調査会社に依頼" in text, row["course"] == "survey_first", lot)
            self.assertEqual("追加の調査は必要ありません" in text, bool(row["rank"]) and not row["survey"]
                             and row["course_reason"] not in ("unsettled", "condition"), lot)
        self.assert_says(pdf.text(self.report("neighbour")), "近くの調査から推定した地下のようす", "判定の確かさ：近くの調査による推定")

    def test_a_price_says_what_it_assumes(self):
        self.assert_front("loose", "建築面積を60 m²と仮定", "見積りは上回ることも")
        self.assert_front("short", "調査で必要と分かった場合の", "増えることがあります")
        self.assertNotIn("直すには", pdf.front(self.report("dry")))

    def test_untested_ground_is_told_even_where_the_rank_stands(self):
        self.assert_front("shallow", "可能性が低い地盤です", "厚さ12.0 m分は未調査です")
        self.assert_says(pdf.text(self.report("shallow")), "8.00〜20.00")
        self.assert_front("based", "深さ12.0 mの固い層で終わっています", "その下は未調査")

    def test_a_survey_is_not_numbered_twice(self):
        text = pdf.text(self.report("numbered"))
        self.assertIn("No.2（原記録のNo.7）", text)
        self.assertNotIn("No.1（", text)

    def test_the_engineer_is_told_the_limits(self):
        self.assert_says(pdf.text(self.report("gravel")), "Csb は 1", "隣の構造物が近く")
        self.assert_says(pdf.text(self.report("sounded")), "深さ10 mを超えるSWS試験", "常時の支持力", "No.5", "より下の地盤は、No.6")
        self.assert_says(pdf.text(self.report("deep")), "深さ20 mより下の地盤", "未調査の部分には見込んでいません")

    def test_sections_are_bookmarked_and_every_page_names_its_lot(self):
        outline = pdf.tool("qpdf", "--json", "--json-key=outlines", self.report("loose")).decode()
        self.assertEqual(re.findall(r'"title": "(.*)"', outline),
                         ["判定結果", "1 敷地と使用したデータ", "2 地盤の状況", "3 液状化の判定", "4 対策と費用", "5 計算書",
                          "6 調査の記録", "7 付録", "8 出典未確認の値"])
        pages = pdf.pages(self.report("loose"))
        for number, page in enumerate(pages, 1):
            self.assert_says(page, "区画 loose", f"{number} / {len(pages)}")

    def test_the_calculation_sheet_can_be_redone_from_its_own_figures(self):
        lines = pdf.tool("pdftotext", "-raw", self.report("loose"), "-").decode().replace("*", "").splitlines()
        rows = [line.split() for line in lines if re.match(r"\d+ \d+\.\d{3} \d+\.\d{3} ", line)]
        ground = {row[0]: row for row in rows if "判定対象" in row}
        pl = 0
        for number, middle, thickness, r, l, fl, *_ in (row for row in rows if len(row) == 17 and row[5] != ">10"):
            depth, n, fc, _, total, effective = map(float, ground[number][3:4] + ground[number][6:11])
            fines = max(0, min(1.2 * (fc - 5), 6 + 0.2 * (fc - 10), 8 + 0.1 * (fc - 20), 11))
            s = 16 * (n * (100 / effective) ** 0.5 + fines) ** 0.5
            load = 0.65 * 200 / 980 * total / effective * (1 - 0.015 * depth)
            self.assertAlmostEqual(0.2565 * (s / 100 + (s / 80) ** 14) / load, float(fl), delta=0.002)
            self.assertAlmostEqual(float(r) / float(l), float(fl), delta=0.002)
            pl += max(0, 1 - float(fl)) * (10 - 0.5 * float(middle)) * float(thickness)
        self.assertAlmostEqual(pl, float(re.search(r"PL = ([\d.]+)、Dcy", "".join(lines))[1]), delta=0.03)
        self.assertAlmostEqual(pl, float(self.rows["loose"]["pl"]), delta=0.03)

    def test_under_jra_the_sheet_gives_the_figures_behind_dcy(self):
        ekijo("run", self.job, "--out", self.scratch / "jra", "--set", "evaluation.method=jra2017", status=1)
        text = pdf.tool("pdftotext", "-raw", self.report("loose", "jra"), "-").decode()
        table = text.split("繰返しせん断ひずみ γcy と Dcy")[1].split("読み取り表")[0]
        rows = [line.split() for line in table.splitlines() if re.match(r"\d+ \d+\.\d{3} ", line)]
        dcy = sum(float(row[1]) * float(row[5]) for row in rows if row[5] != "–")
        self.assertAlmostEqual(dcy, float(re.search(r"H2 = .*?Dcy = ([\d.]+)", text)[1]), delta=0.05)
        self.assertEqual([fault for lot in ("dry", "sounded") for fault in pdf.faults(self.report(lot, "jra"))], [])

    def test_the_bill_adds_up(self):
        text = pdf.tool("pdftotext", "-raw", self.report("loose"), "-").decode().replace(",", "")
        bill = text.split("費用の内訳")[1].split("合計")
        lines = re.findall(r" ([\d.]+) \S+ (\d+)(?:〜\d+)? (\d+) \d+\n", bill[0])
        self.assertTrue(lines)
        for quantity, price, amount in lines:
            self.assertEqual(round(float(quantity) * int(price)), int(amount))
        total = round(1.1 * sum(int(amount) for *_, amount in lines))
        self.assertEqual(total, int(bill[1].split()[0]))
        self.assertEqual(total, float(self.rows["loose"]["cost_low_yen"]))

    def test_the_english_edition_has_no_japanese_of_its_own(self):
        for file in (self.report("bare", "en"), self.report("firm", "en")):
            self.assertEqual(re.findall(r"[ぁ-ヶ一-龥、。]", re.sub("粘土|砂礫", "", pdf.text(file))), [])
        self.assert_says(pdf.front(self.report("loose", "en")), "is high on this ground", "about ¥")
        self.assert_says(pdf.front(self.report("bare", "en")), "about ¥170,000–¥340,000")

    def test_reports_are_small_and_the_same_with_any_number_of_workers(self):
        ekijo("run", self.job, "--out", self.scratch / "again", "--jobs", 1, status=1)
        for name in ["summary.pdf", "summary.xlsx", *(f"reports/{lot}.pdf" for lot in self.rows)]:
            first = (self.scratch / "ja" / name).read_bytes()
            self.assertTrue(first == (self.scratch / "again" / name).read_bytes(), name)
            self.assertLess(len(first), 300_000, name)
