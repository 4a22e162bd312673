"""What the report and the JSON tell of the works: what remains, on what condition, and what soft clay needs."""

from support import gallery, pdf
from support.program import JobTest

LOGS = {
    "two_beds": [("粘土", 5, 1), ("細砂", 4, 1), ("粘土", 5, 2), ("細砂", 4, 8), ("粘土", 5, 9)],
    "one_bed": [("粘土", 5, 1), ("細砂", 4, 3), ("粘土", 5, 17)],
    "clay": [("粘土", 1, 6), ("細砂", 4, 5), ("砂礫", 50, 10)],
    "piles": [("粘土", 5, 2), ("シルト質砂", 1, 3), ("粘土", 18, 16)],
}


class Works(JobTest):
    def report(self, lot):
        self.write(f"{lot}.csv", gallery.boring(1.0, LOGS[lot], fines={"細砂": 6.5, "シルト質砂": 26}))
        gallery.write_lots(self.job, [{"lot_id": lot}])
        row = self.run_job("--lang", "en")[lot]
        self.assertEqual(pdf.faults(self.out / row["report"]), [])
        self.json = self.show(lot)
        self.options = {option["method"]: option for option in self.json["options"]}
        self.text = pdf.text(self.out / row["report"])

    def says(self, phrase):
        return pdf.squeezed(phrase) in self.text

    def test_b2_is_named_beside_the_cheapest_that_does_better(self):
        self.report("two_beds")
        self.assertTrue(self.says("Gravel drains: the rank stays at B2"))
        self.assertTrue(self.says("reaches A or B1 is Gravel-pile compaction (rank A)"))
        self.assertIn("staysatB2", pdf.front(self.out / "reports/two_beds.pdf"))
        self.assertEqual(self.json["cheapest_to_a_or_b1"], "gravel_compaction")
        self.assertTrue(self.says("FL after the works: Gravel drains") and self.says("FL after the works: Gravel-pile"))

    def test_what_remains_under_both_earthquakes(self):
        self.report("one_bed")
        self.assertFalse(self.says("stays at B2") or self.says("Soft clay: bearing"))
        after, before = self.options["gravel_drain"]["after"], self.json["scenarios"]["large"]
        self.assertEqual([after["medium"][key] for key in ("rank", "pl", "dcy_cm")], ["A", 0, 0])
        self.assertEqual([after["large"][key] for key in ("rank", "pl", "dcy_cm")], ["C", before["pl"], before["dcy_cm"]])
        self.assertTrue(self.says(f"Gravel drains A 0.0 0.0 C {before['pl']:.1f} {before['dcy_cm']:.1f}"))
        self.assertTrue(self.says("In a large earthquake, the treated ground is not shown to hold"))

    def test_a_condition_is_told(self):
        self.report("one_bed")
        self.assertEqual([each["code"] for each in self.options["gravel_compaction"]["conditions"]], ["clearance"])
        self.assertTrue(self.says("Condition: Confirm that no building") and self.says("compaction would cost less"))
        self.assertTrue(self.says("Only reduces damage") and self.says("the whole cost for each house"))

    def test_piles_leave_the_ground_as_it_is(self):
        self.report("piles")
        piles = self.options["steel_piles"]
        self.assertEqual(piles["after"]["medium"]["pl"], self.json["scenarios"]["medium"]["pl"])
        self.assertTrue(piles["serves"] and self.says("pass a simple check of horizontal load"))
        self.assertIn(pdf.squeezed("does not protect the garden"), pdf.front(self.out / "reports/piles.pdf"))

    def test_soft_clay_gets_advice_and_no_works(self):
        self.report("clay")
        self.assertEqual(self.options, {})
        self.assertEqual(self.json["soft_clay"],
                         {"top_m": 0.3, "thickness_m": 5.7, "peat_m": 0, "least_n": 1, "under_footing": True})
        self.assertTrue(self.says("Bearing: it lies within 2 m") and self.says("Consolidation: have its settlement"))
