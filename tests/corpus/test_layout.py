"""Every report of the corpus: nothing outside the margins, overlapping or unfilled, and no complaint from a reader."""

import os
import re
from concurrent.futures import ThreadPoolExecutor

from support import pdf
from support.program import SHARED, JobTest, ekijo, needs_shared, read_csv

# With these, page 1 has the most to say.
HAZARD = [f"--set=hazard.p30_i{level}={chance}" for level, chance in ((45, 0.9), (50, 0.73), (55, 0.3), (60, 0.04))]


@needs_shared
class Layout(JobTest):
    def check(self, folder, language):
        ekijo("run", SHARED / "corpus" / folder, "--out", self.out, "--lang", language, *HAZARD, status=(0, 1))
        files = sorted(self.out.rglob("*.pdf"))
        rows = read_csv(self.out / "summary.csv")
        self.assertEqual(len(files), len(rows) + 1)
        with ThreadPoolExecutor(os.cpu_count()) as pool:
            faults = [fault for found in pool.map(pdf.faults, files) for fault in found]
            fronts = list(pool.map(pdf.front, (self.out / row["report"] for row in rows)))
            marks = list(pool.map(pdf.marks, (self.out / row["report"] for row in rows)))
        self.assertEqual(faults, [])
        self.assertEqual([row["lot_id"] for row, found in zip(rows, marks) if found.front or found.body != found.listed], [])
        last_block = {"ja": "判定の確かさ|見つかった問題", "en": "Howsurethisis|Theproblemsfound"}[language]
        self.assertEqual([front for front in fronts if not re.search(last_block, front)], [])
        self.assertLess(max(file.stat().st_size for file in files), 300_000)
        return list(zip(rows, fronts))

    def test_city(self):
        lots = self.check("city", "ja")
        worse = [front for row, front in lots if row["rank"] and row["second_opinion"] > row["rank"]]
        self.assertTrue(worse)
        self.assertEqual([front for front in worse if "より厳しい判定" not in front], [])
        self.assertTrue(any("古い時代の地層" in front for _, front in lots))

    def test_deliveries(self):
        self.check("deliveries", "ja")

    def test_oddities(self):
        self.check("oddities", "ja")

    def test_oddities_in_english(self):
        self.check("oddities", "en")

    def test_subdivision(self):
        self.check("subdivision", "ja")

    def test_subdivision_in_english(self):
        self.check("subdivision", "en")
