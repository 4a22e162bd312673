"""A run that is killed, stopped, locked out or short of disk loses nothing."""

import fcntl
import os
import pty
import re
import resource
import shutil
import signal
import subprocess

from support import grounds, preload
from support.program import ENVIRONMENT, PROGRAM, JobTest, ekijo, outputs_of

LOT_COUNT = 24
TEMPORARY = re.compile(r"\.draft$|^\.summary\.xlsx\.scratch/")


class Crashes(JobTest):
    def setUp(self):
        super().setUp()
        for lot in range(LOT_COUNT):
            self.write(f"{lot}.csv", grounds.loose(water=1 + lot / 100))
        ekijo("run", self.job, "--out", self.scratch / "clean")
        self.clean = outputs_of(self.scratch / "clean")

    def kill(self, call, path, count=1, *arguments, **options):
        return preload.killed("run", self.job, *arguments, call=call, path=path, count=count, **options)

    def assert_only_whole_files(self):
        named = {name: digest for name, digest in outputs_of(self.out).items() if not TEMPORARY.search(name)}
        self.assertLessEqual(named.items(), self.clean.items())

    def assert_recovers(self):
        self.assert_only_whole_files()
        self.run_job()
        self.assertEqual(outputs_of(self.out), self.clean)
        self.assertEqual([path.name for path in self.out.iterdir() if path.is_dir()], ["reports"])

    def test_a_kill_at_each_step(self):
        for step in [("pwrite64", "*.sqlite", 1), ("pwrite64", "*.sqlite-wal", 2), ("fwrite", "*/reports/*", 1),
                     ("rename", "*/reports/*", LOT_COUNT // 2), ("rename", "*/reports/*", LOT_COUNT),
                     ("fwrite", "*/.summary.csv.draft", 2), ("rename", "*/problems.csv", 1), ("rename", "*/lots.geojson", 1),
                     ("fwrite", "*/.summary.xlsx.draft", 3), ("rename", "*/summary.xlsx", 1), ("rename", "*/summary.pdf", 1),
                     ("pwrite64", "*.sqlite", 3), ("unlink", "*.sqlite-wal", 1)]:
            with self.subTest(step):
                shutil.rmtree(self.out, ignore_errors=True)
                self.kill(*step)
                self.assert_recovers()

    def test_a_kill_while_recovering_from_one(self):
        self.kill("unlink", "*/tmp.*")
        self.kill("rename", "*/summary.csv")
        self.kill("rmdir", "*.scratch")
        self.assert_recovers()

    def test_a_kill_between_making_and_unlinking_a_scratch_file_of_the_workbook(self):
        """libxlsxwriter makes one for the rows, then one for each part of the file."""
        for count in (1, 2, 5):
            shutil.rmtree(self.out, ignore_errors=True)
            self.kill("unlink", "*/tmp.*", count)
            self.assertEqual(len(list(self.out.rglob("tmp.*"))), 1)
            self.run_job()
            self.assertEqual(outputs_of(self.out), self.clean)

    def test_a_run_with_nothing_to_do_sweeps_and_spares_the_users_files(self):
        self.run_job()
        summary = (self.out / "summary.xlsx").stat().st_mtime_ns
        self.write("out/.summary.xlsx.scratch/tmp.Ab3dEf6hIj", "")
        for name in (".summary.xlsx.draft", "reports/.gone.pdf.draft"):
            self.write(f"out/{name}", "left by a kill")
        own = {"tmp.Ab3dEf6hIj", ".notes.draft", ".notes.pdf.draft", "reports/.notes.draft", "reports/notes.pdf.draft"}
        for name in own:
            self.write(f"out/{name}", "the user's own")
        self.run_job()
        self.assertEqual(outputs_of(self.out).keys(), self.clean.keys() | own)
        self.assertEqual((self.out / "summary.xlsx").stat().st_mtime_ns, summary)

    def test_lots_committed_before_a_kill_are_kept(self):
        self.kill("rename", "*/reports/*", 6, "--jobs", "1", env=preload.clock(step_s=3))
        self.assert_recovers()
        self.assertIn(f"Done: {LOT_COUNT - 5} lot", self.done.stdout)

    def test_a_report_from_a_killed_run_is_not_trusted(self):
        self.run_job()
        self.kill("rename", "*/reports/*", 2, "--jobs", "1", "--set", "medium.amax_gal=20", env=preload.clock())
        self.assertNotEqual(outputs_of(self.out)["reports/0.pdf"], self.clean["reports/0.pdf"])
        self.run_job()
        self.assertEqual(outputs_of(self.out), self.clean)

    def test_a_signal_stops_cleanly_and_keeps_what_is_done(self):
        for number in (signal.SIGINT, signal.SIGTERM):
            shutil.rmtree(self.out, ignore_errors=True)
            self.assertIn("Stopped on a signal", self.kill("rename", "*/reports/*", 2, "--jobs", "1", number=number).stderr)
            self.assertIn("has not finished", ekijo("status", self.job).stdout)
            self.assert_recovers()
            self.assertIn(f"Done: {LOT_COUNT - 2} lot", self.done.stdout)

    def test_a_second_run_is_refused(self):
        self.out.mkdir()
        with open(self.out / ".lock", "w") as lock:
            fcntl.flock(lock, fcntl.LOCK_EX)
            for arguments in (["run"], ["run", "--shard", "1/2"], ["merge"]):
                self.assertIn("Another ekijo is working", ekijo(*arguments, self.job, status=2).stderr)
        self.assert_recovers()

    def test_files_that_cannot_grow(self):
        for limit in (0, 20_000, 100_000, 300_000):
            shutil.rmtree(self.out, ignore_errors=True)
            done = ekijo("run", self.job, status=2, preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (limit, limit)))
            self.assertIn("Free some space", done.stderr)
            self.assert_recovers()

    def test_a_disk_that_fills_under_each_output(self):
        for name in ("reports/.7.pdf", ".summary.csv", ".problems.csv", ".lots.geojson", ".summary.xlsx", ".summary.pdf"):
            shutil.rmtree(self.out, ignore_errors=True)
            (self.out / "reports").mkdir(parents=True)
            (self.out / f"{name}.draft").symlink_to("/dev/full")
            self.assertIn("Free some space", ekijo("run", self.job, status=2).stderr)
            self.assert_recovers()

    def test_a_small_disk(self):
        """A real one, in a mount namespace of its own; what the run left there is copied out."""
        script = 'mount -t tmpfs -o size=$1k small "$2" && { "$3" run "$4" --out "$2"; s=$?; cp -a "$2/." "$5"; exit $s; }'
        small = self.scratch / "small"
        small.mkdir()
        if subprocess.run(["unshare", "-rm", "mount", "-t", "tmpfs", "small", small], capture_output=True).returncode:
            self.skipTest("no right to mount")
        reports_kb = sum(path.stat().st_size for path in self.scratch.glob("clean/reports/*")) // 1024
        for size_kb in (8, 200, reports_kb // 2, reports_kb + 200, reports_kb + 600):
            shutil.rmtree(self.out, ignore_errors=True)
            done = subprocess.run(["unshare", "-rm", "sh", "-c", script, "sh", str(size_kb), small, PROGRAM, self.job, self.out],
                                  env=ENVIRONMENT, capture_output=True, text=True)
            self.assertEqual(done.returncode, 2, size_kb)
            self.assertIn("Free some space", done.stderr)
            self.assert_recovers()

    def test_progress_shows_on_a_terminal_only(self):
        screen, terminal = pty.openpty()
        subprocess.run([PROGRAM, "run", self.job], env=ENVIRONMENT, stdout=subprocess.DEVNULL, stderr=terminal, check=True)
        self.assertRegex(os.read(screen, 4096).decode(), rf"\[[# ]+\] 1/{LOT_COUNT} lots, 0:\d\d:\d\d left")
        os.close(screen)
        os.close(terminal)
        self.assertEqual(ekijo("run", self.job, "--force").stderr, "")


class OtherCommands(JobTest):
    """What a killed command left is gone after the next one."""

    def drafts(self):
        return sorted(path.name for path in self.scratch.rglob("*.draft"))

    def test_map(self):
        self.copy_example()
        self.run_job("--no-pdf")
        ekijo("map", self.job)
        clean = outputs_of(self.out)
        own = self.write("out/map/.notes.draft", "the user's own")
        for name in ("hazard.geojson", "hazard.pdf", "data.js", "index.html"):
            preload.killed("map", self.job, call="rename", path=f"*/{name}")
            self.assertEqual(self.drafts(), sorted([own.name, f".{name}.draft"]))
            ekijo("map", self.job)
            self.assertEqual(self.drafts(), [own.name])
        own.unlink()
        self.assertEqual(outputs_of(self.out), clean)

    def test_messages_written_to_a_folder(self):
        self.write("lots.csv", "lot_id,email\n1,one@example.com\n2,two@example.com\n")
        for lot in (1, 2):
            self.write(f"{lot}.csv", grounds.loose())
        self.write("ekijo.ini", "[mail]\nfrom = office@example.com\n")
        self.run_job()
        mail = ["mail", self.job, "--eml", self.scratch / "eml"]
        preload.killed(*mail, call="rename", path="*/1.eml")
        self.assertEqual(self.drafts(), [".1.eml.draft"])
        (self.scratch / "eml/.notes.draft").write_text("the user's own")
        ekijo(*mail, "--lot", "2")
        self.assertEqual(self.drafts(), [".notes.draft"])

    def test_init(self):
        for count in (1, 2):
            shutil.rmtree(self.job)
            preload.killed("init", self.job, call="rename", count=count)
            self.assertEqual(len(self.drafts()), 1)
            ekijo("init", self.job, status=2 if (self.job / "ekijo.ini").exists() else 0)
            self.assertEqual(self.drafts(), [])
