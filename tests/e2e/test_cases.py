"""The inputs of tests/cases/, each against its expected result."""

import json
import re

from support.program import ROOT, JobTest, ekijo, read_csv

CASES = ROOT / "tests/cases"

VALUES = {
    "water": lambda result: result["water_depth_m"],
    "pl": lambda result: result["scenarios"]["medium"]["pl"],
    "pl_large": lambda result: result["scenarios"]["large"]["pl"],
    "surveys": lambda result: sum(not survey["borrowed"] for survey in result["surveys"]),
    "firmness": lambda result: result["sensitivity"]["firmness"],
    "warnings": lambda result: len(result["warnings"]),
}


class Cases(JobTest):
    def result_of(self, case):
        """None if the file or the lot was refused."""
        path = CASES / case["path"]
        if not case["lot"]:
            done = ekijo("eval", path, "--format", "json", status=(0, 1))
            return None if done.returncode else json.loads(done.stdout)
        out = self.scratch / case["path"]
        run = ekijo("run", path, "--out", out, "--no-pdf", status=(0, 1, 2))
        shown = ekijo("show", path, case["lot"], "--out", out, "--format", "json", status=(0, 2) if run.returncode else 0)
        result = json.loads(shown.stdout) if shown.stdout else None
        return result if result and result["status"] != "error" else None

    def assert_holds(self, result, condition):
        if condition == "not-safe":
            return self.assertTrue(result.get("rank") == "C" or result["status"] == "undetermined", result.get("rank"))
        key, sign, wanted = re.split("(!=|>|=)", condition)
        if key == "mentions":
            return self.assertIn(wanted, json.dumps(result["warnings"], ensure_ascii=False))
        value = VALUES[key](result) if key in VALUES else result[key]
        if sign == "!=":
            self.assertNotEqual(value, wanted)
        elif sign == ">":
            self.assertGreater(value, float(wanted))
        elif isinstance(value, str):
            self.assertEqual(value, wanted)
        else:
            self.assertAlmostEqual(value, float(wanted), delta=1e-4 if key == "lat" else 0.03 * float(wanted))

    def test_each_case(self):
        cases = read_csv(CASES / "expected.csv")
        self.assertEqual({case["path"] for case in cases}, {str(path.relative_to(CASES)) for path in CASES.glob("*/*")})
        for case in cases:
            with self.subTest(case["path"]):
                result = self.result_of(case)
                if result is None:
                    self.assertNotEqual(case["may_refuse"], "no")
                elif not (case["may_refuse"] == "warn" and result["warnings"]):
                    for condition in case["expect"].split():
                        self.assert_holds(result, condition)
