"""A run that is killed, stopped, locked out or short of disk loses nothing."""

import fcntl
import os
import pty
import random
import resource
import shutil
import signal
import subprocess
import time

from support import grounds
from support.program import ENVIRONMENT, PROGRAM, JobTest, ekijo, outputs_of

LOT_COUNT = 24


class Crashes(JobTest):
    def setUp(self):
        super().setUp()
        for lot in range(LOT_COUNT):
            self.write(f"{lot}.csv", grounds.loose(water=1 + lot / 100))
        ekijo("run", self.job, "--out", self.scratch / "clean")
        self.clean = outputs_of(self.scratch / "clean")

    def start(self, *arguments, **options):
        options = {"stdout": subprocess.DEVNULL, "stderr": subprocess.PIPE, **options}
        return self.enterContext(subprocess.Popen([PROGRAM, "run", self.job, *arguments], env=ENVIRONMENT, text=True, **options))

    def wait_for_reports(self, run, count):
        while run.poll() is None and len(list(self.out.glob("reports/*.pdf"))) < count:
            time.sleep(0.001)

    def assert_only_whole_files(self):
        named = {name: digest for name, digest in outputs_of(self.out).items() if not name.endswith(".draft")}
        self.assertLessEqual(named.items(), self.clean.items())

    def assert_recovers(self):
        self.assert_only_whole_files()
        self.run_job()
        self.assertEqual(outputs_of(self.out), self.clean)

    def test_kills_at_random_moments(self):
        chance = random.Random(9)
        for reports in [0, 0, LOT_COUNT, LOT_COUNT, LOT_COUNT] + chance.sample(range(1, LOT_COUNT), 4):
            shutil.rmtree(self.out, ignore_errors=True)
            for _ in range(2):
                run = self.start()
                self.wait_for_reports(run, reports)
                time.sleep(chance.uniform(0, 0.03))
                run.kill()
                run.wait()
                self.assert_only_whole_files()
            self.assert_recovers()

    def test_a_report_from_a_killed_run_is_not_trusted(self):
        self.run_job()
        run = self.start("--set", "medium.amax_gal=20")
        first = (self.out / "reports/0.pdf").stat().st_ino
        while run.poll() is None and (self.out / "reports/0.pdf").stat().st_ino == first:
            time.sleep(0.001)
        run.kill()
        run.wait()
        self.run_job()
        self.run_job()  # a run that got to its end would show in rank_before once
        self.assertEqual(outputs_of(self.out), self.clean)

    def test_a_signal_stops_cleanly_and_keeps_what_is_done(self):
        for number in (signal.SIGINT, signal.SIGTERM):
            shutil.rmtree(self.out, ignore_errors=True)
            # The run blocks on opening this draft until the test, having sent the signal, opens it too.
            (self.out / "reports").mkdir(parents=True)
            gate = self.out / "reports/.10.pdf.draft"
            os.mkfifo(gate)
            run = self.start("--jobs", "1")
            self.wait_for_reports(run, 2)
            run.send_signal(number)
            reader = os.open(gate, os.O_RDWR)
            fcntl.fcntl(reader, fcntl.F_SETPIPE_SZ, 1 << 20)
            self.assertIn("Stopped on a signal", run.communicate()[1])
            os.close(reader)
            self.assertEqual(run.returncode, 2)
            for leftover in (gate, self.out / "reports/10.pdf"):
                leftover.unlink(missing_ok=True)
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
        self.start(stderr=terminal).wait()
        self.assertRegex(os.read(screen, 4096).decode(), rf"\[[# ]+\] 1/{LOT_COUNT} lots, 0:\d\d:\d\d left")
        os.close(screen)
        os.close(terminal)
        self.assertEqual(ekijo("run", self.job, "--force").stderr, "")
