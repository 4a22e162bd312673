"""The man page and the bash completion say what --help says."""

import re
import subprocess
import unittest

from support.pdf import tool
from support.program import ENVIRONMENT, PROGRAM, ROOT, ekijo

COMMON = {"--set", "--lang", "--help", "--version"}


def options_in(help_text):
    """The options that a help text defines; they start a line, or follow a comma in such a line."""
    lines = [line.strip().split("  ")[0] for line in help_text.splitlines() if line.startswith("  --")]
    return set(re.findall(r"--[a-z-]+", " ".join(lines)))


def completed(*words):
    script = ('source "$0"; COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1)); '
              '_ekijo "$1" "${COMP_WORDS[-1]}" "${COMP_WORDS[-2]}"; echo "${COMPREPLY[@]}"')
    done = subprocess.run(["bash", "-c", script, ROOT / "pipeline/commands/completion.bash", PROGRAM, *words],
                          env={**ENVIRONMENT, "LC_ALL": "", "LANG": "ja_JP.UTF-8"}, capture_output=True, text=True, check=True)
    return set(done.stdout.split())


class Manual(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        commands = re.findall(r"^  ([a-z]+) ", ekijo("--help").stdout, re.M)
        cls.options = {command: options_in(ekijo(command, "--help").stdout) for command in commands}

    def test_both_languages_list_the_same_options(self):
        for command, options in self.options.items():
            self.assertEqual(options_in(ekijo(command, "--help", "--lang", "ja").stdout), options)

    def test_the_man_page_has_each_command_with_its_options(self):
        page = ROOT / "docs/ekijo.1"
        tool("groff", "-man", "-ww", "-z", page)
        found = {}
        for part in re.split(r"^\.S[HS] ", page.read_text().replace("\\-", "-"), flags=re.M):
            if name := re.match(r"ekijo[ -]([a-z]+)", part):
                found[name[1]] = set(re.findall(r"--[a-z-]+", part)) - COMMON
        scripts = {name: options_in(tool(ROOT / f"cron/{name}.sh", "--help").decode()) for name in ("nightly", "slurm")}
        self.assertEqual(found, {name: options - COMMON for name, options in {**self.options, **scripts}.items()})

    def test_completion_offers_commands_options_and_choices(self):
        self.assertEqual(completed(""), set(self.options))
        self.assertEqual(completed("m"), {"mail", "map", "merge"})
        self.assertEqual(completed("--"), COMMON)
        for command, options in self.options.items():
            self.assertEqual(completed(command, "job", "--"), options)
        self.assertEqual(completed("mail", "job", "--mark"), {"--mark-sent", "--mark-unsent"})
        self.assertEqual(completed("eval", "--format", ""), {"table", "json"})
        self.assertEqual(completed("run", "--lang", "j"), {"ja"})
        self.assertEqual(completed("run", ""), set())
