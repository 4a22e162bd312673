"""A real SMTP server on loopback that can be told to misbehave, and a job whose mail goes to it."""

import asyncio
import base64
import email
import email.policy
import functools
import logging
import re
import shutil
import sqlite3
import ssl
import subprocess
import sys
import tempfile
import threading
import warnings
from collections import namedtuple
from contextlib import closing
from pathlib import Path

from support.program import EXAMPLE, JobTest, ekijo

sys.path.append("/usr/lib/python3/dist-packages")  # Debian's aiosmtpd, for a Python that is not Debian's
from aiosmtpd.smtp import SMTP, AuthResult

logging.getLogger("mail.log").disabled = True

USER, PASSWORD = "office", "s3cret word"
Received = namedtuple("Received", "sender recipients raw message secure login")


def parse(raw):
    return email.message_from_bytes(raw, policy=email.policy.SMTP)


@functools.cache
def certificate(address):
    """A self-signed certificate for an IP address: its folder, which lasts as long as the tests."""
    folder = tempfile.TemporaryDirectory(prefix="ekijo-tls-")
    subprocess.run(["openssl", "req", "-x509", "-newkey", "ec", "-pkeyopt", "ec_paramgen_curve:prime256v1", "-nodes",
                    "-subj", "/CN=test", "-addext", f"subjectAltName=IP:{address}", "-days", "2",
                    "-keyout", "key.pem", "-out", "cert.pem"], cwd=folder.name, check=True, capture_output=True)
    return folder


class Session(SMTP):
    line_length_limit = 12288  # RFC 4954, for a login

    async def push(self, status):
        greeting = isinstance(status, str) and status.startswith("220 test.example")
        await super().push(self.event_handler.script.get("greeting", status) if greeting else status)

    async def scripted(self, verb, usual, argument):
        server = self.event_handler
        server.commands.append(verb)
        reply = server.reply_to(verb, f"{argument} {self.envelope.rcpt_tos}")
        if reply == "close":
            self.transport.close()
        else:
            await (self.push(reply) if reply else usual(argument))

    async def smtp_STARTTLS(self, argument):
        await self.scripted("STARTTLS", super().smtp_STARTTLS, argument)

    async def smtp_AUTH(self, argument):
        await self.scripted("AUTH", super().smtp_AUTH, argument)

    async def smtp_MAIL(self, argument):
        await self.scripted("MAIL", super().smtp_MAIL, argument)

    async def smtp_RCPT(self, argument):
        await self.scripted("RCPT", super().smtp_RCPT, argument)

    async def smtp_DATA(self, argument):
        await self.scripted("DATA", super().smtp_DATA, argument)


class Server:
    """`script` maps "greeting", a verb or "dot" (the end of a message) to a reply, "close" or "silent"; with
    `victim`, only for that recipient. `received` holds every whole message, whatever the reply to it was.
    Each of the `tokens` is good for so many logins; `mechanisms` are those offered."""

    def __init__(self, tls="starttls", auth=True, certified="127.0.0.1"):
        self.script, self.victim, self.offers_auth = {}, "", auth
        self.received, self.commands, self.stalled = [], [], threading.Event()
        self.certificate = Path(certificate(certified).name) / "cert.pem"
        self.context = ssl.create_default_context(ssl.Purpose.CLIENT_AUTH)
        self.context.load_cert_chain(self.certificate, self.certificate.with_name("key.pem"))
        self.tls, self.names, self.mechanisms = tls, [], "LOGIN PLAIN"
        self.tokens, self.token_refusal = {}, "535 5.7.3 Authentication unsuccessful for {token}"

    def session(self):
        # AUTH is offered in clear too, so that only the client keeps its password safe.
        return Session(self, hostname="test.example", tls_context=self.context if self.tls == "starttls" else None,
                       auth_require_tls=False, authenticator=self.authenticate)

    async def serve(self, ready):
        self.loop, self.closing = asyncio.get_running_loop(), asyncio.Event()
        async with await self.loop.create_server(self.session, "127.0.0.1", 0,
                                                 ssl=self.context if self.tls == "smtps" else None) as listener:
            self.url = f"{'smtps' if self.tls == 'smtps' else 'smtp'}://127.0.0.1:{listener.sockets[0].getsockname()[1]}"
            ready.set()
            await self.closing.wait()

    def __enter__(self):
        warnings.filterwarnings("ignore", module="aiosmtpd")
        ready = threading.Event()
        self.thread = threading.Thread(target=lambda: asyncio.run(self.serve(ready)), daemon=True)
        self.thread.start()
        assert ready.wait(600)
        return self

    def __exit__(self, *_):
        self.loop.call_soon_threadsafe(self.closing.set)
        self.thread.join()

    def reply_to(self, step, recipients):
        return self.script.get(step) if self.victim in recipients else None

    def authenticate(self, _server, _session, _envelope, _mechanism, given):
        good = given.password == PASSWORD.encode()
        refusal = f"535 {given.password.decode()} is wrong"  # a careless server's echo
        return AuthResult(success=good, handled=False, message=None if good else refusal, auth_data=given.login.decode())

    async def handle_EHLO(self, _server, session, _envelope, hostname, lines):
        session.host_name = hostname
        self.names.append(hostname)
        return [f"250-AUTH {self.mechanisms}" if "AUTH" in line else line for line in lines if self.offers_auth or "AUTH" not in line]

    async def take_token(self, server, form):
        user, token = re.fullmatch(form, (await server.challenge_auth("")).decode()).groups()
        self.tokens[token] = self.tokens.get(token, 0) - 1
        if self.tokens[token] >= 0:
            return AuthResult(success=True, auth_data=user)
        refusal = self.token_refusal.replace("{token}", token)
        if refusal.startswith("{"):  # Google's way
            refusal = "334 " + base64.b64encode(refusal.encode()).decode()
        return AuthResult(success=False, handled=False, message=refusal)

    async def auth_XOAUTH2(self, server, _arguments):
        return await self.take_token(server, "user=(.*)\1auth=Bearer (.*)\1\1")

    async def auth_OAUTHBEARER(self, server, _arguments):
        return await self.take_token(server, "(?s)n,a=(.*?),\1.*auth=Bearer (.*)\1\1")  # RFC 7628

    async def handle_DATA(self, server, session, envelope):
        raw = envelope.original_content
        secure = server.transport.get_extra_info("ssl_object") is not None
        self.received.append(Received(envelope.mail_from, envelope.rcpt_tos, raw, parse(raw), secure, session.auth_data))
        reply = self.reply_to("dot", str(envelope.rcpt_tos))
        if reply == "close":
            server.transport.close()
        if reply in ("close", "silent"):
            self.stalled.set()
            await self.closing.wait()
        return reply or "250 queued"


