"""Files, sheets and points find their lots as people name them, and a lot whose own survey was lost borrows none."""

import shutil

from support.grounds import firm, loose
from support.inputs import InputTest
from support.program import ekijo
from support.workbooks import Sheet, rows_of, xls, xlsx, zipped

HERE = (36.05, 136.2)
PDF = b"%PDF-1.4\n%%EOF\n"
SOFT_SOUNDING = "地下水位,0.5\n貫入深さ,荷重,半回転数,推定土質\n" + "".join(f"{step / 4},1,2,砂質土\n" for step in range(1, 41))


def book(sheets, writer=xlsx):
    return writer(*(Sheet(name, rows_of(text)) for name, text in sheets.items()))


class MatchingTest(InputTest):
    def judge(self, ids, files, status=(0, 1), neighbour=True):
        """The lots stand beside a firm boring, so one that loses its own loose ground turns to rank A."""
        shutil.rmtree(self.job)
        self.write("lots.csv", "区画番号,緯度,経度\n" + "".join(f"{lot},{HERE[0]},{HERE[1]}\n" for lot in ids))
        if neighbour:
            self.write("public/neighbour.csv", firm(position=(36.0505, 136.2)))
        for name, content in files.items():
            self.write(name, content)
        return self.run_job("--no-pdf", status=status)

    def ranks(self, *arguments, **options):
        return {lot: row["rank"] or row["status"] for lot, row in self.judge(*arguments, **options).items()}

    def codes(self):
        return sorted((row["lot_id"] or row["file"], row["code"]) for row in self.problems())


