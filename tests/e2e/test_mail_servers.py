"""The replies of real servers, whose fault each is, and OAuth2."""

import base64
import re
import socket

from support.released import query
from support.smtp import PASSWORD, AuthResult, MailTest, Server

GMAIL_LIMIT = ("550-5.4.5 Daily user sending quota exceeded. For more information on Gmail\r\n"
               "550-5.4.5 sending limits go to\r\n550 5.4.5 https://support.google.com/a/answer/166852 - gsmtp")
SENDERS_FAULTS = [
    ("DATA", GMAIL_LIMIT),
    ("RCPT", "504 5.5.2 <vm>: Helo command rejected: need fully-qualified hostname"),
    ("RCPT", "421 4.7.0 Try again later, closing connection."),
    ("RCPT", "421 closing"),
    ("RCPT", "450 4.2.1 Peak SMTP relay limit exceeded for customer."),
    ("RCPT", "450 4.1.8 <office@example.jp>: Domain not found"),
    ("RCPT", "501 5.1.7 Bad sender address syntax"),
    ("RCPT", "550 5.1.0 <office@example.jp>: Sender address rejected: User unknown"),
    ("RCPT", "554 5.7.1 <one@example.jp>: Relay access denied"),
    ("RCPT", "550 relay not permitted"),
    ("RCPT", "553 sorry, that domain isn't in my list of allowed rcpthosts (#5.7.1)"),
    ("RCPT", "550 Sender verify failed"),
    ("RCPT", "550-Verification failed for <office@example.jp>\r\n550-No such user\r\n550 Sender verify failed"),
    ("RCPT", "550 Daily sending quota exceeded"),
    ("RCPT", "550 Access denied - Invalid HELO name (See RFC2821 4.1.1.1)"),
    ("RCPT", "550 SMTP AUTH is required for message submission on port 587"),
    ("RCPT", "554 Your IP is listed on Spamhaus"),
    ("dot", "550 The from address does not match a verified Sender Identity."),
    ("RCPT", "530 Authentication required"),
    ("dot", "454 Throttling failure: Maximum sending rate exceeded."),
    ("dot", "432 4.3.2 Concurrent connections limit exceeded"),
    ("dot", "554 5.2.0 STOREDRV.Submission.Exception:SendAsDeniedException"),
    ("dot", "550 5.2.252 Sender throttled due to continuous send as denied errors."),
]
OWNERS_OWN = [
    ("550-5.1.1 The email account that you tried to reach\r\n550 5.1.1 does not exist.", "refused"),
    ("552 5.2.2 Mailbox full", "refused"),
    ("550 5.1.10 RecipientNotFound", "refused"),
    ("550 No such user at 5.4.5.1", "refused"),
    ("550 <helo@spamhaus.example>: User unknown", "refused"),
    ("550 5.7.1 No such user!", "refused"),
    ("550 5.4.1 Recipient address rejected: Access denied. AS(201806281)", "refused"),
    ("452 4.2.2 Over quota", "deferred"),
    ("450 4.7.1 <one@example.jp>: Recipient address rejected: Greylisted", "deferred"),
]
UNEXPLAINED = ["550 Administrative prohibition", "554 5.7.1 <one@example.jp>: Recipient address rejected: Access denied",
               "550 5.4.4 Unable to route", "552 5.3.4 Message too big"]


