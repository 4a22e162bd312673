"""The sheets of summary.xlsx that are for people, against the CSV files."""

import re
import zipfile
from urllib.parse import unquote
from xml.etree import ElementTree

from support import gallery, site
from support.program import JobTest, read_csv

SHEET = "{http://schemas.openxmlformats.org/spreadsheetml/2006/main}"
RELATION = "{http://schemas.openxmlformats.org/officeDocument/2006/relationships}id"


class Workbook(JobTest):
    def part(self, name):
        with zipfile.ZipFile(self.out / "summary.xlsx") as book:
            return ElementTree.fromstring(book.read(f"xl/{name}"))

    def names(self):
        return [sheet.get("name") for sheet in self.part("workbook.xml").iter(SHEET + "sheet")]

    def sheet(self, name):
        return self.part(f"worksheets/sheet{self.names().index(name) + 1}.xml")

    def lines(self, name):
        """Each row's cells by their column's letters. A number is a float only if it was stored as one."""
        return [{re.sub(r"\d", "", cell.get("r")): "".join(cell.itertext()) if cell.get("t") else float("".join(cell.itertext()))
                 for cell in row if len(cell)} for row in self.sheet(name).iter(SHEET + "row")]

    def table(self, name, first_heading):
        """The rows above the headings and those below, each by heading."""
        lines = self.lines(name)
        at = [line.get("A") for line in lines].index(first_heading)
        named = [{lines[at][letters]: value for letters, value in line.items()} for line in lines]
        return named[:at], named[at + 1:]

    def test_it_opens_on_the_lots_in_words_with_totals(self):
        gallery.write(self.job)
        rows = self.run_job(status=1)
        self.assertEqual(self.names()[:2], ["summary", "区画一覧"])
        self.assertEqual(self.part("workbook.xml").find(f".//{SHEET}workbookView").get("activeTab"), "1")
        self.assertIsNone(self.sheet("summary").find(f".//{SHEET}sheetView").get("tabSelected"))
        sheet = self.sheet("区画一覧")
        self.assertEqual(sheet.find(f".//{SHEET}pageSetUpPr").get("fitToPage"), "1")
        self.assertEqual((sheet.find(SHEET + "pageSetup").get("fitToWidth", "1"), sheet.find(SHEET + "pageSetup").get("fitToHeight")), ("1", "0"))
        above, listed = self.table("区画一覧", "区画番号")
        lots = {line["区画番号"]: line for line in listed}
        self.assertEqual(list(lots), list(rows))
        self.assertEqual([lots[lot]["判定"] for lot in ("firm", "short", "neighbour", "bare", "broken")],
                         ["A", "B3〜C", "C（暫定）", "判定できず", "データ不備"])
        self.assertEqual(lots["firm"]["次にすること"], "工事は不要")
        self.assertIn("判定できず 3", above[1]["区画番号"])
        for heading, column in (("調査費 下限（円）", "survey_low_yen"), ("工事費 上限（円）", "option_high_yen")):
            self.assertEqual([line.get(heading) for line in listed], [float(row[column]) if row[column] else None for row in rows.values()])
            self.assertAlmostEqual(above[-1][heading], sum(float(row[column] or 0) for row in rows.values()), delta=len(rows))
        self.assertEqual([value for line in listed for value in line.values() if "_" in str(value)], [])

    def test_each_link_leads_to_its_lots_report(self):
        gallery.write_lots(self.job, [{"lot_id": lot, "owner": "x"} for lot in ("001", "東 2号地", "a#b", "50%25&", "=1+1")])
        rows = self.run_job()
        targets = {link.get("Id"): link.get("Target") for link in self.part("worksheets/_rels/sheet2.xml.rels")}
        links = list(self.sheet("区画一覧").iter(SHEET + "hyperlink"))
        self.assertEqual([unquote(targets[link.get(RELATION)]) for link in links], [row["report"] for row in rows.values()])
        self.assertEqual([formula for name in self.names() for formula in self.sheet(name).iter(SHEET + "f")], [])
        self.run_job("--no-pdf", "--force")
        self.assertEqual(list(self.sheet("区画一覧").iter(SHEET + "hyperlink")), [])

    def test_a_site_has_its_plans_and_surveys(self):
        site.write_site(self.job, 180, soundings=0)
        self.run_job("--lang", "en", "--no-pdf")
        self.assertEqual(self.names(), ["summary", "Lots", "Plans", "Drilling", "Problems"])
        plans = [list(line.values())[1:4] for line in self.table("Plans", "Plan")[1]]
        for line, row in zip(plans, read_csv(self.out / "plans.csv"), strict=True):
            wanted = [float(row[name]) for name in ("lots_at_target", "cost_low_yen", "cost_high_yen") if row[name]]
            self.assertEqual(line[:len(wanted)], wanted)
        above, surveys = self.table("Drilling", "Survey")
        holes = read_csv(self.out / "drilling.csv")
        self.assertEqual([line["Serves lots"] for line in surveys[:len(holes)]], [hole["lots"].replace(";", ", ") for hole in holes])
        self.assertEqual(len(surveys), 180)  # each lot needs a sounding, unless a hole stands on it
        high = list(surveys[0])[-1]
        self.assertAlmostEqual(above[-1][high], sum(line[high] for line in surveys), delta=180)
        self.assertGreater(len(holes), 0)

    def test_the_problems_come_with_errors_first(self):
        gallery.write(self.job)
        self.run_job("--lang", "en", "--no-pdf", status=1)
        problems = sorted(read_csv(self.out / "problems.csv"), key=lambda row: row["severity"])
        self.assertGreater(len(problems), 3)
        self.assertEqual([line["E"] for line in self.lines("Problems")[2:]], [row["message"] for row in problems])

    def test_a_name_that_excel_refuses_is_not_used(self):
        gallery.write_lots(self.job, [{"lot_id": "1", "owner": "x"}])
        self.write("templates/ja/own.ini", "[sheet]\nlots = a/b\nproblems = Summary\n")
        self.run_job("--no-pdf")
        self.assertEqual(self.names(), ["summary", "lots", "problems"])