class Names(MatchingTest):
    def test_other_spellings_of_an_id(self):
        for ids, names in (
                (["A-1", "A-2", "A-10", "A-11"],
                 ["a-1.csv", "Ａ－１.csv", "A1.csv", "A-01.CSV", "Aー1.csv", "A_1.csv", "A-1 SWS.csv", "A-1　調査結果.csv", "A-1(再調査).csv",
                  "A-1 (2).csv", "A-1号地.csv", "A-1 - コピー.csv", "SWS_A-1.csv", "20260301_A-1.csv", "A-1 2026-03-01.csv", "A-1-SWS.csv",
                  "A-1_A-2側.csv", "a1/data.csv", "A-1号地/結果/data.csv", "A-1山田様邸.csv", "【A-1】地盤調査.csv", "区画A-1.csv", "A-1.csv.txt",
                  "A-1 No.2.csv", "A-1-1.csv", "A街区1号地.csv", "A-1 ver2.csv", "SWSA-1.csv"]),
                (["4", "14", "40", "1"],
                 ["004.csv", "０４.csv", "4号地.csv", "第4号地_SWS.csv", "04号地 (1).csv", "区画4.csv", "lot4.csv", "Lot 04.csv", "4 SWS.csv",
                  "4_1.csv", "4号棟.csv", "SWS_4号地.csv", "4号地/1 SWS.csv", "4号地-1.csv", "④.csv", "4区画.csv", "4号地(1～14測点).csv"]),
                (["007", "070"], ["7.csv", "07号地.csv"]),
                (["１号地", "１１号地"], ["1号地.csv", "1.csv", "01_sws.csv"]),
                (["12-3", "12-30", "12"], ["12番3.csv", "12番地3.csv", "１２－３.csv"]),
                (["山田邸", "山本邸"], ["山田邸 SWS.csv", "山田邸調査結果.csv"])):
            for name in names:
                with self.subTest(name):
                    self.assertEqual(self.ranks(ids, {name: SOFT_SOUNDING}), {**dict.fromkeys(ids, "A"), ids[0]: "C"})
                    self.assertEqual([code for _, code in self.codes() if code.startswith(("match", "name", "survey_without"))], [])

    def test_a_name_that_holds_the_id_among_other_words_is_used_with_a_warning(self):
        for ids, name in ((["A-1", "A-2"], "みどり台 A-1.csv"), (["A-1", "A-2"], "A-1-2.csv"), (["4", "5"], "No.4.csv"), (["A-1", "B-1"], "A/1.csv"),
                          (["4", "5"], "SWS_004.csv"), (["4", "5"], "2026_4号地.csv")):
            with self.subTest(name):
                self.assertEqual(self.ranks(ids, {name: SOFT_SOUNDING}), {ids[0]: "C", ids[1]: "A"})
                self.assertIn((ids[0], "match_uncertain"), self.codes())

    def test_a_second_point_counts(self):
        for name in ("A-1-2.csv", "A-1 (2).csv", "A-1②.csv", "A-1b.csv", "A-1_2.csv", "A-1 測点2.csv"):
            with self.subTest(name):
                self.assertEqual(self.ranks(["A-1", "A-2", "2"], {"A-1.csv": firm(), name: loose()}), {"A-1": "C", "A-2": "A", "2": "A"})

    def test_an_exact_name_beats_a_loose_one(self):
        found = self.judge(["1", "01", "A-1", "a-1", "A-1-2"], dict.fromkeys(["1.csv", "01.csv", "A-1.csv", "a-1_x.csv", "A-1-2.csv"], loose()))
        self.assertEqual([row["source"] for row in found.values()], ["1.csv", "01.csv", "A-1.csv", "a-1_x.csv", "A-1-2.csv"])
        self.assertEqual(self.codes(), [("public/neighbour.csv", "survey_without_lot")])

    def test_a_path_that_names_two_lots_fails_both(self):
        for ids, name in ((["1", "3"], "2026/3/1.csv"), (["A-1", "A-2"], "A-1/A-2.csv"), (["A-1", "A-2"], "A-1・A-2.csv"), (["1", "01"], "001.csv"),
                          (["1", "2"], "1号地/2号地.csv"), (["1", "2"], "1,2号地.csv"), (["A-1", "A-3"], "A-1,3.csv"), (["A-1", "A-2"], "A-1～2.csv")):
            with self.subTest(name):
                self.assertEqual(self.ranks([*ids, "9"], {name: loose()}), {ids[0]: "error", ids[1]: "error", "9": "A"})
                self.assertEqual({code for _, code in self.codes()}, {"path_names_two_lots"})

    def test_the_lots_inside_a_range_are_named_too(self):
        self.assertEqual(self.ranks("1234", {"1～3号地.csv": SOFT_SOUNDING}), {"1": "error", "2": "error", "3": "error", "4": "A"})

    def test_other_names_are_no_lot_s(self):
        for name in ("C-1.csv", "100.csv", "2026-01-05.csv", "1期/x.csv", "1丁目.csv"):
            with self.subTest(name):
                self.assertEqual(self.ranks(["1", "5"], {name: SOFT_SOUNDING}), {"1": "A", "5": "A"})
                self.assertEqual(self.codes(), sorted([(name, "survey_without_lot"), ("1", "borrowed_beside_unused"), ("5", "borrowed_beside_unused")]))
                self.assertIn(name, self.done.stderr)

    def test_a_hole_s_name_is_not_a_distant_lot_s(self):
        self.assertEqual(self.ranks(["B1", "1"], {"B-1.csv": loose(position=(36.06, 136.2)), "No.1.csv": loose(position=(36.06, 136.2))}), {"B1": "A", "1": "A"})

    def test_the_example_job_raises_no_doubt(self):
        self.copy_example()
        self.assertEqual([code for _, code, _ in self.check(status=0)], ["no_survey"])


