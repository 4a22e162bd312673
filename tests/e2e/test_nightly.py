"""The scripts of cron/. None of these tests lets `fetch` reach a public service."""

import json
import os
import re
import shutil
import signal
import subprocess
import unittest

from support.program import ENVIRONMENT, PROGRAM, ROOT, JobTest, ekijo
from support.services import FetchTest, boring_xml
from support.smtp import PASSWORD, MailTest

CRON = ROOT / "cron"


def steps(digest):
    return re.findall(r"^(\w+): (exit \d+|skipped)$", digest, re.M)


def nightly(*arguments, status=0, program=PROGRAM):
    """Runs the script with an empty environment, and returns its digest."""
    done = subprocess.run(["env", "-i", CRON / "nightly.sh", "--program", program, *arguments], cwd="/", umask=0,
                          capture_output=True, text=True)
    assert done.returncode == status, f"status {done.returncode}\n{done.stdout}{done.stderr}"
    return done.stdout + done.stderr


class Night(MailTest):
    def send_options(self):
        self.write("password", PASSWORD).chmod(0o600)
        return ["--send", *self.server_settings(), "--set", "mail.password_file=password"]

    def test_a_night_runs_maps_and_mails_once(self):
        self.copy_example()
        out = self.scratch / "結果 of tonight"
        arguments = ["--no-fetch", self.job, "--out", out, "--jobs", "2", *self.send_options(),
                     "--set", "mail.from=見本 地盤 <desk@example.jp>", "--set", "mail.per_minute=60000"]
        digest = nightly(*arguments)
        self.assertEqual(steps(digest), [(step, "exit 0") for step in ("run", "map", "mail", "status")])
        self.assertRegex(digest, r"(?s)held +D-2.*Ranks: A 2.*Outbox: 11 sent")
        self.assertTrue((out / "map/hazard.pdf").exists())
        self.assertIn("0 sent, 0 failed, 1 held, 11 sent before", nightly(*arguments))
        self.assertEqual([got.message["From"] for got in self.server.received], ["見本 地盤 <desk@example.jp>"] * 11)
        logs = list((out / "logs").iterdir())
        self.assertIn("a1@example.com", "".join(log.read_text() for log in logs))
        self.assertEqual([path for path in [out, out / "logs", *logs] if path.stat().st_mode & 0o007], [])

    def test_a_faulty_lot_shows_and_stops_nothing(self):
        self.list_lots({"4": ",four@example.jp,absent.csv,,"})
        digest = nightly("--no-fetch", "--no-map", self.job, *self.send_options(), status=1)
        self.assertEqual(steps(digest), [("run", "exit 1"), ("mail", "exit 1"), ("status", "exit 0")])
        self.assertIn("absent.csv", digest)
        self.assertEqual(len(self.server.received), 3)

    def test_a_letter_that_waits_is_told_each_night_and_never_confirmed(self):
        self.send()
        self.upgrade()
        self.list_lots({"3": ",three@example.jp,B-1.csv,,"})
        arguments = ["--no-fetch", "--no-map", self.job, *self.send_options()]
        for _ in range(2):
            digest = nightly(*arguments, status=1)
            self.assertEqual(steps(digest), [("run", "exit 0"), ("mail", "exit 1"), ("status", "exit 0")])
            self.assertRegex(digest, r"(?s)waiting +3 .*Rank: A → C.*Waiting for confirmation: 1 [^\n]*\nexit 1")
        self.assertIn("Usage:", nightly(*arguments, "--confirm", status=2))
        self.assertEqual(len(self.server.received), 3)
        self.mail("--confirm")
        self.assertNotIn("Waiting", nightly(*arguments))
        self.assertEqual([got.recipients for got in self.server.received[3:]], [["three@example.jp"]])

    def test_a_mass_replacement_is_told_each_night_and_none_of_it_leaks(self):
        self.send()
        self.list_lots({lot: f",{address},B-2.csv,0.2," for lot, address in zip("123", self.ADDRESSES)})
        arguments = ["--no-fetch", "--no-map", self.job, *self.send_options(), "--set", "mail.max_replacements=2"]
        for _ in range(2):
            self.assertRegex(nightly(*arguments, status=1), r"Waiting for confirmation: 3 [^\n]*\nexit 1")
        self.assertEqual(len(self.server.received), 3)

    def test_a_full_day_is_no_fault_and_a_blocked_sender_or_a_wrong_outbox_is(self):
        arguments = ["--no-fetch", "--no-map", self.job, *self.send_options()]
        self.assertIn("Left for later: 2 ", nightly(*arguments, "--set", "mail.per_day=1"))
        self.server.script = {"DATA": "550 5.4.5 Daily user sending quota exceeded"}
        self.assertRegex(nightly(*arguments, status=2), "(?s)mail: exit 2.*sending quota.*1 to try again, 0 refused")
        self.server.script = {}
        self.write("out/outbox.sqlite", b"")
        digest = nightly(*arguments, status=2)
        self.assertEqual(steps(digest), [("run", "exit 0"), ("mail", "exit 2"), ("status", "exit 2")])
        self.assertIn("Restore it from a backup", digest)
        self.assertIn("Usage:", nightly(*arguments, "--accept-outbox", status=2))
        self.assertEqual(len(self.server.received), 1)

    def test_a_token_command_needs_nothing_from_the_environment(self):
        self.server.mechanisms, self.server.tokens = "XOAUTH2", {"night-token-1": 3}
        self.write("token", "night-token-1")
        digest = nightly("--no-fetch", "--no-map", self.job, "--send", *self.server_settings(), "--set", "mail.token_command=cat token")
        self.assertIn("3 sent", digest)

    def test_nothing_is_mailed_without_send_or_after_a_failed_run(self):
        nightly("--no-fetch", "--no-map", self.job, *self.send_options()[1:])
        self.write("lots.csv", b"\0\0\0")
        digest = nightly("--no-fetch", self.job, *self.send_options(), status=2)
        self.assertEqual(steps(digest), [("run", "exit 2"), ("map", "skipped"), ("mail", "skipped"), ("status", "exit 0")])
        self.assertEqual(self.server.commands, [])


