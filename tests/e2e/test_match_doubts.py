"""A lot never reads as safer than its own file shows without a warning, however that file is named."""

from e2e.test_matching import HERE, PDF, SOFT_SOUNDING, MatchingTest, book
from support import preload
from support.grounds import firm, loose

TABLE = "あ,い\n1,2\n"


def sounding_rows(lot, turns, point=None):
    cells = f"{lot},{point}" if point else lot
    return "".join(f"{cells},{step / 4},1,{turns},砂質土\n" for step in range(1, 41))


class DoubtTest(MatchingTest):
    def told(self, lot):
        return [code for whose, code in self.codes() if whose == lot]

    def with_list(self, heading, rows, files):
        """Like judge(), for a list with more columns."""
        lots = f"{heading},緯度,経度\n" + "".join(f"{row},{HERE[0]},{HERE[1]}\n" for row in rows)
        return self.ranks([], {"lots.csv": lots, **files})


class Paths(DoubtTest):
    def test_a_running_number_before_the_lot(self):
        self.assertEqual(self.ranks("123", {"01_3号地.csv": loose()}), {"1": "undetermined", "2": "A", "3": "C"})
        self.assertEqual(self.codes(), [("1", "name_nearly_matches"), ("3", "match_uncertain")])
        self.assertEqual(self.ranks("13", {"01_3号地.csv": loose(), "02_1号地.csv": firm()}), {"1": "A", "3": "C"})

    def test_an_exact_name_holds_and_the_lot_after_it_is_told(self):
        for ids, name in ((["1", "3"], "1_3号地.csv"), (["01", "03"], "01_3号地_SWS.csv"), (["1", "3"], "1.3号地.csv"), (["A-1", "A-2"], "A-1_A-2_SWS.csv"),
                          (["B-1", "B-2"], "B-1_B-2.csv"), (["1", "2"], "1号地_2号地.csv"), (["A-1", "A-2"], "A-1/A-2 SWS.csv")):
            with self.subTest(name):
                self.assertEqual(self.ranks(ids, {name: loose()}), {ids[0]: "C", ids[1]: "A"})
                self.assertEqual(self.codes(), [(ids[0], "survey_names_other_lot"), (ids[1], "survey_went_to_other_lot")])

    def test_a_point_in_a_lot_s_folder(self):
        for name in ("2号地/1.csv", "2号地/No.1.csv", "2号地/SWS/1_a.csv"):
            with self.subTest(name):
                self.assertEqual((self.ranks("12", {name: SOFT_SOUNDING}), self.told("1")), ({"1": "A", "2": "C"}, []))

    def test_the_folder_of_a_lot_or_block_that_the_list_lacks(self):
        self.ranks("12", {"4号地/1.csv": firm()})
        self.assertEqual(self.told("1"), ["survey_names_other_lot"])
        for heading, row in (("街区,号地", "A,1"), ("所在地,区画番号", "みどり台A街区,1")):
            for block, codes in (("B", ["survey_names_other_lot"]), ("Ａ", [])):
                with self.subTest(heading + block):
                    self.with_list(heading, [row], {f"{block}街区/1号地.csv": firm()})
                    self.assertEqual(self.told("1"), codes)
        self.ranks("1", {"A街区/1号地.csv": firm(), "B街区/1号地.csv": firm()})
        self.assertEqual(self.told("1"), ["survey_names_other_lot"])

    def test_a_list_or_range_of_lots(self):
        self.assertEqual(self.ranks("1234", {"1-3号地.csv": loose()}), {"1": "error", "2": "error", "3": "error", "4": "A"})
        for name in ("A-1・2.csv", "A-1･2 SWS.csv", "SWS_A-1・2.csv", "A1・2.csv", "A-1と2.csv"):
            with self.subTest(name):
                self.assertEqual(self.ranks(["A-1", "A-2", "A-3"], {name: loose()}), {"A-1": "error", "A-2": "error", "A-3": "A"})

    def test_every_lot_of_a_longer_list(self):
        for name in ("A-1・2・3・4.csv", "A-1,A-2～4.csv"):
            with self.subTest(name):
                self.assertEqual(list(self.ranks([f"A-{n}" for n in range(1, 6)], {name: loose()}).values()), ["error"] * 4 + ["A"])

    def test_a_report_with_photographs_is_a_report(self):
        for name in ("A-1 報告書(写真付).pdf", "A-1_SWS(写真入り).pdf", "A-1/報告書・位置図.pdf", "写真/A-1 報告書.pdf"):
            with self.subTest(name):
                self.assertEqual((self.ranks(["A-1"], {name: PDF}), self.told("A-1")), ({"A-1": "undetermined"}, ["survey_is_document"]))
        self.assertEqual((self.ranks(["A-1"], {"A-1 調査写真.pdf": PDF}), self.codes()), ({"A-1": "A"}, []))

    def test_an_estimate_fails_no_lot(self):
        for name in ("A-1/見積書.xlsx", "A-1_見積書.xlsx", "A-1/請求書.xlsx"):
            with self.subTest(name):
                files = {"A-1/sws.csv": loose(), name: book({"Sheet1": TABLE})}
                self.assertEqual((self.ranks(["A-1"], files), self.told("A-1")), ({"A-1": "C"}, []))
        self.assertEqual(self.with_list("区画番号,SWS", ["1,x"], {"x/sws.csv": loose(), "x/見積書.csv": TABLE}), {"1": "C"})