class Faults(MailTest):
    def test_the_senders_stop_the_round_and_blame_no_owner(self):
        for step, reply in SENDERS_FAULTS:
            with self.subTest(reply), Server() as self.server:
                self.forget_the_mail()
                self.server.script = {step: reply}
                self.send(status=2)
                self.assertEqual(self.server.commands.count("MAIL"), 1)
                whole = reply.replace("\r\n", " ")
                self.assertIn(f'on the sending side: "{whole}"', self.done.stderr)
                self.assertEqual(query(self.out / "outbox.sqlite", "SELECT state, reply FROM attempts"), [{"state": "deferred", "reply": whole}])
                self.server.script = {}
                self.assertCountEqual(self.send(), self.ADDRESSES)

    def test_an_owners_own_stop_nobody_else(self):
        for reply, fate in OWNERS_OWN:
            with self.subTest(reply):
                self.forget_the_mail()
                self.server.script, self.server.victim = {"RCPT": reply}, "one@"
                self.assertEqual(self.send(status=1), self.ADDRESSES[1:])
                self.assertRegex(self.done.stdout, f"^{fate} +1 → one@example.jp: " + re.escape(reply.replace("\r\n", " ")))

    def test_a_lot_that_always_stops_the_round_holds_up_the_others_only_once(self):
        self.server.script = {"RCPT": "550 5.7.26 Not allowed by policy"}
        for _ in range(3):
            self.send(status=2)
        self.assertEqual(self.server.commands.count("RCPT"), 3)
        self.server.victim = "one@"
        self.assertEqual([self.send(status=2) for _ in range(2)], [[], self.ADDRESSES[1:]])
        self.mail("--mark-sent", "1")
        self.assertEqual(self.send(), [])

    def test_an_unexplained_refusal_is_final_only_if_a_later_message_is_taken(self):
        for reply in UNEXPLAINED:
            with self.subTest(reply):
                self.forget_the_mail()
                self.server.script, self.server.victim = {"RCPT": reply}, ""
                self.assertEqual(self.send(status=1), [])
                self.assertIn("0 sent, 3 to try again, 0 refused", self.outbox_line())
                self.server.victim = "one@"
                self.assertEqual(self.send(status=1), self.ADDRESSES[1:])
                self.assertRegex(self.done.stdout, "(?m)^refused +1 .*took a later message")
                self.server.script = {}
                self.assertEqual(self.send(status=1), [])

    def test_a_quota_in_unknown_words_that_runs_out_in_the_round_blames_nobody(self):
        self.server.reply_to = lambda step, _: "550 上限です".encode() if step == "RCPT" and self.server.received else None
        self.assertEqual(self.send(status=1), self.ADDRESSES[:1])
        del self.server.reply_to
        self.assertEqual(self.send(), self.ADDRESSES[1:])

    def test_ten_unexplained_in_a_row_stop_the_round_and_stay_due(self):
        self.list_lots({f"x{i}": f",x{i}@example.jp,B-3.csv,," for i in range(9)})
        self.run_job()
        for reply in ("554 no", "451 slow down"):
            with self.subTest(reply), Server() as self.server:
                self.forget_the_mail()
                self.server.script = {"RCPT": reply}
                self.send(status=2)
                self.assertEqual(self.server.commands.count("RCPT"), 10)
                self.assertIn("10 messages in a row", self.done.stderr)
                self.server.script = {}
                self.assertEqual(len(self.send()), 12)

    def test_dead_addresses_are_refused_and_only_fifty_in_a_row_stop_the_round(self):
        self.list_lots({**{f"x{i}": f",dead{i}@example.jp,B-3.csv,," for i in range(62)}, "z": ",last@example.jp,B-3.csv,,"})
        self.run_job()
        self.server.script, self.server.victim = {"RCPT": "550 No such user"}, "dead"
        self.assertEqual(self.send(status=2), self.ADDRESSES)
        self.assertIn("50 messages in a row", self.done.stderr)
        self.assertEqual(self.send(status=1), ["last@example.jp"])
        self.assertIn("4 sent, 0 to try again, 62 refused", self.outbox_line())

    def test_a_reply_is_kept_in_japanese_and_without_control_characters(self):
        self.server.script = {"RCPT": "550 5.1.1 宛先不明\x1b[2J".encode() + b"\xff"}
        self.send("--lot", "1", status=1)
        self.assertIn("550 5.1.1 宛先不明 [2J\ufffd\n", self.done.stdout)

    def test_ehlo_gives_a_full_name_or_the_one_in_the_url(self):
        for lot, path in (("1", ""), ("2", "/")):
            self.send("--lot", lot, "--set", f"mail.url={self.server.url}{path}")
        (name,) = set(self.server.names)
        self.assertIn(name, ["example.jp", socket.gethostname()])
        self.assertIn(".", name)
        self.send("--set", f"mail.url={self.server.url}/desk.example.jp")
        self.assertEqual(self.server.names[-1], "desk.example.jp")


