"""The outbox as a file: kills, backups, damage, and moving it."""

import fcntl
import shutil
import sqlite3
from collections import Counter
from contextlib import closing
from itertools import product

from support.preload import clock, killed
from support.program import ekijo
from support.released import query
from support.smtp import MailTest


class OutboxTest(MailTest):
    def setUp(self):
        super().setUp()
        self.outbox = self.out / "outbox.sqlite"

    def assert_refused(self, said, *settings):
        self.assertEqual(self.send(*settings, status=2), [])
        self.assertIn(said, self.done.stderr)
        self.assertIn(said, ekijo("status", self.job, *settings, status=2).stderr)


class Kills(OutboxTest):
    def kill_sending(self, **where):
        killed("mail", self.job, "--send", *self.server_settings(), env=clock(), **where)

    def test_after_a_kill_the_one_file_is_a_whole_backup(self):
        self.kill_sending(call="g_usleep", count=2)
        self.assertEqual([path.name for path in self.out.glob("outbox*")], ["outbox.sqlite"])
        backup = shutil.copy(self.outbox, self.scratch)
        self.assertEqual(query(backup, "SELECT lot_id, state FROM attempts"),
                         [{"lot_id": "1", "state": "sent"}, {"lot_id": "2", "state": "sent"}])

    def test_the_store_of_a_killed_round_knows_its_last_message(self):
        self.send("--lot", "1")
        older = self.outbox.read_bytes()
        self.kill_sending(call="g_usleep")
        self.outbox.write_bytes(older)
        self.assert_refused("older copy")

    def test_a_kill_at_any_write_mails_nobody_twice_even_if_the_journal_is_lost(self):
        fresh = shutil.copytree(self.out, self.scratch / "fresh")
        for (path, count), journal_lost in product([("*.draft", 1), *(("*outbox.sqlite", n) for n in range(1, 8))], (False, True)):
            with self.subTest(path, count=count, journal_lost=journal_lost):
                shutil.rmtree(self.out)
                shutil.copytree(fresh, self.out)
                self.server.received.clear()
                self.kill_sending(call="pwrite64", path=path, count=count)
                if journal_lost:
                    (self.out / "outbox.sqlite-journal").unlink(missing_ok=True)
                self.send(status=(0, 1, 2) if journal_lost else (0, 1))
                reached = Counter(got.recipients[0] for got in self.server.received)
                self.assertLessEqual(reached, Counter(self.ADDRESSES))
                self.assertTrue(journal_lost or len(reached) == 3, reached)


