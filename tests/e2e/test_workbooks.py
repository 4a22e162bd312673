"""Excel's two formats, which must read alike."""

from support.inputs import BORING, SOUNDING, InputTest, points, warnings
from support.program import ekijo
from support.workbooks import Cell, Sheet, compound, rows_of, xls, xlsx, xlsx_parts, zipped


def changed(text, cells):
    rows = rows_of(text)
    for (row, column), cell in cells.items():
        rows[row][column] = cell
    return rows


class BothFormats:
    def read_book(self, *sheets, **options):
        return self.read(self.save(*sheets, **options), "a" + self.extension)

    def test_cells(self):
        rows = rows_of(BORING)
        self.assert_reads_as(BORING, {description: self.save(sheet) for description, sheet in {
            "plain": Sheet("a", rows),
            "furigana": Sheet("a", changed(BORING, {(1, 0): Cell("深度", reading="シンド"), (2, 2): Cell("粘土", reading="スナ")})),
            "formulas": Sheet("a", changed(BORING, {(3, 0): Cell(2, formula=True), (3, 2): Cell("細砂", formula=True)})),
            "numbers as text": Sheet("a", [line.split(",") for line in BORING.splitlines()]),
            "shown rounded": Sheet("a", changed(BORING, {(0, 1): Cell(1.2, "0")})),
            "a unit in the format": Sheet("a", changed(BORING, {(0, 1): Cell(120, '"GL-"0"cm"')})),
            "merged down": Sheet("a", changed(BORING, {(6, 2): None}), [(5, 6, 2, 2)]),
            "merged across and into empty rows": Sheet("a", [[row[0], None, *row[1:]] for row in rows], [(2, 2, 0, 1), (6, 8, 0, 1)]),
            "a header merged over two rows": Sheet("a", rows[:2] + [["(m)"]] + rows[2:], [(1, 2, 1, 1), (1, 2, 2, 2)]),
            "too large for the mini stream": Sheet("a", [[f"表題 {i}" * 9] for i in range(60)] + rows),
        }.items()}, "a" + self.extension)

    def test_a_percentage_is_read_as_shown(self):
        rows = [["深度", "N値", "土質名", "Fc"], [1, 3, "砂", Cell(0.28, 9)], [2, 3, "砂", Cell(0.075, "0.0%")], [3, 3, "砂", 12]]
        self.assertEqual(points(self.read_book(Sheet("a", rows)), "fc_pct"), [28, 7.5, 12])

    def test_dates_of_both_epochs(self):
        for days, from_1904 in ((46113, False), (44651, True)):
            result = self.read_book(Sheet("a", [["調査日", Cell(days, 14)]] + rows_of(BORING)), from_1904=from_1904)
            self.assertEqual(result["surveys"][0]["date"], "2026-04-01")

    def test_errors_and_dates_are_no_numbers(self):
        """Excel turns an N of 1/30 into a date."""
        for cell, shown in ((Cell("#DIV/0!", error=True), "#DIV/0!"), (Cell(46052, 56), "2026-01-30"), (True, "TRUE")):
            message = self.assert_refused(self.save(Sheet("柱状図", changed(BORING, {(3, 1): cell}))), "not_a_number", "a" + self.extension, 4)
            self.assertRegex(message, f"柱状図.*{shown}")

    def test_sheets(self):
        result = self.read_book(Sheet("表紙", [["報告書"]]), Sheet("測点1", rows_of(SOUNDING)), Sheet("記入例", rows_of(SOUNDING), hidden=True),
                                Sheet("空", []), Sheet("床", rows_of("x_m,y_m,level_mm\n0,0,0")),
                                Sheet("測点2", rows_of(SOUNDING)), Sheet("選択肢", [["砂"]], hidden=True))
        self.assertEqual([survey["point"] for survey in result["surveys"]], ["測点1", "測点2"])
        self.assertEqual(warnings(result), ["sheet_ignored", "sheet_hidden", "levels_among_surveys"])

    def test_a_lot_list(self):
        rows = [["区画番号", "所有者", "既存建物", "地下水位"], [Cell(7, "000"), Cell("𠮷田 A&B", reading="ヨシダ"), False, Cell(2.5, formula=True)],
                [Cell(1.1, 2), "Smith"], [12]]
        self.write("lots" + self.extension, self.save(Sheet("表紙", [["一覧"]]), Sheet("区画", rows), Sheet("旧", rows, hidden=True)))
        self.write("007.csv", BORING)
        summary = self.run_job("--no-pdf")
        self.assertEqual([(lot, row["owner"]) for lot, row in summary.items()], [("007", "𠮷田 A&B"), ("1.10", "Smith"), ("12", "")])
        self.assertEqual(float(summary["007"]["water_depth_m"]), 2.5)
        self.assert_refused(self.save(Sheet("1街区", rows), Sheet("2街区", rows)), "table_on_two_sheets", "lots" + self.extension)

    def test_cut_short(self):
        whole = self.save(Sheet("a", rows_of(BORING)))
        self.assert_refused(whole[:len(whole) // 2], self.when_cut, "a" + self.extension)


class Xlsx(BothFormats, InputTest):
    extension, save, when_cut = ".xlsx", staticmethod(xlsx), "archive_damaged"

    def test_as_other_programs_write_it(self):
        sheet = Sheet("a", changed(BORING, {(2, 2): Cell("粘土", reading="スナ"), (1, 0): "深度_x000D__x000A_"}))
        parts = xlsx_parts(sheet)
        cells = parts["xl/worksheets/sheet0.xml"]
        self.assert_reads_as(BORING, {
            "inline strings": xlsx(sheet, inline=True),
            "no references": zipped({**parts, "xl/worksheets/sheet0.xml": cells.replace(' r="', ' q="')}),
            "prefixes": zipped({**parts, "xl/worksheets/sheet0.xml": cells.replace("<", "<x:").replace("<x:/", "</x:")}),
            "parts in another order": zipped(dict(reversed(parts.items())))}, "a.xlsx")

    def test_a_formula_without_a_value_is_not_an_empty_cell(self):
        book = xlsx(Sheet("a", changed(SOUNDING, {(3, 2): Cell(None, formula=True)})))
        self.assertIn('"=A1"', self.assert_refused(book, "not_a_number", "a.xlsx", 4))

    def test_a_part_that_is_missing_or_damaged(self):
        parts = xlsx_parts(Sheet("a", rows_of(BORING)), Sheet("b", rows_of(BORING)))
        last = parts.pop("xl/worksheets/sheet1.xml")
        self.assert_refused(zipped(parts), "workbook_damaged", "a.xlsx")
        self.assert_refused(zipped({**parts, "xl/worksheets/sheet1.xml": last[:300]}), "xml_syntax", "a.xlsx")
        self.assert_refused(zipped({**parts, "xl/sharedStrings.xml": "<sst/>"}), "workbook_damaged", "a.xlsx")
        self.assert_refused(compound("EncryptedPackage", bytes(99)), "encrypted", "a.xlsx")


class Xls(BothFormats, InputTest):
    extension, save, when_cut = ".xls", staticmethod(xls), "workbook_damaged"

    def test_what_cannot_be_read(self):
        self.assert_refused(xls(Sheet("a", rows_of(BORING)), encrypted=True), "encrypted", "a.xls")
        self.assert_refused(compound("Book", bytes(99)), "format_unsupported", "a.xls")
        self.assert_refused("<html><table></table></html>", "not_a_survey", "a.xls")
        self.assertIn(".xlsx", ekijo("eval", self.write("a.ods", zipped({"content.xml": "<a/>"})), status=1).stderr)

    def test_sectors_that_run_in_a_circle(self):
        book = xls(Sheet("a", rows_of(BORING)))
        self.assert_refused(book[:-512] + bytes(512), "workbook_damaged", "a.xls")

    def test_text_under_the_name_of_a_workbook(self):
        self.assert_reads_as(BORING, {"tabs": BORING.replace(",", "\t").encode("cp932")}, "a.xls")
