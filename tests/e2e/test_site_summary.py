"""The first two pages of summary.pdf, for a site."""

import subprocess

from support import gallery, pdf, site
from support.program import JobTest, read_csv


class SiteSummary(JobTest):
    def page(self, number):
        command = ["pdftotext", "-raw", "-f", str(number), "-l", str(number), self.out / "summary.pdf", "-"]
        return pdf.squeezed(subprocess.run(command, capture_output=True, text=True, check=True).stdout)

    def test_sixty_lots_are_answered_on_two_pages(self):
        site.write_site(self.job, 60, soundings=0)
        for language, first, second in (("en", ("on{}ofthe60lots", "onsurveysfirst", "Thecheapestplan", "arebudgets", "Planofthelots"),
                                         ("Plansforthewholesite", "Wheretodrill", "Budgetforallsurveys")),
                                        ("ja", ("60区画のうち{}区画", "最も安いのは", "予算の目安"), ("対策案の比較", "NB1"))):
            at_risk = sum(row["rank"] == "C" for row in self.run_job("--lang", language, "--set", "site.boring_reach_m=20").values())
            for number, phrases in enumerate((first, second), 1):
                for phrase in phrases:
                    self.assertIn(phrase.format(at_risk), self.page(number))
            self.assertEqual(pdf.faults(self.out / "summary.pdf"), [])
        for hole in read_csv(self.out / "drilling.csv"):
            self.assertIn(hole["hole"] + hole["on_lot"], self.page(2))

    def test_the_headline_counts_what_the_ranks_do_not_show(self):
        gallery.write(self.job)
        self.run_job("--lang", "en", status=1)
        self.assertRegex(self.page(1), "on9ofthe17lots.Another3couldnotbejudged.*flowsidewayson1.*correctedfor1")
