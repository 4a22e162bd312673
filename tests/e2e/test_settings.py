"""Settings reach the calculation as they were typed, and the files that they name are watched."""

import shutil
from pathlib import Path

from support import grounds, pdf
from support.program import JobTest, ekijo

FONTS = Path("/usr/share/fonts/truetype/bizud-gothic")


class Settings(JobTest):
    def setUp(self):
        super().setUp()
        self.write("1.csv", grounds.loose())

    def redone(self, *arguments):
        return int(ekijo("run", self.job, "--lang", "en", *arguments).stdout.split()[1])

    def test_a_small_number_is_not_rounded(self):
        self.assertEqual(self.redone("--set", "drain.ks_cm_s=1e-6"), 1)
        self.assertEqual(self.redone("--set", "drain.ks_cm_s=0.000001"), 0)
        self.assertEqual(self.redone("--set", "drain.ks_cm_s=1.4e-6"), 1)
        self.assertRegex(pdf.text(self.out / "reports/1.pdf"), r"drain\.ks_cm_s\D*0\.0000014")

    def test_a_replaced_font_redoes_the_reports(self):
        for setting in ("report.font", "report.bold_font"):
            with self.subTest(setting):
                self.write("ekijo.ini", "[report]\n" + setting.removeprefix("report.") + " = own.ttf\n")
                shutil.copy(FONTS / "BIZUDPGothic-Regular.ttf", self.job / "own.ttf")
                self.assertEqual(self.redone(), 1)
                shutil.copy(FONTS / "BIZUDPGothic-Regular.ttf", self.job / "own.ttf")
                self.assertEqual(self.redone(), 0)
                shutil.copy(FONTS / "BIZUDGothic-Regular.ttf", self.job / "own.ttf")
                self.assertEqual(self.redone(), 1)
                self.assertIn(b"BIZUDGothic-Regular", pdf.tool("pdffonts", self.out / "reports/1.pdf"))
