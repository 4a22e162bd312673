"""The readers on real files and on the shared sheets."""

import ast
import re
import zipfile

from support.inputs import InputTest, points
from support.program import SHARED, ekijo, evaluate, needs_shared, read_csv

CORPUS = SHARED / "corpus"

# Names that tell where a soil lies or how it came to be, and not what it is made of.
NO_MATERIAL = re.compile("堆積物|崖錐|崩積?土|空 ?洞|風化土|残積土|混じ?り土|^(その他|表層|不明)$")


@needs_shared
class Inputs(InputTest):
    def test_the_three_sounding_sheets(self):
        for name, count in (("plain.csv", 1), ("field-sheet-cp932.csv", 1), ("five-soundings.xlsx", 5)):
            with self.subTest(name):
                result = evaluate(SHARED / "examples/sws" / name)
                medium = result["scenarios"]["medium"]
                self.assertEqual([medium[key] for key in ("status", "rank", "h1_m", "h2_m")], ["ok", "C", 1.25, 5])
                self.assertAlmostEqual(medium["pl"], 16.14, delta=0.005)
                self.assertAlmostEqual(medium["dcy_cm"], 24.4, delta=0.051)
                self.assertEqual([survey["governs"] for survey in result["surveys"]], [i == count // 2 for i in range(count)])
                self.assertEqual(result["warnings"], [])

    def test_a_zip_of_the_deliveries_equals_the_folder(self):
        folder = CORPUS / "deliveries"
        with zipfile.ZipFile(self.job / "z.zip", "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
            for path in folder.rglob("*"):
                archive.write(path, path.relative_to(folder))
        self.assertEqual(len(self.run_job("--no-pdf")), 153)
        ekijo("run", folder, "--no-pdf", "--out", self.scratch / "plain")
        for name in ("summary.csv", "problems.csv"):
            packed = (self.out / name).read_text().replace("z.zip/", "").replace("z_1800", "1800")
            self.assertEqual(packed, (self.scratch / "plain" / name).read_text())

    def test_odd_penetration_tests(self):
        """Each is (start depth, blows, penetration in cm …) as a second reader found it."""
        checked = 0
        for row in read_csv(CORPUS / "oddities.csv"):
            if not re.match("spt: (0 blows|blows|fractional|penetration|自沈)", row["oddity"]):
                continue
            start, blows, length, *_ = ast.literal_eval(row["value there"])
            expected = min(100, blows * 30 / length) if length else 100 if blows else None
            result = evaluate(CORPUS / "oddities" / row["file"])
            found = dict(points(result, "depth_m", "n"))
            if start + 0.15 < min(20, result["layers"][-1]["bottom_m"]):
                with self.subTest(row["oddity"], file=row["file"]):
                    self.assertAlmostEqual(found[round(start + 0.15, 3)], expected, delta=0.006)
                    checked += 1
        self.assertGreater(checked, 15)

    def test_soil_names(self):
        rows = [row for row in read_csv(CORPUS / "soil-names.csv") if row["name"].strip()]
        classes = []
        for first in range(0, len(rows), 400):
            lines = "".join(f'{i / 25},9,"{row["name"]}"\n' for i, row in enumerate(rows[first:first + 400], 1))
            classes += [layer["soil_class"] for layer in self.read("深度,N値,土質名\n" + lines)["layers"]]
        named = [(row["name"], int(row["layers"]), soil) for row, soil in zip(rows, classes, strict=True)]
        missed = sum(count for name, count, soil in named if soil == "unknown" and not NO_MATERIAL.search(name))
        self.assertLess(missed / sum(count for _, count, _ in named), 0.01)
        sandy = re.compile("(砂|砂質土|砂礫|マサ|まさ)(状|[)土]?$)")
        self.assertEqual([name for name, _, soil in named if sandy.search(name) and not soil.startswith(("sand", "gravel"))], [])