class Fetching(FetchTest):
    def test_what_is_fetched_is_judged_and_due_the_same_night(self):
        self.write("lots.csv", "lot_id,lat,lon,email\n1,35.7,140.4,one@example.jp\n")
        self.services.borings[7] = (35.7002, 140.4, boring_xml(35.7002, 140.4))
        _, *arguments = self.fetch_arguments(None, {})
        self.assertEqual(steps(nightly(*arguments)), [(step, "exit 0") for step in ("fetch", "run", "map", "status")])
        self.assertRegex(ekijo("mail", self.job).stdout, "due +1 → one@example.jp, rank C")


class Steps(JobTest):
    """With a stand-in for the program, which does what a test says for each command."""

    def night(self, cases, *arguments, status):
        program = self.scratch / "stand-in"
        program.write_text(f'#!/bin/sh\ncase $1 in {cases} esac\n')
        program.chmod(0o755)
        return nightly(self.job, *arguments, status=status, program=program)

    def test_a_failed_fetch_is_told_and_the_night_goes_on(self):
        digest = self.night("fetch) seq 100; exit 2;;", status=2)
        self.assertEqual(steps(digest), [("fetch", "exit 2"), ("run", "exit 0"), ("map", "exit 0"), ("status", "exit 0")])
        self.assertIn("    15\n    …\n    86\n", digest)
        self.assertIn("\n50\n", next((self.out / "logs").iterdir()).read_text())

    def test_a_killed_step_is_a_failure(self):
        digest = self.night("run) kill -KILL $$;;", "--send", status=2)
        self.assertEqual(steps(digest)[1:4], [("run", f"exit {128 + signal.SIGKILL}"), ("map", "skipped"), ("mail", "skipped")])

    def test_a_signal_ends_the_night_after_its_step(self):
        digest = self.night("map) kill -TERM $PPID;;", "--send", status=2)
        self.assertEqual(steps(digest)[2:4], [("map", "exit 0"), ("mail", "skipped")])

    def test_old_logs_go(self):
        for name in ("old.log", "notes.txt"):
            os.utime(self.write(f"out/logs/{name}", ""), (0, 0))
        self.night("", status=0)
        self.assertEqual(sorted(path.suffix for path in (self.out / "logs").iterdir()), [".log", ".txt"])
        self.assertFalse((self.out / "logs/old.log").exists())

    def test_faulty_usage_and_a_missing_folder_do_nothing(self):
        for arguments in (["--sned"], ["--out"], ["second"]):
            self.assertIn("Usage:", self.night("", *arguments, status=2))
        self.assertIn("unmounted", nightly("--no-fetch", self.job / "unmounted", status=2))
        self.assertEqual(list(self.job.iterdir()), [])

    @unittest.skipUnless(shutil.which("systemd-analyze"), "systemd is absent")
    def test_systemd_accepts_the_units(self):
        for unit in CRON.glob("ekijo@.*"):
            text = unit.read_text().replace("=ekijo-nightly", f"={CRON}/nightly.sh")
            self.write(unit.name.replace("@", "@job"), text)
        done = subprocess.run(["systemd-analyze", "verify", "--man=no", *self.job.iterdir()], capture_output=True, text=True)
        self.assertEqual((done.returncode, re.findall(".*ekijo@.*", done.stderr)), (0, []))


