"""`ekijo eval`: the contract of its JSON, and the settings that choose the method."""

import hashlib

from support import grounds
from support.program import JobTest, ekijo, evaluate


class Eval(JobTest):
    def setUp(self):
        super().setUp()
        self.example = self.write("aij.csv", grounds.AIJ_EXAMPLE)

    def point(self, depth_m, *arguments, scenario="medium", path=None):
        points = evaluate(path or self.example, *arguments)["scenarios"][scenario]["points"]
        return next(point for point in points if point["depth_m"] == depth_m)

    def test_the_aij_example(self):
        result = evaluate(self.example)
        medium = result["scenarios"]["medium"]
        self.assertEqual((result["kind"], result["water_depth_m"], result["lat"]), ("boring", 2.0, None))
        self.assertEqual(result["layers"][0],
                         {"top_m": 0, "bottom_m": 1.5, "soil_name": "シルト質砂", "soil_class": "sand_rich"})
        self.assertEqual([medium[key] for key in ("status", "rank", "rank_best", "h1_m", "h2_m", "dcy_cm")],
                         ["ok", "C", "C", 2.5, 5.0, 15.0])
        self.assertAlmostEqual(medium["pl"], 9.91, delta=0.005)
        self.assertAlmostEqual(result["scenarios"]["large"]["pl"], 26.24, delta=0.005)
        self.assertFalse(result["scenarios"]["large"]["pl_within_20"])
        for point, fl in zip(medium["points"][2:7], (0.68, 0.40, 0.94, 0.76, 0.97)):
            self.assertAlmostEqual(point["fl"], fl, delta=0.0055)
        for key, value in dict(n=2, fc_pct=8, sigma_kpa=51.5, sigma_eff_kpa=41.7, r=0.106, l=0.156).items():
            self.assertAlmostEqual(medium["points"][2][key], value, delta=0.0006)
        self.assertIsNone(medium["points"][11]["fl"])
        self.assertEqual(result["warnings"], [])
        self.assertEqual(result["surveys"][0]["sha256"], hashlib.sha256(self.example.read_bytes()).hexdigest())

    def test_the_table_leads_with_the_verdict_in_the_locale_s_language(self):
        self.assertRegex(ekijo("eval", self.example).stdout, r"^C: Even in a medium earthquake")
        japanese = ekijo("eval", self.example, env={"LC_ALL": "ja_JP.UTF-8"}).stdout
        self.assertRegex(japanese, r"^C: .*液状化")
        self.assertRegex(japanese, r"\n +3 +assessed +2 +8 +measured +51.5 +41.7 ")

    def test_a_gap_is_never_safe(self):
        medium = evaluate(self.write("short.csv", grounds.short()))["scenarios"]["medium"]
        self.assertEqual(medium["status"], "undetermined")
        self.assertEqual({medium[key] for key in ("rank", "rank_best", "h1_m", "h2_m", "pl", "dcy_cm")}, {None})
        blank = evaluate(self.write("blank.csv", grounds.firm().replace("\n3,50,", "\n3,,")))
        self.assertEqual(blank["status"], "undetermined")
        self.assertEqual([(warning["code"], warning["line"]) for warning in blank["warnings"]][0], ("n_unknown", 5))

    def test_each_standard(self):
        # At 3 m: N 2, Fc 8, σ 51.5, σ' 41.7.
        self.assertAlmostEqual(self.point(3, "--set", "evaluation.method=aij2001")["na"],
                               2 * (98 / 41.7) ** 0.5 + 3.6, delta=0.005)
        n1 = 170 * 2 / (41.7 + 70)
        for method, na in (("jra2012", n1), ("jra2017", 0.85 * n1 + 2.1)):
            point = self.point(3, "--set", f"evaluation.method={method}")
            self.assertAlmostEqual(point["r"], 0.0882 * (na / 1.7) ** 0.5, delta=1e-4)
            self.assertAlmostEqual(point["l"], 0.955 * 0.20 * 51.5 / 41.7, delta=1e-4)

    def test_jra_class_motion_and_region(self):
        settings = ("evaluation.method=jra2017", "jra.ground_class=I", "jra.motion=I", "jra.regional_factor=0.7")
        point = self.point(3, *(f"--set={setting}" for setting in settings), scenario="large")
        self.assertAlmostEqual(point["l"], 0.955 * 0.7 * 0.50 * 51.5 / 41.7, delta=1e-4)

    def test_a_scenario_of_the_user_s(self):
        point = self.point(3, "--set", "scenario.nankai.amax_gal=300", "--set", "scenario.nankai.magnitude=9",
                           scenario="nankai")
        self.assertAlmostEqual(point["l"], 0.8 * 300 / 980 * 51.5 / 41.7 * 0.955, delta=1e-4)

    def test_given_r_and_l_replace_the_formulas(self):
        path = self.write("detailed.csv", "地下水位,0.5\n深度,N値,土質名,R,L\n1,3,砂,0.3,\n2,3,砂,,0.05\n3,,砂,0.2,0.4\n")
        self.assertEqual(self.point(1, path=path)["r"], 0.3)
        self.assertEqual(self.point(2, path=path)["l"], 0.05)
        self.assertEqual(self.point(3, path=path)["fl"], 0.5)

    def test_the_water_setting_overrides_the_log(self):
        result = evaluate(self.example, "--set", "ground.water_depth_m=7.5")
        self.assertEqual((result["water_depth_m"], result["water_origin"], result["rank"]), (7.5, "given", "A"))

    def test_a_bad_file_is_told_by_file_line_and_cause(self):
        path = self.write("bad.csv", grounds.firm().replace("\n4,50,", "\n4,5o,"))
        done = ekijo("eval", path, status=1)
        self.assertEqual(done.stdout, "")
        self.assertIn('bad.csv:6: "N値" holds "5o", which is not a number. Correct it', done.stderr)
        self.assertIn("No such file", ekijo("eval", self.job / "absent.csv", status=2).stderr)
