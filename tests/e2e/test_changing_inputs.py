"""An input that is cut short under a run, at each of its readings in turn."""

import gzip
import hashlib
import itertools
import shutil
import sqlite3
from contextlib import closing

from support import grounds, inputs, preload, workbooks
from support.program import EXAMPLE, ekijo, outputs_of, read_csv
from support.smtp import ServerTest

HERE = (35.0, 139.0)
# Dense sand on loose sand: the first lines alone make a sound file of rank A.
WHOLE = grounds.boring([(50, "砂")] * 8 + [(2, "砂")] * 8, position=HERE).encode()
CUT = grounds.firm(position=HERE).encode()


class ChangingInputs(ServerTest):
    def setUp(self):
        super().setUp()
        self.write("ekijo.ini", "[mail]\nfrom = office@example.jp\nper_minute = 60000\n")
        self.write("other.csv", grounds.firm())
        self.list_lots("1,one@example.jp,,,,")

    def list_lots(self, *rows, name="lots.csv"):
        return self.write(name, "\n".join(["lot_id,email,lat,lon,boring,levels", "other,,,,,", *rows, ""]))

    def run_halted(self, meanwhile, name, count=1, call="access"):
        """Under a clock by which every file is old enough to be remembered."""
        return preload.halted("run", self.job, "--jobs", 1, meanwhile=meanwhile, call=call, path=f"*/{name}", count=count,
                              env=preload.clock())

    def clean(self):
        shutil.rmtree(self.out, ignore_errors=True)
        return self.run_job()

    def assert_refused(self, name, lots, done):
        self.assertEqual({lot: row["status"] for lot, row in self.summary().items()}, {"other": "ok", **dict.fromkeys(lots, "error")})
        self.assertRegex(done.stdout, f"{name}: (The file changed|Cannot be read)")
        with closing(sqlite3.connect(self.out / "ekijo.sqlite")) as store:
            self.assertEqual(store.execute("SELECT DISTINCT lot_id FROM surveys").fetchall(), [("other",)])
        self.assertEqual(self.send(status=(0, 1)), [])

    def assert_never_judged_from_a_part(self, name, part, lots=("1",)):
        whole, clean = (self.job / name).read_bytes(), self.clean()
        clean_plans = read_csv(self.out / "plan_lots.csv")
        for count in itertools.count(2):
            shutil.rmtree(self.out)
            done = self.run_halted(lambda: (self.job / name).unlink() if part is None else self.write(name, part), name, count)
            if not done:
                break
            self.write(name, whole)
            plans = read_csv(self.out / "plan_lots.csv")
            self.assertTrue(plans == clean_plans or {row["at_target"] for row in plans if row["lot_id"] in lots} == {"unknown"})
            if f"{name}: The file changed after its lots were judged" in done.stdout:
                self.assertEqual(self.summary(), clean)
            else:
                self.assert_refused(name, lots, done)
            again = self.run_job(env=preload.clock())
            self.assertEqual({lot: {**row, "rank_before": ""} for lot, row in again.items()}, clean)
            self.assertEqual(read_csv(self.out / "plan_lots.csv"), clean_plans)
        self.assertGreater(count, 2)

    def test_a_survey(self):
        self.write("1.csv", WHOLE)
        self.assert_never_judged_from_a_part("1.csv", CUT)
        self.assertIn(hashlib.sha256(WHOLE).hexdigest(), str(self.show("1")))
        self.assertEqual(self.send(), ["one@example.jp"])

    def test_a_survey_that_is_gone_for_a_moment(self):
        self.write("1.csv", WHOLE)
        self.assert_never_judged_from_a_part("1.csv", None)

    def test_a_gzipped_survey(self):
        self.write("1.csv.gz", gzip.compress(WHOLE))
        self.assert_never_judged_from_a_part("1.csv.gz", gzip.compress(CUT))

    def test_a_survey_under_a_name_that_is_read_only_because_a_row_gives_it(self):
        self.list_lots("1,one@example.jp,,,log.md,")
        self.write("log.md", WHOLE)
        self.assert_never_judged_from_a_part("log.md", CUT)

    def test_a_borrowed_boring_is_not_passed_over_for_a_firmer_one(self):
        self.list_lots("1,one@example.jp,35.0001,139.0,,")
        self.write("near.csv", WHOLE)
        self.write("further.csv", grounds.firm(position=(35.0005, 139.0)))
        self.assert_never_judged_from_a_part("near.csv", CUT)

    def test_soil_tests(self):
        self.list_lots("1,one@example.jp,,,DATA/BED0001.XML,")
        self.write("DATA/BED0001.XML", inputs.boring_xml(), "cp932")
        self.write("TEST/STB0001.XML", inputs.soil_tests_xml(inputs.sample_xml(ip=3), inputs.sample_xml(4.15, 4.45, ip=4)))
        self.assert_never_judged_from_a_part("TEST/STB0001.XML", inputs.soil_tests_xml(inputs.sample_xml(ip=3)))

    def test_floor_levels(self):
        self.list_lots("1,one@example.jp,,,,floor.csv")
        self.write("1.csv", WHOLE)
        levels = self.write("floor.csv", (EXAMPLE / "levels/A-5.csv").read_bytes()).read_bytes()
        self.assert_never_judged_from_a_part("floor.csv", b"".join(levels.splitlines(keepends=True)[:7]))

    def test_a_member_of_an_archive_that_is_replaced_after_its_times_were_read(self):
        self.list_lots("1,one@example.jp,,,a.zip/1.csv,")
        self.write("a.zip", workbooks.zipped({"1.csv": WHOLE}))
        self.run_job(env=preload.clock())
        (self.out / "reports/1.pdf").unlink()
        self.assertTrue(self.run_halted(lambda: self.write("a.zip", workbooks.zipped({"1.csv": CUT})), "a.zip"))
        self.assertIn(hashlib.sha256(CUT).hexdigest(), str(self.show("1")))
        self.write("a.zip", workbooks.zipped({"1.csv": WHOLE}))
        self.assertEqual(self.send(status=1), [])
        self.run_job(env=preload.clock())
        self.assertIn(hashlib.sha256(WHOLE).hexdigest(), str(self.show("1")))

    def test_a_remembered_digest_that_is_wrong_is_forgotten(self):
        """As on a file system whose times do not show every change."""
        self.write("1.csv", WHOLE)
        self.run_job(env=preload.clock())
        with closing(sqlite3.connect(self.out / "ekijo.sqlite")) as store, store:
            store.execute("UPDATE files SET sha256 = ? WHERE path = '1.csv'", [hashlib.sha256(CUT).hexdigest()])
        self.assertEqual(self.run_job(env=preload.clock(), status=1)["1"]["status"], "error")
        self.assertEqual(self.run_job(env=preload.clock())["1"]["status"], "ok")

    def assert_stops_the_run(self, name, part, **when):
        whole, before = (self.job / name).read_bytes(), outputs_of(self.out)
        done = self.run_halted(lambda: self.write(name, part), name, **when)
        self.assertEqual(done.returncode, 2, done.stdout)
        self.assertIn(f"{name}: The file changed", done.stdout)
        self.assertEqual(outputs_of(self.out), before)
        self.write(name, whole)

    def test_what_holds_for_all_lots_changes_while_it_is_read(self):
        self.write("1.csv", WHOLE)
        self.write("data/prices.csv", "item,low,high\nsheet_pile,1,2000\n")
        self.run_job()
        for name, part in (("lots.csv", "lot_id\nother\n"), ("ekijo.ini", ""), ("data/prices.csv", "item,low,high\nsheet_pile,1,2")):
            self.assert_stops_the_run(name, part, call="g_file_get_contents")

    def test_a_list_that_is_found_by_its_content(self):
        self.write("1.csv", WHOLE)
        for count in (2, 3):
            (self.job / "lots.csv").unlink(missing_ok=True)
            self.list_lots("1,one@example.jp,,,,", name="台帳.csv")
            self.run_job()
            self.assert_stops_the_run("台帳.csv", "lot_id,email,lat,lon,boring,levels\nother,,,,,\n", count=count)

    def test_a_table_that_was_read_short_is_neither_mapped_nor_mailed(self):
        self.write("1.csv", WHOLE)
        self.write("data/prices.csv", "item,low,high\nsheet_pile,1,2")
        self.assertTrue(self.run_halted(lambda: self.write("data/prices.csv", "item,low,high\nsheet_pile,1,2000\n"), "1.csv"))
        ekijo("map", self.job, status=2)
        self.assertEqual(self.send(status=1), [])
        self.run_job()
        self.assertIn("Done: 2 lot", self.done.stdout)