class NoQuietBorrowing(MatchingTest):
    def test_a_file_that_cannot_be_used_stops_the_lot_from_borrowing(self):
        for lot, name, content, code in (
                ("A-1", "A-1.pdf", PDF, "survey_is_document"), ("A-1", "a1 地盤調査報告書.PDF", PDF, "survey_is_document"),
                ("A-1", "A-1/報告書.xdw", b"x", "survey_is_document"), ("A-1", "A-1 柱状図.jpg", b"x", "survey_is_document"),
                ("A-1", "sws/A-1.jpg", b"x", "survey_is_document"), ("A-1", "A-1 地盤調査報告書(写真付).pdf", PDF, "survey_is_document"),
                ("A-1", "J12345-A-1.csv", SOFT_SOUNDING, "name_nearly_matches"),
                ("A-1", "納品.zip", zipped({"A-1.pdf": PDF}), "survey_is_document"),
                ("A-1", "A-1.dat", b"\x01\x02\x00\xff", "own_file_unreadable"), ("A-1", "A-1.txt", "別紙のとおり", "own_file_unreadable"),
                ("A-1", "A-1.xml", "<sws><step/></sws>", "own_file_unreadable"), ("A-1", "A-1.html", "<table></table>", "survey_is_document"),
                ("A-1", "Ａ－１.csv", "あ,い\n1,2\n", "not_a_survey"), ("A-1", "a-1.ods", b"x", "format_unsupported"),
                ("A-1", "A-1 SWS.xlsx", b"", "file_empty"), ("A-1", "A-1の隣.csv", SOFT_SOUNDING, "name_nearly_matches"),
                ("A-1", "A-l.csv", SOFT_SOUNDING, "name_nearly_matches"), ("A-10", "A-1O.csv", SOFT_SOUNDING, "name_nearly_matches"),
                ("A-1", "1.csv", SOFT_SOUNDING, "name_nearly_matches"), ("A-1", "1号地.csv", SOFT_SOUNDING, "name_nearly_matches"),
                ("みどり台A-1", "A-1 SWS.csv", SOFT_SOUNDING, "name_nearly_matches"), ("23", "二十三号地.csv", "あ,い\n1,2\n", "not_a_survey"),
                ("1月2日", "1-2.csv", SOFT_SOUNDING, "id_became_date"), ("2-Jan", "1-2.csv", SOFT_SOUNDING, "id_became_date"),
                ("2026/1/2", "1-2_sws.csv", SOFT_SOUNDING, "id_became_date"), ("46024", "1-2.csv", SOFT_SOUNDING, "id_became_date")):
            with self.subTest(name):
                found = self.ranks([lot, "Z-9"], {name: content})
                self.assertIn(found[lot], ("error", "undetermined"))
                self.assertEqual(found["Z-9"], "A")
                self.assertIn((lot, code), self.codes())
                self.assertIn(name, self.done.stderr)

    def test_papers_that_are_no_survey_change_nothing(self):
        files = {"A-1 配置図.pdf": PDF, "A-1/契約書.docx": b"x", "A-1.jpg": b"x", "A-1.dwg": b"x", "readme.txt": "x", "A-2.csv": loose(), "A-2.pdf": PDF}
        self.assertEqual((self.ranks(["A-1", "A-2"], files), self.codes()), ({"A-1": "A", "A-2": "C"}, []))

    def test_our_own_report_is_no_survey(self):
        self.judge(["A-1"], {})
        self.run_job()
        self.assertEqual((self.ranks(["A-1"], {"sent/A-1.pdf": (self.out / "reports/A-1.pdf").read_bytes()}), self.codes()), ({"A-1": "A"}, []))

    def test_an_unreadable_survey_of_no_lot_is_named(self):
        self.judge(["1"], {"地盤調査報告書.pdf": PDF, "sws/x.dat": b"\x01\x00\xff", "案内.pdf": PDF})
        self.assertEqual(self.codes(), [("1", "borrowed_beside_unused"), ("sws/x.dat", "file_not_read"), ("地盤調査報告書.pdf", "survey_is_document")])
        self.assertIn("Ask the surveyor", ekijo("check", self.job, "--lang", "en").stdout)

    def test_without_a_list_a_numbered_pdf_among_surveys_is_named(self):
        self.write("A-1.csv", loose())
        self.write("A-1.pdf", PDF)
        self.write("A-2.pdf", PDF)
        self.run_job("--no-pdf")
        self.assertEqual(self.codes(), [("A-2.pdf", "survey_is_document")])