class Contents(DoubtTest):
    def test_a_row_names_a_workbook_of_other_lots(self):
        files = {"all.xlsx": book({"A-1": firm(), "A-2": firm(), "A-9": loose()})}
        found = self.with_list("区画番号,ボーリング", [f"A-{n},all.xlsx" for n in (1, 2, 3)], files)
        self.assertEqual((found["A-1"], self.told("A-1"), self.told("A-3")), ("A", [], ["survey_names_other_lot"]))

    def test_a_row_may_share_another_lot_s_file(self):
        self.with_list("区画番号,ボーリング", ["A-1,", "A-2,A-1.xlsx"], {"A-1.xlsx": book({"A-1": firm()})})
        self.assertEqual(self.told("A-1") + self.told("A-2"), [])

    def test_a_sheet_of_a_lot_that_the_list_lacks(self):
        for lot, other in (("A-1", "A-9"), ("1", "9号地")):
            with self.subTest(other):
                self.ranks([lot], {f"{lot}.xlsx": book({"No.1": firm(), other: loose()})})
                self.assertEqual(self.told(lot), ["survey_names_other_lot"])

    def test_a_note_or_the_only_sheet_names_another_lot(self):
        for name, content in (("2.csv", "区画番号,1\n" + loose()), ("2.csv", "調査名,みどり台 1号地\n" + loose()), ("2号地.csv", "1号地 地盤調査\n" + loose()),
                              ("2.csv", "測点,1号地\n" + loose()), ("2号地.xlsx", book({"1号地": loose()})),
                              ("2.xlsx", book({"表紙": "区画番号,1\n", "結果": loose()})), ("2.csv", ("区画：1号地\n" + loose()).encode("cp932"))):
            with self.subTest(content):
                self.assertEqual(self.ranks("12", {name: content}), {"1": "A", "2": "C"})
                expected = [("1", "survey_went_to_other_lot"), ("2", "survey_names_other_lot")]
                self.assertEqual(self.codes(), expected)
                for _ in ("remembered", "recalled"):
                    self.run_job("--no-pdf", env=preload.clock())
                    self.assertEqual(self.codes(), expected)

    def test_the_name_of_the_site_ends_in_another_lot(self):
        for site, codes in (("みどり台 A-2", ["survey_names_other_lot"]), ("みどり台 A-1", []), ("みどり台 B-2", [])):
            with self.subTest(site):
                self.ranks(["A-1", "A-2", "B-2"], {"A-1.csv": f"調査名,{site}\n{loose()}"})
                self.assertEqual(self.told("A-1"), codes)

    def test_a_note_that_agrees_draws_no_warning(self):
        for note in ("区画番号,2", "区画No.,０２号地", "みどり台 2号地", "調査位置,1号地側", "件名,全12区画 造成工事", "調査名,1～3号地 地盤調査"):
            with self.subTest(note):
                self.assertEqual((self.ranks("123", {"2.csv": f"{note}\n{loose()}"})["2"], self.codes()), ("C", []))

    def test_a_table_of_several_lots(self):
        head = "貫入深さ,荷重,半回転数,推定土質\n"
        for one, two in (("A-1", "A-2"), ("1", "2"), ("1号地", "2号地")):
            merged = sounding_rows("", 2).replace(",", two + ",", 1)
            for text, count in (("区画番号," + head + sounding_rows(one, 60) + sounding_rows(two, 2), 1), ("区画番号," + head + sounding_rows(one, 60) + merged, 1),
                                ("区画番号,測点," + head + "".join(sounding_rows(*point) for point in ((one, 60, "1"), (two, 60, "1"), (two, 2, "2"))), 2),
                                ("".join(f"区画番号,{lot}\n," + head + sounding_rows("", turns) for lot, turns in ((one, 60), (two, 2))), 1)):
                with self.subTest(text[:50]):
                    found = self.ranks([one, two], {"SWS.csv": "地下水位,0.5\n" + text})
                    self.assertEqual((found, [code for _, code in self.codes() if code != "water_assumed"]), ({one: "A", two: "C"}, []))
                    self.assertEqual(sum(not survey["borrowed"] for survey in self.show(two)["surveys"]), count)

    def test_rows_that_name_such_a_table_each_take_their_points(self):
        text = "地下水位,0.5\n区画番号,貫入深さ,荷重,半回転数,推定土質\n" + sounding_rows("1", 60) + sounding_rows("2", 2) + sounding_rows("9号地", 2)
        self.assertEqual(self.with_list("区画番号,SWS", ["1,x.csv", "2,x.csv"], {"x.csv": text}), {"1": "A", "2": "C"})
        self.assertEqual(self.codes(), [("x.csv", "point_without_lot")])