class WrongOutbox(OutboxTest):
    def test_one_cut_short_anywhere(self):
        self.send()
        whole = self.outbox.read_bytes()
        for size in (0, 1, 50, 100, 4096, 16384, 20000, 32768, len(whole) - 512, len(whole) - 1):
            with self.subTest(size):
                self.outbox.write_bytes(whole[:size])
                self.assert_refused("Restore")
                self.assertEqual(self.outbox.read_bytes(), whole[:size])
        self.outbox.write_bytes(whole)
        self.assertEqual(self.send(), [])

    def test_one_whose_index_misses_a_letter(self):
        self.send()
        whole = self.outbox.read_bytes()
        at = whole.rindex(b"two@example.jp")
        self.outbox.write_bytes(whole[:at] + b"x" + whole[at + 1:])
        self.assert_refused("is damaged")
        self.mail("--accept-outbox", status=2)

    def test_one_with_a_spoilt_byte_in_any_column(self):
        self.send()
        whole, (row,) = self.outbox.read_bytes(), query(self.outbox, "SELECT * FROM attempts WHERE lot_id = '1'")
        for column in ("time", "digest", "message_id", "state", "reply", "build", "told"):
            value = row[column].encode()
            for at in (whole.index(value, 16384), whole.rindex(value)):
                with self.subTest(column, at=at):
                    self.outbox.write_bytes(whole[:at] + (b"1" if value[:1] == b"0" else b"0") + whole[at + 1:])
                    self.assert_refused("is damaged")

    def test_one_from_before_a_persons_word(self):
        self.server.script, self.server.victim = {"RCPT": "550 5.1.1 nobody"}, "three@"
        self.send(status=1)
        self.upgrade()
        self.list_lots(self.WETTER)
        self.run_job()
        for word in (["--mark-unsent", "3"], ["--mark-sent", "3"], ["--confirm"]):
            with self.subTest(word):
                older = self.outbox.read_bytes()
                self.mail(*word)
                latest = self.outbox.read_bytes()
                self.outbox.write_bytes(older)
                self.assert_refused("older copy: it has every attempt")
                self.outbox.write_bytes(latest)

    def test_a_backup_stays_good_through_rounds_that_decide_nothing(self):
        self.send()
        self.upgrade()
        backup = self.outbox.read_bytes()
        self.send()
        self.assertNotEqual(self.outbox.read_bytes(), backup)
        self.outbox.write_bytes(backup)
        self.assertEqual(self.send(), [])

    def test_a_store_that_is_made_again_does_not_forget(self):
        self.send("--lot", "1")
        older, store = self.outbox.read_bytes(), self.out / "ekijo.sqlite"
        self.send()
        for size in (20000, 0):
            store.write_bytes(store.read_bytes()[:size])
            self.run_job()
            self.outbox.write_bytes(older)
            self.assert_refused("older copy")
            self.outbox.unlink()
            self.assert_refused("is gone")

    def test_a_spoilt_mark_is_left_to_the_store(self):
        self.send()
        self.write("out/.outbox.mark", bytes(40))
        self.assertEqual(self.send(), [])
        self.write("out/.outbox.mark", "0 0")
        self.outbox.unlink()
        self.assert_refused("is gone")

    def test_one_that_lost_rows(self):
        self.send()
        for rows in ("WHERE lot_id = '2'", ""):
            query(self.outbox, f"DELETE FROM attempts {rows}")
            self.assert_refused("older copy")

    def test_another_with_as_many_rows(self):
        other = shutil.copytree(self.out, self.scratch / "other")
        self.send("--lot", "1")
        self.send("--lot", "2", "--out", other)
        shutil.copy(other / "outbox.sqlite", self.outbox)
        self.assert_refused("another job's")
        shutil.copy(other / "ekijo.sqlite", self.outbox)
        self.assert_refused("not an outbox")

    def test_one_of_a_newer_program(self):
        self.send()
        with closing(sqlite3.connect(self.outbox)) as database:
            database.execute("PRAGMA user_version = 99")
        self.assert_refused("A newer ekijo")

    def test_a_person_accepts_an_older_one_once(self):
        self.send("--lot", "1")
        older = self.outbox.read_bytes()
        self.send()
        self.outbox.write_bytes(older)
        self.assert_refused("lacks some of the 3 attempt(s) that this job has made, and holds 1")
        self.assertEqual(self.send("--accept-outbox", status=2), [])
        self.assertRegex(self.mail("--accept-outbox"), "(?s)with 1 message.*2 due")
        self.assertEqual(self.send(), self.ADDRESSES[1:])
        self.outbox.write_bytes(older)
        self.assert_refused("older copy")

    def test_a_person_starts_afresh(self):
        self.send()
        for spoil, said in ((self.outbox.unlink, "is gone"), (lambda: self.outbox.write_bytes(b""), "is empty")):
            spoil()
            self.assert_refused(said)
            self.mail("--accept-outbox")
            self.assertEqual(self.send(), self.ADDRESSES)


