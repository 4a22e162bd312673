"""Real borings: each gives a result, and agrees with a second implementation of the method."""

import re
import subprocess

from support.program import SHARED, JobTest, ekijo, needs_shared, read_csv

CORPUS = SHARED / "corpus"


def is_boring(path):
    head = path.read_bytes()[:600]
    return any("<ボーリング情報 DTD_version".encode(encoding) in head for encoding in ("utf-8", "cp932"))


@needs_shared
class Borings(JobTest):
    def run_corpus(self, folder, *arguments):
        ekijo("run", CORPUS / folder, "--out", self.out, *arguments)
        return self.summary()

    def test_every_boring_gives_a_result(self):
        for folder in ("deliveries", "oddities"):
            rows = self.run_corpus(folder, "--no-pdf").values()
            borings = {str(path.relative_to(CORPUS / folder)) for path in (CORPUS / folder).rglob("*")
                       if path.is_file() and is_boring(path)}
            self.assertEqual({row["source"] for row in rows}, borings)
            self.assertNotIn("error", {row["status"] for row in rows})

    def test_city_agrees_with_the_second_implementation(self):
        rows = {row["source"]: row for row in self.run_corpus("city", "--no-pdf").values()}
        self.assertEqual(len(rows), 705)
        self.assertIsNone(re.search(r"\b(nan|inf)\b", (self.out / "summary.csv").read_text(), re.I))
        # That implementation takes a water level of 35 m in a 25.5 m hole, 6.7 m above the sea, as true and
        # ranks the ground A. No such level can have been measured.
        impossible = "BED10418000011015.xml"
        self.assertEqual([row["file"] for row in self.problems("water_below_hole")], [impossible])
        self.assertEqual(rows[impossible]["water_origin"], "assumed")
        for expected in read_csv(SHARED / "examples/city-expected.csv"):
            name = expected.pop("file")
            # That implementation lets N ≥ 50 at 3 and 4 m end a 5 m log. Below it the ground is unknown, so H1 may be 5 m.
            if name == "BED10418000010993.xml":
                expected.update(status="partial", rank="B2")
            for column, value in expected.items() if name != impossible else ():
                with self.subTest(file=name, column=column):
                    if column in ("status", "rank", "rank_best") or not value:
                        self.assertEqual(rows[name][column], value)
                    else:
                        self.assertAlmostEqual(float(rows[name][column]), float(value),
                                               delta=max(0.0201, 0.01 * float(value)))

    def test_subdivision(self):
        rows = self.run_corpus("subdivision")
        self.assertEqual(list(rows), [f"{number:03}" for number in range(1, 13)])
        self.assertEqual((rows["012"]["status"], rows["012"]["rank"], rows["012"]["pl"]), ("undetermined", "", ""))
        self.assertEqual(rows["008"]["recommended"], "engineer")
        self.assertEqual(rows["007"]["source"], "borings/B1.xml")
        self.assertEqual(len(list(self.out.glob("reports/*"))), 12)
        for row in rows.values():
            report = self.out / row["report"]
            subprocess.run(["qpdf", "--check", report], check=True, capture_output=True)
            drawn = subprocess.run(["pdftoppm", "-r", "20", report], check=True, capture_output=True)
            self.assertEqual(drawn.stderr, b"")
