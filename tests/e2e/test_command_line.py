"""Usage, settings, and a job's own tables: every fault stops the run before any lot, with status 2."""

import re

from support import grounds
from support.program import ROOT, JobTest, ekijo

COMMANDS = ("init", "check", "run", "eval", "show", "status", "fetch", "map", "mail", "merge")


class Usage(JobTest):
    def test_every_command_has_help_in_both_languages(self):
        for command in COMMANDS:
            self.assertIn(f"\n  {command} ", ekijo("--help").stdout)
            self.assertIn(f"Usage: ekijo {command} ", ekijo(command, "--help").stdout)
            self.assertIn(f"使い方：ekijo {command} ", ekijo(command, "--help", "--lang", "ja").stdout)
        self.assertRegex(ekijo("--version").stdout, r"^ekijo \d+\.\d+\.\d+\n$")

    def test_misuse(self):
        for arguments, message in (([], "Usage: ekijo COMMAND"), (["rnu", self.job], "the nearest is run"),
                                   (["run"], "run takes 1 argument"), (["run", self.job, "--fast"], "--fast"),
                                   (["run", self.job, "--jobs", "0"], '--jobs is "0"'),
                                   (["run", self.job, "--shard", "3/2"], '--shard is "3/2"'),
                                   (["run", self.job, "--lang", "fr"], "Give ja|en"),
                                   (["eval", "x", "--format", "xml"], "Give table|json"),
                                   (["run", self.job / "absent"], "not a folder"),
                                   (["show", self.job, "1"], "no results yet"), (["status", self.job], "no results yet"),
                                   (["run", self.job], "The job has no lot")):
            with self.subTest(arguments):
                done = ekijo(*arguments, status=2)
                self.assertIn(message, done.stderr)
                self.assertEqual(done.stdout, "")


class Settings(JobTest):
    def setUp(self):
        super().setUp()
        self.write("1.csv", grounds.loose())

    def refusal(self, *arguments):
        done = ekijo("run", self.job, "--no-pdf", *arguments, status=2)
        self.assertFalse(self.out.exists())
        return done.stderr

    def test_all_faults_are_told_at_once_with_their_lines(self):
        self.write("ekijo.ini", "[medium]\namax_gall = 1\nmagnitude = 75\n[evaluation]\nmethod = aij\nmethod = x\noops\n"
                                "[drain]\nwater_depth_m = 1\nmin_pitch_m = 3\n[scenario.x]\nmagnitude = 8\n")
        told = self.refusal("--set", "large.amax_gal")
        for message in ("ekijo.ini:2: There is no setting medium.amax_gall. The nearest is medium.amax_gal.",
                        "ekijo.ini:3: medium.magnitude is \"75\". Give a number from 5 to 9.5.",
                        "ekijo.ini:5: evaluation.method is \"aij\". Give one of aij2019|aij2001|jra2017|jra2012.",
                        "ekijo.ini:6: evaluation.method is given twice.", "ekijo.ini:7: \"oops\" is neither",
                        "ekijo.ini:9: There is no setting drain.water_depth_m. The nearest is ground.water_depth_m.",
                        "ekijo.ini:10: drain.min_pitch_m is greater than drain.max_pitch_m.",
                        "scenario.x.amax_gal has no value", "--set: \"large.amax_gal\" has no value"):
            self.assertIn(message, told)

    def test_set_overrides_the_file(self):
        self.write("ekijo.ini", "; メモ\r\n[ground]\r\nwater_depth_m＝７．０  # 実測\r\n", "cp932")
        self.assertEqual(self.run_job("--no-pdf")["1"]["water_depth_m"], "7.00")
        self.assertEqual(self.run_job("--no-pdf", "--set", "ground.water_depth_m=2")["1"]["water_depth_m"], "2.00")

    def test_a_job_s_prices_replace_rows(self):
        self.write("data/prices.csv", "item,low,high,year,source\nsteel_pile,\"1,000\",2000,2026,our quote\n")
        self.run_job("--no-pdf")
        options = {option["method"]: option for option in self.show("1")["options"]}
        piles = options["steel_piles"]
        length_m = piles["count"] * piles["depth_m"]
        self.assertEqual((piles["cost_low_yen"], piles["cost_high_yen"]), (round(1100 * length_m), round(2200 * length_m)))
        self.assertEqual(piles["bill"]["lines"][0]["year"], "2026")
        self.assertEqual(piles["later_bill"]["lines"][0]["price_low_yen"], 26600)

    def test_a_bad_price_names_its_line(self):
        self.write("data/prices.csv", "item,low,high,unit\nsteel_piles,1,2\nsheet_pile,9,2\ngravel_column,x,2\n"
                                      "cement_column,1,2,house\ndewatering,,2\n")
        told = self.refusal()
        for message in ("prices.csv:2: There is no price \"steel_piles\". The nearest is steel_pile.",
                        "prices.csv:3: \"low\" (9) is above the high price.", "prices.csv:4: \"low\" holds \"x\"",
                        "prices.csv:5: cement_column is priced by \"m\", not by \"house\".", "prices.csv:6: \"low\" is empty."):
            self.assertIn(message, told)

    def test_a_job_s_soil_table_replaces_a_class(self):
        self.write("data/soil_defaults.csv", "class,assessed,fc_pct,fc_p10,fc_p90,d50_mm,gamma_above_kn_m3,"
                                             "gamma_below_kn_m3\nsand,yes,12,,,0.3,20,20\n")
        self.run_job("--no-pdf")
        point = self.show("1")["scenarios"]["medium"]["points"][2]
        self.assertEqual((point["fc_pct"], point["sigma_kpa"]), (12, 60))

    def test_a_faulty_template(self):
        self.write("templates/ja/mine.ini", "[course]\nworks = {methd}\nwork = x\n")
        told = self.refusal()
        self.assertIn("templates/ja/mine.ini:2: course.works cannot use {methd}.", told)
        self.assertIn("templates/ja/mine.ini:3: The templates have no entry course.work. The nearest is course.works.", told)

    def test_every_setting_is_in_the_manual(self):
        manual = "".join(page.read_text() for page in (ROOT / "docs").glob("*.md"))
        keys = re.findall(r'^ +\{"([\w.]+)",', (ROOT / "pipeline/job/settings_table.c").read_text(), re.M)
        self.assertGreater(len(keys), 50)
        self.assertEqual([key for key in keys if f"`{key}`" not in manual], [])
