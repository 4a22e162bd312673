"""What a later run redoes, what it remembers, and shards."""

import os
import re
import shutil
import sqlite3
from contextlib import closing

from support import grounds, preload
from support.program import JobTest, ekijo, outputs_of

LOTS = "lot_id,owner,lat,lon\n1,,35.0,139.0\n2,,35.0001,139.0\n3,,36.0,139.0\n"


class SmallJob(JobTest):
    """Lots 1 and 3 have their own borings; lot 2 borrows lot 1's."""

    def setUp(self):
        super().setUp()
        self.write("lots.csv", LOTS)
        self.write("1.csv", grounds.loose(position=(35.0, 139.0)))
        self.write("3.csv", grounds.firm(position=(36.0, 139.0)))

    def query(self, sql):
        with closing(sqlite3.connect(self.out / "ekijo.sqlite")) as store, store:
            return store.execute(sql).fetchall()

    def assert_as_a_clean_run(self, *arguments):
        clean = self.scratch / "clean"
        shutil.rmtree(clean, ignore_errors=True)
        ekijo("run", self.job, "--out", clean, *arguments)
        self.assertEqual(outputs_of(self.out), outputs_of(clean))


class Reruns(SmallJob):
    def redone(self, *arguments):
        """Runs again, and returns the lots whose reports were written."""
        def stamps():
            return {path.stem: (path.stat().st_ino, path.stat().st_mtime_ns) for path in self.out.glob("reports/*.pdf")}
        before = stamps()
        self.run_job(*arguments)
        written = sorted(lot for lot, stamp in stamps().items() if before.get(lot) != stamp)
        self.assertEqual(int(re.search(r"\d+", self.done.stdout)[0]), len(written))
        return written

    def test_only_what_changed_is_redone(self):
        self.assertEqual(self.redone(), ["1", "2", "3"])
        summary = (self.out / "summary.xlsx").stat().st_mtime_ns
        os.utime(self.job / "1.csv")
        self.assertEqual(self.redone(), [])
        self.assertEqual((self.out / "summary.xlsx").stat().st_mtime_ns, summary)
        self.write("lots.csv", LOTS.replace("3,,", "3,someone,"))
        self.assertEqual(self.redone(), ["3"])
        self.write("1.csv", grounds.loose(position=(35.0, 139.0), water=1.1))
        self.assertEqual(self.redone(), ["1", "2"])
        self.write("further.csv", grounds.loose(position=(35.001, 139.0)))
        self.assertEqual(self.redone(), [])
        self.write("nearer.csv", grounds.loose(position=(35.0001, 139.0)))
        self.assertEqual(self.redone(), ["2"])
        (self.out / "reports/1.pdf").unlink()
        (self.out / "reports/3.pdf").write_bytes(b"spoilt")
        (self.out / "lots.geojson").unlink()
        self.assertEqual(self.redone(), ["1", "3"])
        self.assert_as_a_clean_run()

    def test_what_holds_for_all_lots_redoes_all(self):
        self.run_job()
        for name, text in (("ekijo.ini", "[medium]\namax_gal = 210\n"), ("data/prices.csv", "item,low,high\nsheet_pile,1,2\n"),
                           ("templates/ja/x.ini", "[verdict]\nA = 良好です。\n")):
            self.write(name, text)
            self.assertEqual(self.redone(), ["1", "2", "3"], name)
        self.assertEqual(self.redone("--force"), ["1", "2", "3"])
        self.assertEqual(self.redone("--set", "medium.amax_gal=210.0"), [])
        self.assertEqual(self.redone("--lang", "en"), ["1", "2", "3"])

    def test_a_file_younger_than_two_seconds_is_not_remembered(self):
        changed_s = [int((self.job / name).stat().st_ctime) for name in ("1.csv", "3.csv")]
        for date_s, remembered in ((min(changed_s) + 1, 0), (max(changed_s) + 2, 2)):
            self.run_job("--no-pdf", env=preload.clock(date_s))
            self.assertEqual(len(self.query("SELECT * FROM files")), remembered)

    def test_a_remembered_file_is_read_again_when_only_its_content_changes(self):
        self.run_job("--no-pdf", env=preload.clock())
        self.assertEqual(len(self.query("SELECT * FROM files")), 2)
        before = (self.job / "3.csv").stat()
        self.write("3.csv", grounds.firm(position=(36.0, 139.0), water=2.0))
        os.utime(self.job / "3.csv", ns=(before.st_atime_ns, before.st_mtime_ns))
        rows = self.run_job("--no-pdf", env=preload.clock())
        self.assertEqual((rows["3"]["water_depth_m"], rows["2"]["source"]), ("2.00", "1.csv"))
        self.assertIn("Done: 1 lot", self.done.stdout)

    def test_a_removed_lot_leaves_the_outputs_and_order_follows_the_list(self):
        self.run_job()
        mine = self.out / "reports/notes.pdf"
        mine.write_bytes(b"the user's own")
        head, one, _, three = LOTS.splitlines(keepends=True)
        self.write("lots.csv", head + three + one)
        self.assertEqual(self.redone(), [])
        self.assertEqual(list(self.summary()), ["3", "1"])
        ekijo("show", self.job, "2", status=2)
        mine.unlink()
        self.assert_as_a_clean_run()

    def test_no_pdf_never_leaves_an_outdated_report(self):
        self.run_job()
        self.write("3.csv", grounds.loose(position=(36.0, 139.0)))
        rows = self.run_job("--no-pdf")
        self.assertEqual([row["report"] for row in rows.values()], ["reports/1.pdf", "reports/2.pdf", ""])
        self.assertEqual(sorted(path.name for path in self.out.rglob("*.pdf")), ["1.pdf", "2.pdf"])
        self.assertEqual(self.redone(), ["3"])

    def test_an_unreadable_list_changes_nothing(self):
        self.run_job()
        before = outputs_of(self.out)
        self.write("lots.csv", "")
        ekijo("run", self.job, status=2)
        self.assertEqual(outputs_of(self.out), before)

    def test_changes_of_rank(self):
        self.run_job("--no-pdf")
        self.write("3.csv", grounds.loose(position=(36.0, 139.0)))
        self.write("lots.csv", LOTS.replace("2,,35.0001,139.0\n", ""))
        self.assertEqual([row["rank_before"] for row in self.run_job("--no-pdf").values()], ["", "A"])
        status = ekijo("status", self.job).stdout
        self.assertIn("Lots: 2 (ok 2, partial 0, undetermined 0, error 0)\nRanks: A 0, B1 0, B2 0, B3 0, C 2\n", status)
        self.assertIn("  3: A → C\n", status)
        self.assertEqual([row["rank_before"] for row in self.run_job("--no-pdf").values()], ["", ""])
        self.assertEqual(self.query("SELECT run_id, lot_id, rank FROM verdicts ORDER BY 1, 2"),
                         [(1, "1", "C"), (1, "2", "C"), (1, "3", "A"), (2, "1", "C"), (2, "3", "C"), (3, "1", "C"), (3, "3", "C")])

    def test_a_newer_or_foreign_store_is_refused_untouched(self):
        self.run_job("--no-pdf")
        store = self.out / "ekijo.sqlite"
        for spoil, message in ((lambda: self.query("PRAGMA user_version = 99"), "A newer ekijo wrote this database"),
                               (lambda: self.query("PRAGMA application_id = 7"), "not ekijo's")):
            spoil()
            before = store.read_bytes(), outputs_of(self.out)
            for command in ("run", "status"):
                self.assertIn(message, ekijo(command, self.job, status=2).stderr)
            self.assertEqual((store.read_bytes(), outputs_of(self.out)), before)


