"""When out/index.html is written, and what it holds. tests/corpus/test_index_page.py opens it in a browser."""

import re

from support import site
from support.grounds import firm, loose
from support.program import JobTest


class IndexFile(JobTest):
    def page(self, *arguments):
        self.run_job(*arguments)
        return (self.out / "index.html").read_text()

    def test_it_links_to_pdfs_only_when_the_run_writes_them(self):
        site.write_site(self.job, 3, soundings=0)
        page = self.page("--no-pdf")
        self.assertIn('<svg id="plan"', page)
        self.assertEqual(re.findall(r'href="([^"]*\.pdf)"', page), [])
        self.assertEqual(set(re.findall(r'href="([^"]*\.pdf)"', self.page())),
                         {"summary.pdf", "reports/1.pdf", "reports/2.pdf", "reports/3.pdf"})

    def test_it_is_as_private_as_the_summary_and_comes_back_the_same(self):
        site.write_site(self.job, 12, soundings=1)
        page = self.page("--no-pdf", "--jobs", 1)
        self.assertIn('<html lang="ja">', page)
        self.assertEqual((self.out / "index.html").stat().st_mode, (self.out / "summary.csv").stat().st_mode)
        self.assertEqual((self.out / "index.html").stat().st_mode & 0o007, 0)
        (self.out / "index.html").unlink()
        self.assertEqual(self.page("--no-pdf", "--jobs", 3), page)

    def test_a_page_without_a_plan_says_why(self):
        self.write("borings/1.csv", loose())
        self.assertIn("the job has only one lot", self.page("--no-pdf", "--lang", "en"))
        self.write("borings/2.csv", firm())
        self.assertIn("no lot has a position or an outline", self.page("--no-pdf", "--lang", "en"))
        for lot in (1, 2):
            self.write(f"borings/{lot}.csv", firm(position=site.position(3000 * lot, 0)))
        page = self.page("--no-pdf", "--lang", "en")
        self.assertIn("site.max_span_m", page)
        self.assertNotIn("<svg", page)

    def test_a_huge_job_keeps_its_worst_lots_and_counts_the_rest(self):
        self.write("firm.csv", firm())
        self.write("loose.csv", loose())
        self.write("lots.csv", "lot_id,boring,lateral_flow\n" + "".join(f"{number},firm.csv,\n" for number in range(5004)) +
                   "unsurveyed,,\nloose,loose.csv,\nflowing,firm.csv,yes\n")
        page = self.page("--no-pdf", "--lang", "en")
        listed = re.findall(r'<tr data-group="\d"><td>(\w+)', page)
        self.assertEqual(listed, [*map(str, range(4997)), "unsurveyed", "loose", "flowing"])
        self.assertIn("the 5,000 of the 5,007 lots that need most attention. Left out, by rank: A (7).", page)