class Logins(MailTest):
    TOKEN = "eyJ0eXAi.first-Token_" + "x7Q" * 900
    FILE = ["--set", "mail.token_file=token"]

    def setUp(self):
        super().setUp()
        self.server.mechanisms, self.server.tokens = "CRAM-MD5 LOGIN PLAIN XOAUTH2", {self.TOKEN: 99}
        self.write("token", self.TOKEN + "\r\n").chmod(0o600)

    def by(self, command):
        return ["--set", f"mail.token_command={command}"]

    def assert_told_nowhere(self, *secrets):
        written = (self.done.stdout + self.done.stderr).encode() + b"".join(path.read_bytes() for path in self.out.rglob("*") if path.is_file())
        self.assertEqual([secret for secret in secrets if secret.encode() in written], [])

    def test_a_token_from_a_file_or_a_command_by_either_mechanism(self):
        self.send("--lot", "1", *self.FILE)
        self.send("--lot", "2", *self.by("cat token | tr -d '\\r'; cat token >&2"), "--set", "mail.user=desk@example.jp")
        self.assert_told_nowhere(self.TOKEN[:12])
        self.server.mechanisms = "PLAIN OAUTHBEARER"
        self.send(*self.FILE)
        self.assertEqual([(got.secure, got.login) for got in self.server.received],
                         [(True, "office@example.jp"), (True, "desk@example.jp"), (True, "office@example.jp")])

    def test_the_command_runs_when_a_message_is_due_and_again_when_its_token_expires(self):
        command = self.by("echo >>../calls; echo token-$(wc -l <../calls)")
        self.server.tokens = {"token-1": 2, "token-2": 1}
        self.mail(*command)
        self.assertEqual([self.send(*command), self.send(*command)], [self.ADDRESSES, []])
        self.assertEqual((self.scratch / "calls").read_text(), "\n\n")

    def test_a_refused_token_is_explained_and_not_shown(self):
        self.server.tokens = {}
        google = '{"status":"400","schemes":"Bearer","scope":"https://mail.google.com/"}'
        for refusal, said in (("535 5.7.3 Authentication unsuccessful for {token}", "535 5.7.3 Authentication unsuccessful for ***"),
                              (f"535 5.7.3 Bad {self.TOKEN[:30]}...", "535 5.7.3 Bad ***..."), (google, "334 " + google)):
            self.server.token_refusal, self.server.commands = refusal, []
            self.assertEqual(self.send(*self.FILE, status=2), [])
            self.assertIn(f'refused the token of office@example.jp: "{said}"', self.done.stderr)
            self.assertEqual(self.server.commands.count("AUTH"), 1)
            self.assert_told_nowhere(self.TOKEN[:12], self.TOKEN[-12:])

    def test_a_refused_password_is_explained_and_not_shown(self):
        self.server.mechanisms = "PLAIN"
        self.server.script = {"AUTH": "550-5.7.30 Basic authentication is not supported\r\n550 5.7.30 for Client Submission."}
        self.send(status=2)
        self.assertRegex(self.done.stderr, "Basic authentication is not supported 550 5.7.30 for Client.*mail.token_command")
        self.server.script = {}
        sent = base64.b64encode(f"\0office@example.jp\0{PASSWORD}".encode()).decode()
        self.server.authenticate = lambda *_: AuthResult(success=False, handled=False, message=f"535 5.7.8 {sent} is wrong")
        self.send(status=2)
        self.assertIn('"535 5.7.8 *** is wrong"', self.done.stderr)
        self.assert_told_nowhere(sent)

    def test_a_server_that_takes_only_the_other_kind_is_not_tried(self):
        for mechanisms, settings in (("LOGIN PLAIN", self.FILE), ("XOAUTH2", [])):
            self.server.mechanisms = mechanisms
            self.assertEqual(self.send(*settings, status=2), [])
            self.assertRegex(self.done.stderr, f"offers no login of the kind.*AUTH {mechanisms}")
        self.assertNotIn("AUTH", self.server.commands)

    def test_faulty_tokens_reach_no_server(self):
        self.write("open", self.TOKEN).chmod(0o644)
        for settings, said in ((self.by("cat token; cat token >&2; exit 3"), "failed (exit 3)"), (self.by("no-such-program"), "exit 127"),
                               (self.by("true"), "gave no token"), (self.by("echo Bearer $(cat token)"), "gave no token"),
                               (self.by("""echo '{"access_token":"'$(cat token)'"}'"""), "gave no token"),
                               ([*self.by("yes"), "--set", "mail.timeout_s=1"], "did not end within 1 s"),
                               (["--set", "mail.token_file=open"], "chmod 600"), (["--set", "mail.token_file=absent"], "absent"),
                               ([*self.FILE, *self.by("true")], "Keep one"), ([*self.FILE, "--set", "mail.tls=none"], "in clear")):
            self.send(*settings, status=2)
            self.assertIn(said, self.done.stderr)
            self.assert_told_nowhere(self.TOKEN[:12])
        self.assertEqual(self.server.names, [])
        self.assertEqual(self.outbox_line(), "Outbox: 0 sent, 0 to try again, 0 refused, 0 of unknown outcome")
