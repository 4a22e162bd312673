"""The methods against field cases, as `make validate` prints them."""

import re
import subprocess
import unittest

from support.program import BUILD, ENVIRONMENT, ROOT, SHARED, needs_shared


def validate(path):
    return subprocess.run([BUILD / "tests/validate/validate", path], env=ENVIRONMENT, check=True, text=True,
                          capture_output=True).stdout


class ValidateTest(unittest.TestCase):
    def scores(self):
        lines = validate(SHARED / "examples/field-cases.csv").split("\n\n")[0].splitlines()[1:]
        return {method: figures for method, *figures in map(str.split, lines)}

    @needs_shared
    def test_scores_equal_those_of_a_second_implementation(self):
        scores = self.scores()
        for method, hits, misses, right_pct in (("aij2019", "96", "22", "86.5"),
                                                ("bi2014", "113", "5", "87.0"),
                                                ("bi_published_csr", "111", "7", "87.0")):
            self.assertEqual(scores[method][:2] + scores[method][4:], [hits, misses, right_pct], method)
        self.assertEqual(scores["aij2019+bi2014"][1], "3")
        self.assertEqual(scores["aij2019+bi_published_csr"][1], "6")

    @needs_shared
    def test_the_manual_gives_the_same_scores(self):
        manual = (ROOT / "docs/methods.md").read_text(encoding="utf-8")
        for method, figures in self.scores().items():
            self.assertIn(f"| `{method}` | {' | '.join(figures)} |", manual)

    @needs_shared
    def test_the_manual_gives_the_misses_by_fines(self):
        bands = re.findall(r"Fc (.*): aij2019 misses (\d+) of (\d+)", validate(SHARED / "examples/field-cases.csv"))
        self.assertEqual([band[1:] for band in bands], [("8", "82"), ("8", "23"), ("6", "13")])
        for band in bands:
            self.assertIn(f"| {' | '.join(band)} |", (ROOT / "docs/methods.md").read_text(encoding="utf-8"))

    def test_says_when_the_cases_are_absent(self):
        self.assertIn("Skipped", validate(BUILD / "no-such-file.csv"))
