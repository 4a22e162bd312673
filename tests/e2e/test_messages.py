"""The manual's list of messages, the templates and the sources name the same codes."""

import re
import unittest

from support.messages import ROOT, messages, page


class Messages(unittest.TestCase):
    def test_the_manual_is_current(self):
        self.assertTrue((ROOT / "docs/messages.md").read_text(encoding="utf-8") == page(), "run `make messages`")

    def test_every_code_has_its_words_and_its_use(self):
        source = "".join(path.read_text(encoding="utf-8") for folder in ("base", "pipeline", "report") for path in (ROOT / folder).rglob("*.c"))
        raised = set(re.findall(r'(?:problem_error|problem_warning|table_refuse)\([^";]*?,\s*"(\w+)"', source))
        self.assertGreater(len(raised), 100)
        # Where the code is a variable, the first text is a placeholder's name.
        self.assertEqual(raised - set(messages()) - {"column", "count", "name", "value"}, set())
        self.assertEqual([code for code in messages() if f'"{code}"' not in source], [])