class OutsideTheOutputs(OutboxTest):
    HERE = ["--set", "mail.outbox=outbox.sqlite"]

    def test_a_job_of_init_outlives_its_output_folder(self):
        settings = ["--set", "mail.from=office@example.jp", "--set", "mail.per_minute=60000"]
        for language, due in (("ja", self.ADDRESSES), ("en", [])):
            (self.job / "ekijo.ini").unlink()
            shutil.rmtree(self.out)
            ekijo("init", self.job, "--lang", language)
            self.run_job()
            self.assertEqual(self.send(*settings), due)
        self.assertFalse(self.outbox.exists())
        # The new store has learnt of it without sending.
        (self.job / "outbox.sqlite").unlink()
        self.assert_refused("is gone", *settings)
        shutil.rmtree(self.out)
        (self.job / ".outbox.mark").unlink()
        self.run_job()
        self.assertEqual(self.send(*settings, status=2), [])
        self.assertIn("that mail.outbox names is not there", self.done.stderr)

    def test_init_gives_no_empty_one_to_a_job_that_may_have_sent(self):
        (self.job / "ekijo.ini").unlink()
        ekijo("init", self.job)
        self.assertFalse((self.job / "outbox.sqlite").exists())

    def test_the_job_misses_it_without_its_outputs(self):
        safe, named = self.scratch / "safe", ["--set", "mail.outbox=../safe/outbox.sqlite"]
        safe.mkdir()
        self.assertEqual(self.send(*named, status=2), [])
        self.mail(*named, "--accept-outbox")
        self.assertEqual(self.send(*named, "--lot", "1"), self.ADDRESSES[:1])
        older = (safe / "outbox.sqlite").read_bytes()
        self.send(*named)
        shutil.rmtree(self.out)
        self.run_job()
        for mistyped in (["--set", "mail.outbox=sent.sqlite"], []):
            self.assert_refused("is gone", *mistyped)
        shutil.rmtree(safe)
        self.send(*named, status=2)
        self.assertIn("its disk is mounted", self.done.stderr)
        safe.mkdir()
        self.assert_refused("is gone", *named)
        (safe / "outbox.sqlite").write_bytes(older)
        self.assert_refused("older copy", *named)
        self.mail(*named, "--accept-outbox")
        self.assertEqual(self.send(*named), self.ADDRESSES[1:])

    def test_the_outbox_and_the_login_are_no_inputs(self):
        settings = ["--set", "mail.outbox=./soundings/../soundings/1.csv", "--set", f"mail.token_file={self.job}/2.csv"]
        self.write("2.csv", "a-token\n")
        (self.job / "soundings").mkdir()
        self.mail(*settings[:2], "--accept-outbox")
        self.send(*settings[:2])
        self.write("soundings/1.csv-journal", b"")
        self.run_job(*settings, env=clock())
        self.assertEqual([row["path"] for row in query(self.out / "ekijo.sqlite", "SELECT path FROM files")],
                         sorted(path.name for path in self.job.glob("B-*.csv")))
        self.assertNotRegex(ekijo("check", self.job, *settings).stdout, r"[^-][12]\.csv")

    def test_the_setting_on_a_job_that_has_sent(self):
        self.send("--lot", "1")
        other = shutil.copytree(self.out, self.scratch / "other", ignore=shutil.ignore_patterns("*.sqlite"))
        ekijo("run", self.job, "--out", other)
        for more in ([], ["--out", other]):
            self.assert_refused("Move this file there", *self.HERE, *more)
        self.mail(*self.HERE, "--accept-outbox", status=2)
        shutil.copy(self.outbox, self.job)
        self.assertEqual(self.send(*self.HERE, "--lot", "2"), ["two@example.jp"])
        self.assert_refused("older copy")
        self.outbox.unlink()
        self.assertEqual(self.send(*self.HERE), ["three@example.jp"])

    def test_a_job_that_loses_the_setting_and_its_outputs(self):
        self.mail(*self.HERE, "--accept-outbox")
        self.send(*self.HERE)
        shutil.rmtree(self.out)
        self.run_job()
        self.assert_refused("let mail.outbox name it")

    def test_two_that_differ(self):
        other = shutil.copytree(self.out, self.scratch / "other")
        self.mail(*self.HERE, "--out", other, "--accept-outbox")
        self.send(*self.HERE, "--out", other, "--lot", "1")
        (self.job / "outbox.sqlite").rename(self.scratch / "kept.sqlite")
        self.mail("--accept-outbox")
        self.send("--lot", "2")
        self.assert_refused("the one in use", "--set", "mail.outbox=../kept.sqlite")

    def test_two_output_folders_share_one_in_turn(self):
        other = shutil.copytree(self.out, self.scratch / "other")
        self.mail(*self.HERE, "--accept-outbox")
        self.send(*self.HERE, "--lot", "1")
        (self.job / "link").symlink_to("outbox.sqlite")
        with open(self.job / ".outbox.sqlite.lock") as lock:
            fcntl.flock(lock, fcntl.LOCK_SH)
            for name in ("outbox.sqlite", "link"):
                self.assertEqual(self.send("--set", f"mail.outbox={name}", "--out", other, status=2), [])
                self.assertIn("Another ekijo", self.done.stderr)
        self.assertEqual(self.send(*self.HERE, "--out", other), self.ADDRESSES[1:])
        self.assertEqual(self.send(*self.HERE), [])

    def test_a_place_that_is_not_there_is_not_made(self):
        (self.job / "link").symlink_to("unmounted/outbox.sqlite")
        for name, said in (("unmounted/outbox.sqlite", "unmounted"), ("link", "is gone"), ("out", "not an outbox")):
            self.assertEqual(self.send("--set", f"mail.outbox={name}", status=2), [])
            self.assertIn(said, self.done.stderr)
        self.assertFalse((self.job / "unmounted").exists())
