"""What a power cut leaves is repaired by the next run, without --force."""

import os
import shutil
import sqlite3
from contextlib import closing

from support import grounds, preload
from support.program import JobTest, ekijo, outputs_of

LOTS = "123456"
SUMMARIES = ("summary.csv", "problems.csv", "lots.geojson", "summary.xlsx", "summary.pdf")
HARMS = {"empty": lambda data: b"", "cut short": lambda data: data[:len(data) // 2], "zeros": lambda data: bytes(len(data)),
         "a hole": lambda data: data[:20] + bytes(20) + data[40:], "missing": lambda data: None}


def spoil(path, harm):
    """In place, and keeping its time of modification."""
    before, data = path.stat(), harm(path.read_bytes())
    if data is None:
        path.unlink()
        return
    while path.stat().st_ctime_ns == before.st_ctime_ns:  # within one tick of the kernel's clock
        path.write_bytes(data)
        os.utime(path, ns=(before.st_atime_ns, before.st_mtime_ns))


class PowerCuts(JobTest):
    def setUp(self):
        super().setUp()
        for lot in LOTS:
            self.write(f"{lot}.csv", grounds.loose(position=(35 + int(lot) / 1000, 139.0)))
        ekijo("run", self.job, "--out", self.scratch / "clean")
        self.clean = outputs_of(self.scratch / "clean")
        self.store = self.out / "ekijo.sqlite"

    def query(self, sql, *values, store=None):
        with closing(sqlite3.connect(store or self.store)) as database, database:
            return database.execute(sql, values).fetchall()

    def assert_repaired(self, redone):
        self.run_job()
        self.assertEqual(outputs_of(self.out), self.clean)
        self.assertIn(f"Done: {redone} lot", self.done.stdout)

    def spoil_unseen(self, lot, store=None):
        """A power cut does not move the time of change either. Only the stored one can be set to hide that."""
        report = self.out / f"reports/{lot}.pdf"
        spoil(report, HARMS["zeros"])
        self.query("UPDATE lots SET report_time = ? WHERE lot_id = ?", report.stat().st_ctime_ns, lot, store=store)

    def reaches(self, call, path):
        return preload.halted("run", self.job, meanwhile=lambda: None, call=call, path=path) is not None

    def test_each_harm_to_each_output(self):
        self.run_job()
        for name, harm in HARMS.items():
            with self.subTest(name):
                spoil(self.out / "reports/2.pdf", harm)
                self.assert_repaired(1)
                for summary in SUMMARIES:
                    spoil(self.out / summary, harm)
                    self.assert_repaired(0)

    def test_outputs_older_than_the_store(self):
        self.write("2.csv", grounds.loose(position=(35.002, 139.0), water=1.1))
        self.run_job()
        older = {name: (self.out / name).read_bytes() for name in ("reports/2.pdf", *SUMMARIES)}
        self.write("2.csv", grounds.loose(position=(35.002, 139.0)))
        self.run_job()
        for name, data in older.items():
            spoil(self.out / name, lambda _: data)
        self.assert_repaired(1)

    def test_a_run_is_unfinished_until_its_reports_are_synced(self):
        preload.killed("run", self.job, call="syncfs", path="*/reports")
        self.assertIn("has not finished", ekijo("status", self.job).stdout)
        self.spoil_unseen("3")
        self.assert_repaired(1)

    def test_what_a_killed_run_wrote_is_synced_by_the_next(self):
        preload.killed("run", self.job, call="syncfs")
        self.assertTrue(self.reaches("syncfs", "*/reports"))

    def test_no_report_is_synced_alone_and_an_idle_run_reads_and_syncs_none(self):
        self.assertFalse(self.reaches("fsync", "*/reports/*"))
        self.assertFalse(self.reaches("syncfs", "*"))
        self.assertFalse(self.reaches("g_file_get_contents", "*.pdf"))

    def test_a_copied_folder_is_checked_once_and_not_redone(self):
        shutil.copytree(self.scratch / "clean", self.out)
        self.assert_repaired(0)
        self.assertFalse(self.reaches("g_file_get_contents", "*.pdf"))

    def test_a_store_that_lost_its_last_transactions(self):
        self.run_job()
        self.write("2.csv", grounds.firm())
        self.write("7.csv", grounds.firm())
        preload.killed("run", self.job, call="rename", path="*/summary.pdf")
        (self.out / "ekijo.sqlite-wal").write_bytes(b"")
        self.write("2.csv", grounds.loose(position=(35.002, 139.0)))
        (self.job / "7.csv").unlink()
        self.assert_repaired(1)

    def test_a_damaged_store(self):
        def hole_in_a_result(data):
            at = data.rindex(b'"sha256"')
            return data[:at] + bytes(64) + data[at + 64:]
        for name, harm in {**HARMS, "a hole": hole_in_a_result}.items():
            with self.subTest(name):
                shutil.rmtree(self.out, ignore_errors=True)
                self.run_job()
                spoil(self.store, harm)
                self.assert_repaired(len(LOTS))
                self.assertEqual("ekijo.sqlite.damaged: " in ekijo("status", self.job).stderr, name not in ("empty", "missing"))
                self.assert_repaired(0)

    def test_any_page_of_the_store_may_be_lost(self):
        self.run_job()
        sound, shown = self.store.read_bytes(), [self.show(lot) for lot in LOTS]
        (size,), = self.query("PRAGMA page_size")
        for at in range(0, len(sound), size):
            with self.subTest(page=at // size + 1):
                spoil(self.store, lambda _: sound[:at] + bytes(size) + sound[at + size:])
                self.run_job()
                self.assertEqual(outputs_of(self.out), self.clean)
                self.assertEqual(self.query("PRAGMA integrity_check"), [("ok",)])
                self.assertEqual([self.show(lot) for lot in LOTS], shown)

    def test_history_and_notes_outlive_a_damaged_store(self):
        self.run_job()
        self.query("INSERT INTO notes VALUES ('kept', 'yes')")
        (size,), = self.query("PRAGMA page_size")
        (page,), = self.query("SELECT rootpage FROM sqlite_master WHERE name = 'surveys'")
        spoil(self.store, lambda data: data[:(page - 1) * size] + bytes(size) + data[page * size:])
        self.write("2.csv", grounds.firm())
        self.assertEqual(self.run_job()["2"]["rank_before"], "C")
        self.assertIn("The store was damaged", self.done.stderr)
        self.assertEqual(self.query("SELECT run_id, rank FROM verdicts WHERE lot_id = '2' ORDER BY 1"), [(1, "C"), (2, "A")])
        self.assertEqual(self.query("SELECT value FROM notes WHERE key = 'kept'"), [("yes",)])

    def test_shards(self):
        def assert_refused_and_then_repaired(why):
            self.assertIn(why, ekijo("merge", self.job, status=2).stderr)
            for shard in ("1/2", "2/2"):
                ekijo("run", self.job, "--shard", shard)
            ekijo("merge", self.job)
            self.assertEqual(outputs_of(self.out), self.clean)
        first = self.out / "shards/1-of-2.sqlite"
        ekijo("run", self.job, "--shard", "2/2")
        preload.killed("run", self.job, "--shard", "1/2", call="syncfs")
        self.spoil_unseen(self.query("SELECT lot_id FROM lots", store=first)[0][0], first)
        assert_refused_and_then_repaired("did not finish")
        for path in (first, self.out / "reports/1.pdf"):
            spoil(path, HARMS["zeros"])
            assert_refused_and_then_repaired("is damaged")

    def test_summaries_and_the_map_are_synced_before_they_get_their_names(self):
        self.run_job()
        ekijo("map", self.job)
        whole = outputs_of(self.out)
        for name in whole.keys() - {f"reports/{lot}.pdf" for lot in LOTS}:
            path, command = self.out / name, "map" if name.startswith("map/") else "run"
            spoil(path, HARMS["zeros"])
            preload.killed(command, self.job, call="fsync", path=f"*/.{path.name}.draft")
            self.assertFalse(any(path.read_bytes()), name)
            ekijo(command, self.job)
            self.assertEqual(outputs_of(self.out), whole)
