"""`make install` and `make deb` from a fresh clone. Each result must work once the clone is gone.

Nothing is installed on the machine: the package is unpacked into a scratch folder."""

import os
import re
import shutil
import subprocess
import tarfile
from pathlib import Path

from support import pdf
from support.program import ROOT, JobTest, read_csv

JOBS = os.cpu_count()


class Installing(JobTest):
    def call(self, *command, cwd=None, **variables):
        done = subprocess.run(command, cwd=cwd or self.scratch, capture_output=True, text=True,
                              env={"PATH": "/usr/bin:/bin", "HOME": self.scratch, "LC_ALL": "C.UTF-8", **variables})
        self.assertEqual(done.returncode, 0, f"{command}\n{done.stdout[-3000:]}{done.stderr[-3000:]}")
        return done.stdout

    def setUp(self):
        """Commits the working tree to a repository of its own, so that uncommitted work is tested too."""
        super().setUp()
        self.origin, self.clone = self.scratch / "origin", self.scratch / "clone"
        shutil.copytree(ROOT, self.origin, ignore=shutil.ignore_patterns(".git", "build"))
        self.call("git", "config", "--global", "user.name", "Test O'Builder")
        self.call("git", "config", "--global", "user.email", "builder@example.com")
        for command in (["init"], ["add", "."], ["commit", "-m", "Snapshot"]):
            self.call("git", *command, cwd=self.origin)
        self.call("git", "clone", self.origin.as_uri(), self.clone)

    def check_without_the_clone(self, prefix):
        shutil.rmtree(self.origin)
        shutil.rmtree(self.clone)
        shutil.copytree(prefix / "share/ekijo/data/example", self.job, dirs_exist_ok=True)
        self.call("env", "-i", prefix / "bin/ekijo-nightly", "--no-fetch", self.job)
        self.assertEqual(list(self.summary()), [row["区画番号"] for row in read_csv(self.job / "lots.csv")])
        self.assertIn("可能性が高い地盤です", pdf.pages(self.out / "reports/A-1.pdf")[0])
        self.assertTrue(list(self.out.glob("map/**/leaflet*.js")))
        self.assertIn("Usage:", self.call(prefix / "bin/ekijo-slurm", "--help"))
        for pattern in ("man/man1/ekijo.1*", "man/man1/ekijo-nightly.1*", "bash-completion/completions/ekijo",
                        "doc/ekijo/docs/mail.md", "ekijo/cron/ekijo@.timer", "ekijo/cron/shard.sbatch"):
            self.assertEqual([path.exists() for path in (prefix / "share").glob(pattern)], [True], pattern)

    def owners_of(self, path):
        return set(re.findall(r"^[^:\s]+", self.call("dpkg", "-S", f"*/{Path(path).name}"), re.M))

    def test_make_install_and_uninstall(self):
        stage, prefix = self.scratch / "stage", self.scratch / "my prefix"
        staged = stage / "usr/local"
        self.call("make", f"-j{JOBS}", "install", "CFLAGS=-O0", f"PREFIX={prefix}", cwd=self.clone)
        self.call("sh", "-c", f"umask 077 && make install DESTDIR={stage}", cwd=self.clone)
        self.assertEqual({path.relative_to(staged) for path in staged.rglob("*")},
                         {path.relative_to(prefix) for path in prefix.rglob("*")})
        self.assertEqual([path for path in staged.rglob("*") if not path.stat().st_mode & 0o004], [])
        (staged / "bin/other").touch()
        self.call("make", "uninstall", f"DESTDIR={stage}", cwd=self.clone)
        self.assertEqual([path.name for path in stage.rglob("*") if not path.is_dir()], ["other"])
        self.check_without_the_clone(prefix)

    def test_make_dist_and_deb(self):
        (self.clone / "data/example/private.csv").touch()
        self.call("make", "deb", cwd=self.clone, DEB_BUILD_OPTIONS=f"noopt parallel={JOBS}")
        (tarball,), (package,) = self.clone.glob("build/*.tar.gz"), self.clone.glob("build/*.deb")
        with tarfile.open(tarball) as archive:
            self.assertEqual({member.name.split("/", 1)[1] for member in archive if member.isfile()},
                             set(self.call("git", "ls-files", "-z", cwd=self.clone).split("\0")[:-1]))
        root = self.scratch / "root"
        self.call("dpkg-deb", "--extract", package, root)
        fields = dict(re.findall(r"^(\w+): (.*)", self.call("dpkg-deb", "--field", package), re.M))
        program = root / "usr/bin/ekijo"
        self.assertEqual(fields["Maintainer"], "Test O'Builder <builder@example.com>")
        self.assertEqual(f"ekijo {fields['Version']}\n", self.call(program, "--version"))

        libraries = re.findall(r"NEEDED +(\S+)", self.call("objdump", "-p", program))
        fonts = re.findall(r"/usr/share/fonts/[\w/.-]+", program.read_bytes().decode("latin-1"))
        self.assertTrue(libraries and fonts)
        depends = {item.split()[0] for item in fields["Depends"].split(", ")}
        self.assertEqual([name for name in libraries + fonts if not self.owners_of(name) & depends], [])
        self.assertIn("ca-certificates", depends)
        self.assertIn("Inst ekijo ", self.call("apt-get", "install", "--simulate", "--reinstall", package))
        self.check_without_the_clone(root / "usr")