class ServerTest(JobTest):
    """An empty job, and `self.server` for its mail."""

    def setUp(self):
        super().setUp()
        self.server = self.enterContext(Server())

    def server_settings(self):
        return ["--set", f"mail.url={self.server.url}", "--set", f"mail.ca_file={self.server.certificate}"]

    def mail(self, *arguments, status=0, password=PASSWORD, env=None):
        self.done = ekijo("mail", self.job, *self.server_settings(), *arguments, status=status,
                          env={"EKIJO_MAIL_PASSWORD": password, **(env or {})})
        return self.done.stdout

    def send(self, *arguments, **options):
        """Sends, and returns the recipients of the whole messages that reached the server."""
        before = len(self.server.received)
        self.mail("--send", *arguments, **options)
        return [address for received in self.server.received[before:] for address in received.recipients]

    def outbox_line(self):
        return ekijo("status", self.job).stdout.splitlines()[-1]

    def waiting(self):
        """The lots that the last `mail` left waiting, each with the lines of its changes."""
        found = re.findall(r"^waiting +(\S+) → .*\n((?: +.*\n)*)", self.done.stdout, re.M)
        return {lot: [line.strip() for line in lines.splitlines()] for lot, lines in found}


class MailTest(ServerTest):
    """A job of three lots, of ranks C, B1 and A, that has been run."""

    HEADER = "lot_id,owner,email,boring,water_depth_m,address"
    LOTS = {"1": "山田 太郎,one@example.jp,B-1.csv,,見本町1番", "2": "鈴木 花子,two@example.jp,B-2.csv,,",
            "3": ",three@example.jp,B-3.csv,,"}
    WETTER = {"2": "鈴木 花子,two@example.jp,B-2.csv,0.2,"}
    ADDRESSES = ["one@example.jp", "two@example.jp", "three@example.jp"]

    def setUp(self):
        super().setUp()
        shutil.copytree(EXAMPLE / "borings", self.job, dirs_exist_ok=True)
        self.write("ekijo.ini", "[report]\ncompany = 見本地盤\n[mail]\nfrom = office@example.jp\nper_minute = 60000\n")
        self.list_lots()
        self.run_job()

    def list_lots(self, changes=None):
        rows = [f"{lot},{row}" for lot, row in {**self.LOTS, **(changes or {})}.items() if row]
        self.write("lots.csv", "\n".join([self.HEADER, *rows, ""]))

    def forget_the_mail(self):
        (self.out / "outbox.sqlite").unlink(missing_ok=True)
        self.mail("--accept-outbox")

    def upgrade(self):
        """Makes the letters so far those of another build of the program."""
        with closing(sqlite3.connect(self.out / "outbox.sqlite")) as outbox, outbox:
            outbox.execute("UPDATE attempts SET build = 'older', agreeing_build = 'old'")