class Slurm(JobTest):
    def submit(self, *arguments, status=0, **variables):
        """Returns what the stand-in for sbatch recorded of the array and of the merge."""
        spool = self.scratch / "spool"
        spool.mkdir(exist_ok=True)
        shutil.copy(ROOT / "tests/support/sbatch.py", spool / "sbatch")
        done = subprocess.run([CRON / "slurm.sh", *arguments, "--program", PROGRAM], capture_output=True, text=True,
                              env={**ENVIRONMENT, "PATH": f"{spool}:{os.environ['PATH']}", "SPOOL": spool, **variables})
        self.assertEqual(done.returncode, status, done.stderr)
        return [json.loads((spool / f"{job}.json").read_text()) for job in done.stdout.split()]

    def test_the_array_and_its_merge_equal_one_run_despite_a_faulty_lot(self):
        self.copy_example()
        self.write("soundings/A-2.csv", b"\0")
        common = ["--set", "job.name=two words", "--set", "medium.amax_gal=250", "--lang", "en"]
        array, merge = self.submit("3", self.job, "--jobs", "2", *common)
        self.assertEqual((array["--array"], array["--cpus-per-task"], max(array["statuses"])), ("1-3", "2", 1))
        self.assertEqual((merge["--dependency"], merge["statuses"]), ("afterany:100", [1]))
        single = self.scratch / "single"
        ekijo("run", self.job, "--out", single, *common, status=1)
        for name in ("summary.csv", "problems.csv", "reports/A-1.pdf"):
            self.assertEqual((self.out / name).read_bytes(), (single / name).read_bytes())
        self.assertTrue((self.out / "map/hazard.pdf").exists())

    def test_a_lost_shard_fails_the_merge_and_sends_nothing(self):
        self.copy_example()
        _, merge = self.submit("3", self.job, "--no-pdf", "--send", LOST_TASK="2")
        self.assertEqual(merge["statuses"], [2])
        self.assertRegex((self.out / "logs/merge-101.log").read_text(), "(?s)2-of-3.*mail: skipped")
        self.assertEqual(list(self.out.glob("summary.*")) + list(self.out.glob("reports/*")), [])

    def test_faulty_usage_submits_nothing(self):
        for arguments in (["0", self.job], ["x", self.job], ["2", self.job / "absent"], ["2", self.job, "--sned"]):
            self.assertEqual(self.submit(*arguments, status=2), [])
