"""What the outbox makes of each thing that a server can do, of a kill, and of the password."""

import base64
import signal
import sqlite3
import subprocess
from contextlib import closing

from support.preload import clock, killed, paused_s
from support.program import ENVIRONMENT, PROGRAM, ROOT, ekijo, read_csv
from support.smtp import PASSWORD, USER, MailTest, Server

# For each row of smtp-outcomes.csv: the server's make, its script, and what becomes of the message.
# "down" stops the round and leaves every message due.
OUTCOMES = {
    "accepts": ({}, {}, "sent"),
    "greeting 421": ({}, {"greeting": "421 busy"}, "down"),
    "greeting 554": ({}, {"greeting": "554 go away"}, "down"),
    "MAIL 451": ({}, {"MAIL": "451 later"}, "down"),
    "MAIL 550": ({}, {"MAIL": "550 not you"}, "down"),
    "RCPT 450": ({}, {"RCPT": "450 later"}, "deferred"),
    "RCPT 550": ({}, {"RCPT": "550 no such user"}, "refused"),
    "DATA 451": ({}, {"DATA": "451 later"}, "deferred"),
    "DATA 554": ({}, {"DATA": "554 no"}, "deferred"),
    "451 after the final dot": ({}, {"dot": "451 later"}, "deferred"),
    "552 after the final dot": ({}, {"dot": "552 too large"}, "deferred"),
    "554 after the final dot": ({}, {"dot": "554 no"}, "deferred"),
    "closes after the final dot": ({}, {"dot": "close"}, "unknown"),
    "silent after the final dot": ({}, {"dot": "silent"}, "unknown"),
    "AUTH 535": ({}, {"AUTH": "535 wrong"}, "down"),
    "AUTH 454": ({}, {"AUTH": "454 later"}, "down"),
    "credentials set but AUTH not offered": ({"auth": False}, {}, "sent"),
    "no STARTTLS and USE_SSL=ALL": ({"tls": None}, {}, "down"),
    "STARTTLS 454 and USE_SSL=ALL": ({}, {"STARTTLS": "454 later"}, "down"),
    "untrusted certificate": ({}, {}, "down"),
    "trusted certificate through CAINFO": ({}, {}, "sent"),
}
# These need two recipients in one message, or a password without required TLS: tests show that neither occurs.
RULED_OUT = ("one of two", "ALLLOWFAILS", "USE_SSL unset", "USE_SSL=TRY")


class Outcomes(MailTest):
    def test_every_measured_outcome(self):
        for row in read_csv(ROOT / "tests/data/smtp-outcomes.csv"):
            name = row["server_behaviour"]
            if not any(mark in name for mark in RULED_OUT):
                with self.subTest(name):
                    self.forget_the_mail()
                    self.check_outcome(row, *OUTCOMES[name])

    def send_until_timeout(self):
        """The timeout is libcurl's, on the real clock. One that ends before the server falls silent is doubled."""
        for timeout_s in (2 ** n for n in range(10)):
            self.forget_the_mail()
            self.mail("--send", "--lot", "1", "--set", f"mail.timeout_s={timeout_s}", status=(1, 2))
            if self.done.stdout.startswith("unknown") and self.server.stalled.is_set():
                break
        return self.server.received[-1].recipients

    def check_outcome(self, row, make, script, fate):
        settings = ["--set", "mail.ca_file="] if row["server_behaviour"] == "untrusted certificate" else []
        with Server(**make) as self.server:
            self.server.script = script
            if script.get("dot") == "silent":
                arrived = self.send_until_timeout()
            else:
                arrived = self.send("--lot", "1", *settings, status={"sent": 0, "down": 2}.get(fate, 1))
            self.assertEqual(arrived, ["one@example.jp"] if row["body_sent"].startswith("yes") else [])
            said = self.done.stderr if fate == "down" else self.done.stdout
            self.assertRegex(said, "could not be used|refused the login" if fate == "down" else f"^{fate} +1 → one@example.jp")
            if row["response_code"] >= "400":
                self.assertIn(row["response_code"], said)
        with Server() as self.server:
            again = self.send("--lot", "1", status=1 if fate in ("refused", "unknown") else 0)
            self.assertEqual(again, ["one@example.jp"] if fate in ("deferred", "down") else [])

    def test_a_line_that_breaks_before_the_message_is_tried_again(self):
        self.server.script, self.server.victim = {"DATA": "close"}, "two@"
        self.assertEqual(self.send(status=1), ["one@example.jp", "three@example.jp"])
        self.assertEqual(self.outbox_line(), "Outbox: 2 sent, 1 to try again, 0 refused, 0 of unknown outcome")
        self.server.script = {}
        self.assertEqual(self.send(), ["two@example.jp"])

    def test_a_refusal_is_final_until_a_person_lifts_it(self):
        self.server.script, self.server.victim = {"RCPT": "550 nobody here"}, "two@"
        self.assertEqual(self.send(status=1), ["one@example.jp", "three@example.jp"])
        self.server.script = {}
        self.assertEqual(self.send(status=1), [])
        self.assertRegex(self.done.stdout, "held +2 → two@example.jp: refused .*550 nobody here")
        self.assertEqual(self.outbox_line(), "Outbox: 2 sent, 0 to try again, 1 refused, 0 of unknown outcome")
        self.assertEqual(self.send("--mark-unsent", "2", status=2), [])
        self.mail("--mark-unsent", "1", "--mark-unsent", "9", "--mark-unsent", "2", status=1)
        self.assertEqual(self.done.stderr.count("has no message that was refused"), 2)
        self.assertEqual(self.send(), ["two@example.jp"])

    def test_the_rate_limit_spaces_the_messages(self):
        pauses = self.scratch / "pauses"
        self.assertEqual(self.send("--set", "mail.per_minute=4", env=clock(pauses=pauses)), self.ADDRESSES)
        self.assertEqual(paused_s(pauses), 2 * 15)