class Unowned(DoubtTest):
    def test_each_borrowing_lot_hears_of_a_survey_that_was_not_used(self):
        for name, content in (("S-3.csv", SOFT_SOUNDING), ("1-A.csv", SOFT_SOUNDING), ("x.csv", loose()), ("x.csv", loose(position=(36.0503, 136.2)) + "10,x,砂\n"),
                              ("x.xlsx", b"PK\x03\x04"), ("J-77.csv", TABLE), ("all.xlsx", book({"A-2": firm(), "x": SOFT_SOUNDING}))):
            with self.subTest(name):
                self.ranks(["A-1", "A-2"], {name: content, "A-2.csv": firm()})
                self.assertEqual((self.told("A-1"), self.told("A-2")), (["borrowed_beside_unused"], []))

    def test_but_not_of_a_distant_boring_or_a_price_list(self):
        self.ranks(["A-1"], {"x.csv": loose(position=(36.2, 136.2)), "価格2026.csv": TABLE})
        self.assertEqual(self.told("A-1"), [])

    def test_the_warning_goes_with_the_file(self):
        self.ranks(["A-1"], {"S-3.csv": SOFT_SOUNDING})
        (self.job / "S-3.csv").unlink()
        self.run_job("--no-pdf")
        self.assertEqual(self.codes(), [])

    def test_a_boring_named_after_another_cell_of_the_row(self):
        for heading, cell, name in (("地番", "12番3", "12-3.csv"), ("所在地", "緑町12-3", "柱状図_12番地3.csv"), ("所有者", "山田 太郎", "山田様邸.csv"),
                                    ("所有者", "山田太郎", "山田邸/ボーリング.csv"), ("資料", "K-77.csv", "納品/k77.csv"), ("調査ファイル", "K-77", "K-77.csv")):
            with self.subTest(name):
                self.with_list(f"区画番号,{heading}", [f"A-1,{cell}", "A-2,"], {name: loose(position=(36.0507, 136.2))})
                self.assertEqual(self.codes(), [("A-1", "survey_named_in_row")])

    def test_a_boring_that_stands_on_the_lot(self):
        on_lot = loose(position=(36.05003, 136.2))
        self.assertEqual((self.ranks(["A-1"], {"K-7.csv": on_lot}), self.codes()), ({"A-1": "C"}, []))
        self.ranks(["A-1"], {"K-7.csv": on_lot, "A-1.csv": firm()})
        self.assertEqual(self.told("A-1"), ["boring_on_lot"])
        self.ranks(["A-1"], {"K-7.csv": loose(position=(36.0502, 136.2)), "A-1.csv": firm()})
        self.assertEqual(self.told("A-1"), [])


class Blocks(DoubtTest):
    def test_ids_of_two_columns(self):
        for name in ("B-1.csv", "B街区/1号地.csv", "B街区1号地.csv", "B街区/1.csv"):
            with self.subTest(name):
                found = self.with_list("街区,号地", ["A,1", ",2", "B,1"], {name: loose()})
                self.assertEqual((found, self.codes()), ({"A-1": "A", "A-2": "A", "B-1": "C"}, []))

    def test_numbers_that_do_not_repeat_stay_the_ids(self):
        self.assertEqual((self.with_list("街区,区画番号", ["A,1", "C,2"], {"C-2.csv": loose()}), self.codes()), ({"1": "A", "2": "C"}, []))