class Workbooks(MatchingTest):
    def test_a_sheet_for_each_lot(self):
        for ids, name, sheets in ((["A-1", "A-2", "A-3"], "調査.xlsx", ["Ａ－１", "a2 SWS"]), (["1", "2", "3"], "調査.xls", ["1号地", "2号地"]),
                                  (["1", "2", "3"], "全区画.xlsx", ["1", "2"]), (["1", "2", "3"], "1-2号地.xlsx", ["1号地", "2号地"]),
                                  (["1", "2", "3"], "SWS結果.xlsx", ["1", "2"])):
            with self.subTest(name):
                content = book(dict(zip(sheets, (loose(), firm()))), xls if name.endswith("xls") else xlsx)
                found = self.judge(ids, {name: content})
                self.assertEqual([(row["rank"], row["source"]) for row in found.values()], [("C", name), ("A", name), ("A", "public/neighbour.csv")])

    def test_the_sheets_of_one_lot_s_file_are_its_points(self):
        self.assertEqual(self.ranks("123", {"3.xlsx": book({"1": firm(), "2": loose()})}), {"1": "A", "2": "A", "3": "C"})

    def test_a_bad_sheet_fails_its_lot_alone_and_a_spare_one_is_named(self):
        content = book({"A-1": loose(), "A-2": loose() + "3,x,砂\n", "A-3": "あ,い\n1,2\n", "A-4": "", "A-9": loose()})
        self.assertEqual(self.ranks(["A-1", "A-2", "A-3", "A-4", "A-5"], {"all.xlsx": content}),
                         {"A-1": "C", "A-2": "error", "A-3": "error", "A-4": "error", "A-5": "A"})
        self.assertEqual([code for code in self.codes() if code[0] in ("A-1", "all.xlsx")], [("all.xlsx", "survey_without_lot")])
        self.assertIn("[A-9]", self.done.stderr)

    def test_a_fault_is_not_lost_behind_another_sheet_s_many(self):
        content = book({"A-1": firm() + "".join(f"{depth},x,砂\n" for depth in range(9, 130)), "A-2": firm() + "9,x,砂\n"})
        self.assertEqual(self.ranks(["A-1", "A-2"], {"all.xlsx": content}), {"A-1": "error", "A-2": "error"})

    def test_points_that_bear_the_lots_names(self):
        text = "".join(f"測点,{lot}号地\n{ground}" for lot, ground in (("1", firm()), ("2", loose())))
        found = self.judge("12", {"調査.csv": text})
        self.assertEqual([(row["rank"], row["source"]) for row in found.values()], [("A", "調査.csv"), ("C", "調査.csv")])

    def test_rows_that_name_one_workbook_each_take_their_sheet(self):
        self.write("lots.csv", "lot_id,boring\nA-1,all.xlsx\nA-2,all.xlsx\n")
        self.write("all.xlsx", book({"A-1": firm(), "A-2": loose()}))
        self.assertEqual([row["rank"] for row in self.run_job("--no-pdf").values()], ["A", "C"])

    def test_each_boring_of_a_workbook_is_lent_by_its_own_position(self):
        content = book({"B-1": firm(position=(36.051, 136.2)), "B-2": loose(position=(36.0501, 136.2))})
        self.assertEqual(self.ranks(["1"], {"all.xlsx": content}), {"1": "C"})
        self.assertAlmostEqual(float(self.summary()["1"]["borrowed_m"]), 11, delta=1)

    def test_a_rerun_from_the_store_matches_alike_and_follows_a_renamed_sheet(self):
        first = self.judge(["A-1", "A-2"], {"all.xlsx": book({"A-1": loose(), "A-2": firm()})})
        self.assertEqual(self.run_job("--no-pdf"), first)
        self.write("all.xlsx", book({"A-2": loose(), "A-1": firm()}))
        self.assertEqual([row["rank"] for row in self.run_job("--no-pdf").values()], ["A", "C"])

    def test_the_list_and_the_surveys_in_one_workbook(self):
        for name in ("lots.xlsx", "区画一覧.xlsx"):
            with self.subTest(name):
                path = self.write(name, book({"一覧": "区画番号,所有者\nA-1,甲\nA-2,乙\n", "A-1": loose(), "A-2": firm()}))
                found = {lot: row["rank"] for lot, row in self.run_job("--no-pdf").items()}
                path.unlink()
                self.assertEqual((found, self.codes()), ({"A-1": "C", "A-2": "A"}, []))


class Explaining(MatchingTest):
    def test_every_file_and_column_has_its_line(self):
        self.judge(["A-1", "A-2", "A-3"], {"a1.csv": loose(), "all.xlsx": book({"A-2": loose()}), "x.csv": loose(), "photo.jpg": b"x",
                                           "A-1_床.csv": "x,y,level_mm\n0,0,0\n5,0,-9\n0,5,-3\n"})
        lines = ekijo("check", self.job, "--explain", "--lang", "en").stdout.splitlines()
        for line in ('lots.csv: the lot list', 'lots.csv:1: column "緯度": lat',
                     'a1.csv: lot A-1, whose id is spelt otherwise or among other words in "a1.csv"', "all.xlsx: [A-2] lot A-2, by the sheet's name",
                     "x.csv: not used: it belongs to no lot", "photo.jpg: not read: no survey, floor levels or lot list",
                     "public/neighbour.csv: no lot's own; near enough to be lent to some", 'A-1_床.csv:1: column "level_mm": level_mm',
                     'a1.csv:2: column B "N値": n'):
            self.assertIn(line, lines)
        self.assertIn("区画 A-2（シート名による）", ekijo("check", self.job, "--explain", "--lang", "ja").stdout)
        self.assertNotIn("column", ekijo("check", self.job, "--lang", "en").stdout)