class Interrupted(MailTest):
    def start_sending(self):
        command = [PROGRAM, "mail", self.job, "--send", *self.server_settings()]
        process = self.enterContext(subprocess.Popen(command, env=ENVIRONMENT, stdout=subprocess.PIPE,
                                                     stderr=subprocess.PIPE, text=True))
        self.addCleanup(process.kill)
        return process

    def kill_in_second_message(self):
        self.server.script, self.server.victim = {"dot": "silent"}, "two@"
        process = self.start_sending()
        self.assertTrue(self.server.stalled.wait(300))
        self.assertIn("Another ekijo", ekijo("run", self.job, status=2).stderr)
        process.kill()
        process.wait()
        self.server.script = {}
        self.assertEqual(self.outbox_line(), "Outbox: 1 sent, 0 to try again, 0 refused, 1 of unknown outcome")
        self.assertEqual(self.send(status=1), ["three@example.jp"])
        self.assertIn(self.server.received[1].message["Message-ID"], self.done.stdout)

    def test_a_killed_message_that_arrived_is_never_sent_again(self):
        self.kill_in_second_message()
        self.mail("--mark-sent", "2")
        self.assertEqual(self.send(), [])
        self.assertEqual(self.outbox_line(), "Outbox: 3 sent, 0 to try again, 0 refused, 0 of unknown outcome")

    def test_a_killed_message_waits_even_for_a_new_result(self):
        self.kill_in_second_message()
        self.list_lots(self.WETTER)
        self.run_job()
        self.assertEqual(self.send(status=1), [])
        self.mail("--mark-unsent", "2")
        self.assertEqual(self.send(), ["two@example.jp"])

    def test_an_outbox_that_cannot_be_written_stops_the_mail(self):
        self.send("--lot", "1")
        for change, arrived in (("INSERT", []), ("UPDATE", ["two@example.jp"])):
            with closing(sqlite3.connect(self.out / "outbox.sqlite")) as outbox:
                outbox.execute(f"CREATE TRIGGER fault BEFORE {change} ON attempts BEGIN SELECT raise(FAIL, 'full'); END")
                self.assertEqual(self.send(status=2), arrived)
                outbox.execute("DROP TRIGGER fault")
        self.assertEqual(self.send(status=1), ["three@example.jp"])
        self.assertIn("2 → two@example.jp: unknown outcome", self.done.stdout)

    def test_sigterm_stops_between_messages(self):
        done = killed("mail", self.job, "--send", *self.server_settings(), call="g_usleep", number=signal.SIGTERM, env=clock())
        self.assertRegex(done.stdout, "^sent +1")
        self.assertEqual(self.send(), self.ADDRESSES[1:])


class Secrecy(MailTest):
    def test_the_login_goes_inside_tls(self):
        for lot, tls, settings, login in (("1", "starttls", ["--set", f"mail.user={USER}"], USER),
                                          ("2", "smtps", [], "office@example.jp")):
            with Server(tls) as self.server:
                self.send("--lot", lot, *settings)
                self.assertEqual([(got.secure, got.login) for got in self.server.received], [(True, login)])

    def test_a_certificate_for_another_host_is_refused(self):
        with Server(certified="127.0.0.2") as self.server:
            self.assertEqual(self.send(status=2), [])
            self.assertEqual(self.server.commands, ["STARTTLS"])

    def test_a_plain_relay_takes_no_password(self):
        with Server(None) as self.server:
            self.send("--set", "mail.tls=none", status=2)
            self.assertIn("would travel in clear", self.done.stderr)
            self.send(status=2)
            self.assertEqual(self.server.commands, [])
            self.assertEqual(self.send("--set", "mail.tls=none", password=""), self.ADDRESSES)

    def test_a_password_file_must_be_private(self):
        file = self.write("password", PASSWORD + "\r\n")
        file.chmod(0o644)
        self.assertEqual(self.send("--set", "mail.password_file=password", password="", status=2), [])
        self.assertIn("chmod 600", self.done.stderr)
        file.chmod(0o600)
        self.send("--set", "mail.password_file=password", password="")
        self.assertEqual([got.login for got in self.server.received], ["office@example.jp"] * 3)

    def test_faulty_settings_reach_no_server(self):
        host = self.server.url.removeprefix("smtp://")
        for setting, said in (("mail.url=", "mail.url is"), (f"mail.url=http://{host}", "mail.url is"),
                              (f"mail.url={host}", "mail.url is"), (f"mail.url=smtp://me:hush@{host}", "mail.url is"),
                              ("mail.from=", "mail.from is"), ("mail.from=a\nb <a@example.jp>", "mail.from is"),
                              ("mail.password=hush", "mail.password_file"), ("mail.user=me", "has no password")):
            self.send("--set", setting, password="", status=2)
            self.assertIn(said, self.done.stderr)
            self.assertNotIn("hush", self.done.stderr)
        self.assertIn("mail.url is missing", ekijo("mail", self.job, "--send", status=2).stderr)
        self.assertEqual(self.server.commands, [])

    def test_the_password_is_in_no_output(self):
        printed = ""
        for password, status in (("wrong-" + PASSWORD, 2), (PASSWORD, 0)):
            self.send("--eml", self.out / "eml", password=password, status=status)
            printed += self.done.stdout + self.done.stderr
        self.assertIn("535", printed)
        written = printed.encode() + b"".join(path.read_bytes() for path in self.out.rglob("*") if path.is_file())
        for secret in (PASSWORD.encode(), base64.b64encode(f"\0office@example.jp\0{PASSWORD}".encode())):
            self.assertFalse(secret in written)
