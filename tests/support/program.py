"""Runs the built program on job folders that a test makes."""

import csv
import hashlib
import json
import os
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ.get("EKIJO_BUILD", ROOT / "build"))
PROGRAM = BUILD / "ekijo"
SANITIZED = BUILD.name == "sanitize"
SHARED = ROOT.parent / "shared"
EXAMPLE = ROOT / "data/example"

# A sanitizer's report and a missing word both end in a status that no test expects.
ENVIRONMENT = {"PATH": os.environ["PATH"], "LC_ALL": "C.UTF-8", "SOURCE_DATE_EPOCH": "1780000000",
               "G_DEBUG": "fatal-criticals", "G_SLICE": "always-malloc", "ASAN_OPTIONS": "exitcode=99",
               "UBSAN_OPTIONS": "exitcode=99:print_stacktrace=1"}

needs_shared = unittest.skipUnless((SHARED / "corpus").is_dir(), "../shared is absent")


def ekijo(*arguments, status=0, env=None, **options):
    """Runs the program and checks its exit status, which may be a tuple of those allowed."""
    done = subprocess.run([PROGRAM, *map(str, arguments)], capture_output=True, text=True, errors="replace",
                          env={**ENVIRONMENT, **(env or {})}, timeout=1200, **options)
    allowed = status if isinstance(status, tuple) else (status,)
    assert done.returncode in allowed, f"{arguments}: status {done.returncode}\n{done.stderr[-4000:]}"
    return done


def evaluate(path, *arguments):
    return json.loads(ekijo("eval", path, "--format", "json", *arguments).stdout)


def read_csv(path):
    with open(path, encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


class JobTest(unittest.TestCase):
    """A test with an empty job folder, `self.job`, inside a scratch folder, `self.scratch`."""

    maxDiff = None

    def setUp(self):
        self.scratch = Path(self.enterContext(tempfile.TemporaryDirectory(prefix="ekijo-")))
        self.job = self.scratch / "job"
        self.out = self.job / "out"
        self.job.mkdir()

    def write(self, name, content, encoding="utf-8"):
        path = self.job / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content if isinstance(content, bytes) else content.encode(encoding))
        return path

    def copy_example(self):
        shutil.copytree(EXAMPLE, self.job, dirs_exist_ok=True, ignore=shutil.ignore_patterns("out"))

    def run_job(self, *arguments, status=0, **options):
        """Runs the job and returns its summary by lot id."""
        self.done = ekijo("run", self.job, *arguments, status=status, **options)
        return self.summary()

    def summary(self):
        return {row["lot_id"]: row for row in read_csv(self.out / "summary.csv")}

    def problems(self, code=None):
        return [row for row in read_csv(self.out / "problems.csv") if code in (None, row["code"])]

    def show(self, lot, *arguments):
        return json.loads(ekijo("show", self.job, lot, "--format", "json", *arguments).stdout)


def outputs_of(out):
    """The digest of every file that a run made for people, by its path."""
    return {str(path.relative_to(out)): hashlib.sha256(path.read_bytes()).hexdigest() for path in out.rglob("*")
            if path.is_file() and ".sqlite" not in path.name and not path.name.endswith(".lock")}
