"""`status` and `show` on an output folder that they may not write."""

import os
import shutil
import sqlite3
import subprocess
import tarfile
from contextlib import closing

from support import grounds, preload
from support.program import ENVIRONMENT, PROGRAM, ekijo
from support.released import DATA
from support.smtp import ServerTest

NOBODY = 65534


class ReadOnly(ServerTest):
    def start(self):
        self.write("lots.csv", "lot_id,email\n1,one@example.jp\n2,two@example.jp\n")
        self.write("ekijo.ini", "[mail]\nfrom = office@example.jp\nper_minute = 60000\n")
        for lot in (1, 2):
            self.write(f"{lot}.csv", grounds.loose())
        self.run_job()

    def snapshot(self, source=None):
        """A copy of the output folder that nobody may write, under a name that a URI must escape."""
        copy = shutil.copytree(source or self.out, self.scratch / f"写し ?#%41 {len(os.listdir(self.scratch))}")
        for path in (copy, *copy.rglob("*")):
            path.chmod(0o555 if path.is_dir() else 0o444)
        return copy

    def as_reader(self, out, *arguments, status=0):
        """Root may write anything, so it becomes nobody. The reader must leave no trace."""
        def files():
            return {path: path.read_bytes() for path in out.rglob("*") if path.is_file()}
        temporary = self.scratch / "tmp"
        temporary.mkdir(exist_ok=True)
        temporary.chmod(0o777)
        self.scratch.chmod(0o755)
        program = shutil.copy(PROGRAM, self.scratch)
        user = {"user": NOBODY, "group": NOBODY, "extra_groups": []} if os.geteuid() == 0 else {}
        before = files()
        done = subprocess.run([program, arguments[0], self.job, *arguments[1:], "--out", out], capture_output=True, text=True,
                              env={**ENVIRONMENT, "TMPDIR": str(temporary)}, cwd=self.scratch, **user)
        self.assertEqual(done.returncode, status, done.stderr)
        self.assertEqual(files(), before)
        self.assertEqual(os.listdir(temporary), [])
        return done.stdout + done.stderr

    def assert_read_as_by_its_owner(self, copy, lot, *lines):
        printed = self.as_reader(copy, "status")
        for line in lines:
            self.assertIn(line, printed)
        self.assertEqual(printed, ekijo("status", self.job).stdout)
        self.assertEqual(self.as_reader(copy, "show", lot), ekijo("show", self.job, lot).stdout)

    def test_a_finished_night(self):
        self.start()
        self.send()
        copy = self.snapshot()
        self.assert_read_as_by_its_owner(copy, "1", "Lots: 2 (ok 2", "Outbox: 2 sent")
        self.assertIn("permissions", self.as_reader(copy, "run", status=2))
        copy.chmod(0o777)  # a log that a reader made here would lock the owner out
        self.assert_read_as_by_its_owner(copy, "1")

    def test_a_folder_of_the_released_program(self):
        with tarfile.open(DATA / "job.tar.xz") as archive:
            for member in archive:
                self.write(member.name, archive.extractfile(member).read())
        self.assert_read_as_by_its_owner(self.snapshot(), "A-1", "Lots: 15 (ok 12, partial 0, undetermined 2, error 1)",
                                         "Outbox: 9 sent, 1 to try again, 1 refused, 1 of unknown outcome")

    def test_a_log_left_by_a_kill_with_and_without_its_index(self):
        self.start()
        self.write("2.csv", grounds.firm())
        preload.killed("run", self.job, call="rename", path="*/summary.csv")
        self.assertGreater((self.out / "ekijo.sqlite-wal").stat().st_size, 0)
        with_index = self.snapshot()
        (self.out / "ekijo.sqlite-shm").unlink()
        for copy in (with_index, self.snapshot()):
            self.assert_read_as_by_its_owner(copy, "2", "has not finished", "Ranks: A 1, B1 0, B2 0, B3 0, C 1")

    def test_an_outbox_in_the_middle_of_a_transaction(self):
        self.start()
        self.send()
        with closing(sqlite3.connect(self.out / "outbox.sqlite", isolation_level=None)) as outbox:
            outbox.executescript("PRAGMA journal_mode = DELETE; PRAGMA cache_size = 1; BEGIN; DELETE FROM attempts;"
                                 "CREATE TABLE spill AS SELECT zeroblob(1000000)")
            copy = self.snapshot()
        self.assertTrue((copy / "outbox.sqlite-journal").exists())
        self.assert_read_as_by_its_owner(copy, "1", "Outbox: 2 sent")
