"""summary.pdf and summary.xlsx, against summary.csv."""

import re
import zipfile
from collections import Counter
from xml.etree import ElementTree

from support import gallery, pdf
from support.program import JobTest

SHEET = "{http://schemas.openxmlformats.org/spreadsheetml/2006/main}"


def total(rows, column):
    """To two figures."""
    yen = sum(int(row[column] or 0) for row in rows)
    return f"{round(yen, 2 - len(str(yen))):,}"


class SummaryFiles(JobTest):
    def sheet(self):
        with zipfile.ZipFile(self.out / "summary.xlsx") as book:
            return ElementTree.fromstring(book.read("xl/worksheets/sheet1.xml"))

    def test_counts_budget_and_urgent_lots_that_are_no_site(self):
        gallery.write(self.job)
        rows = self.run_job("--set", "site.max_lots=0", status=1).values()
        text = pdf.text(self.out / "summary.pdf")
        self.assertIn(f"{len(rows)}区画について", text)
        self.assertEqual(Counter(row["rank"] for row in rows), {"A": 4, "B2": 1, "C": 9, "": 3})
        self.assertRegex(text, "A4B10B21B30C9うち幅あり2判定できず2データ不備1")
        priced = [row for row in rows if row["cost_low_yen"]]
        self.assertIn(f"）{len(priced)}{total(priced, 'cost_low_yen')}{total(priced, 'cost_high_yen')}", text)
        self.assertIn("区画ごとに対策する方が安く", text)
        self.assertIn("軟らかい粘土があり", text)
        self.assertRegex(text, "優先して対応する区画.*?dry.*側方流動.*loose.*short.*broken.*bare.*missing.csv")

    def test_a_tilted_house_comes_first(self):
        self.copy_example()
        [lot] = [lot for lot, row in self.run_job().items() if row["repair_needed"] == "yes"]
        text = pdf.text(self.out / "summary.pdf")
        self.assertIn("修復が必要な区画が1区画", text)
        self.assertRegex(text, rf"次にすること費用の目安{lot}C[\d.]+建物の傾きの修復")

    def test_long_lists_say_how_many_they_leave_out(self):
        gallery.write_lots(self.job, [{"lot_id": f"L{i}", "lat": 36 + i / 1e4, "lon": 136 + (i == 7)} for i in range(150)])
        self.run_job()
        text = pdf.text(self.out / "summary.pdf")
        self.assertEqual(text.count("ほかの30件は省略しました"), 2)
        self.assertIn("大きく離れている1区画", text)
        self.assertEqual(pdf.faults(self.out / "summary.pdf"), [])

    def test_the_workbook_has_the_rows_of_the_csv(self):
        gallery.write(self.job)
        rows = list(self.run_job(status=1).values())
        sheet = self.sheet()
        heading, *lines = [["".join(cell.itertext()) for cell in row] for row in sheet.iter(SHEET + "row")]
        self.assertEqual(heading[:3], ["区画番号", "状態", "判定"])
        self.assertEqual((len(heading), len(lines)), (len(rows[0]), len(rows)))
        for line, row in zip(lines, rows):
            for cell, value in zip(line, filter(None, row.values()), strict=True):
                self.assertEqual(*(float(x) if re.fullmatch(r"[\d.]+", x) else x for x in (cell, value)))
        self.assertRegex(sheet.find(SHEET + "autoFilter").get("ref"), f"^A1:[A-Z]+{len(rows) + 1}$")
        styles = {"".join(cell.itertext()): cell.get("s") for row in sheet.iter(SHEET + "row") for cell in row[:3]}
        self.assertEqual(len({styles[text] for text in ("A", "B2", "C", "ok")}), 4)

    def test_no_cell_is_a_formula(self):
        texts = ["=1+1", "+1", "-1", "@A1", "{=A1}", "<r>x</r>"]
        gallery.write_lots(self.job, [{"lot_id": f"00{i}", "owner": text, "=memo": text} for i, text in enumerate(texts)])
        self.run_job()
        sheet = self.sheet()
        self.assertEqual(list(sheet.iter(SHEET + "f")), [])
        cells = [cell.text for cell in sheet.iter(SHEET + "t")]
        self.assertEqual([cells.count(text) for text in ["001", "=memo", *texts]], [1, 1] + [2] * len(texts))
