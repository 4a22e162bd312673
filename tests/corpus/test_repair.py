"""Settlement repair on real ground."""

import shutil
import subprocess

from support.program import SHARED, JobTest, needs_shared


@needs_shared
class RepairCorpusTest(JobTest):
    def test_lot_009_of_the_subdivision(self):
        shutil.copytree(SHARED / "corpus/subdivision", self.job, dirs_exist_ok=True)
        summary = self.run_job()
        self.assertEqual([lot for lot, row in summary.items() if row["repair_needed"]], ["009"])
        repair = self.show("009")["repair"]
        # Its rows fall 15 and then 45 mm in 5 m, and its columns 12 mm in all.
        self.assertEqual([item["value"] for item in repair["checklist"]], [9, 6, 72, 15, None])
        self.assertEqual((repair["needed"], repair["shape"], repair["cause"]), (True, "hog", "liquefaction"))
        for option in repair["options"]:
            self.assertTrue(option["applicable"] and option["cost_low_yen"] > 0, option)
        pages = subprocess.run(["pdftotext", self.out / "reports/009.pdf", "-"], capture_output=True, text=True,
                               check=True).stdout.split("\f")
        self.assertIn("修復が必要", pages[0])
        for heading in ("床の高さ", "修復の要否", "沈下の原因", "修復工法の比較", "測点ごとの高さと揚げ量"):
            self.assertIn(heading, "".join(pages[1:]))

    def test_every_design_on_the_deliveries_carries_its_house(self):
        logs = sorted(path for path in (SHARED / "corpus/deliveries").rglob("*") if path.name.upper().startswith("BED"))
        self.write("floor.csv", "x_m,y_m,level_mm\n0,0,0\n5,0,-30\n10,0,-80\n0,6,0\n5,6,-30\n10,6,-80\n")
        self.write("lots.csv", "lot_id,boring,levels,symptoms,foundation\n" + "".join(
            f"{i},{log},floor.csv,5;6,{'strip' if i % 2 else 'raft'}\n" for i, log in enumerate(logs[::3])))
        designed = 0
        for lot in self.run_job():
            pipes, plates = self.show(lot)["repair"]["options"][:2]
            if pipes["applicable"]:
                figures = pipes["workings"]
                each_kn = min(figures["ground_capacity_kn"], figures["steel_capacity_kn"])
                self.assertGreaterEqual((each_kn + 0.05) * pipes["count"], 720, lot)
                designed += 1
            if plates["applicable"]:
                figures = plates["workings"]
                each_kn = (figures["short_term_kpa"] + 0.05) * plates["size_m"] ** 2
                self.assertGreaterEqual(each_kn * plates["count"], 720, lot)
                self.assertGreaterEqual(figures["long_term_kpa"], figures["contact_kpa"], lot)
                designed += 1
        self.assertGreater(designed, 20)