class Shards(SmallJob):
    def shard(self, index, count, *arguments):
        ekijo("run", self.job, "--shard", f"{index}/{count}", *arguments)

    def test_merged_shards_equal_a_single_run(self):
        self.copy_example()
        for index in (3, 1, 2):
            self.shard(index, 3)
        self.assertFalse((self.out / "summary.csv").exists())
        ekijo("merge", self.job)
        self.assert_as_a_clean_run()
        self.assertEqual(ekijo("show", self.job, "A-3").stdout, ekijo("show", self.job, "A-3", "--out", self.scratch / "clean").stdout)
        self.run_job()
        self.assertIn("Done: 0 lot", self.done.stdout)

    def test_a_second_night(self):
        for night in (LOTS, LOTS.replace("2,,35.0001,139.0\n", "")):
            self.write("lots.csv", night)
            self.shard(1, 2)
            self.shard(2, 2)
            ekijo("merge", self.job)
        self.assertIn("Done: 0 lot", ekijo("merge", self.job).stdout)
        self.assert_as_a_clean_run()

    def test_a_missing_or_mismatched_shard_is_refused(self):
        self.assertIn("no shards", ekijo("merge", self.job, status=2).stderr)
        self.shard(1, 2, "--no-pdf")
        self.assertIn("2-of-2.sqlite: This shard is missing", ekijo("merge", self.job, status=2).stderr)
        self.shard(2, 2, "--no-pdf", "--set", "medium.amax_gal=150")
        self.assertIn("2-of-2.sqlite: This shard was made from other inputs", ekijo("merge", self.job, status=2).stderr)
        self.write("3.csv", grounds.loose())
        self.shard(2, 2, "--no-pdf")
        self.assertIn("1-of-2.sqlite: This shard was made from other inputs", ekijo("merge", self.job, status=2).stderr)
        self.assertFalse((self.out / "summary.csv").exists())
