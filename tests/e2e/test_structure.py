"""The layout that docs/development.md describes."""

import graphlib
import re
import subprocess
import unittest
from collections import Counter, defaultdict

from support.program import BUILD, ROOT

FOLDERS = ("calc", "base", "report", "pipeline")
FILES = [path.relative_to(ROOT) for folder in FOLDERS for path in (ROOT / folder).rglob("*.[ch]")]


class Structure(unittest.TestCase):
    def test_a_folder_includes_only_those_before_it(self):
        wrong = [(str(path), folder) for path in FILES
                 for folder in re.findall(r'#include "(\w+)/', (ROOT / path).read_text())
                 if FOLDERS.index(folder) > FOLDERS.index(path.parts[0])]
        self.assertEqual(wrong, [])

    def test_calc_includes_no_library_for_input_output_or_memory(self):
        headers = {header for path in FILES if path.parts[0] == "calc"
                   for header in re.findall(r"#include <(.+)\.h>", (ROOT / path).read_text())}
        self.assertIn("math", headers)
        self.assertEqual(headers - {"assert", "float", "limits", "math", "stdbool", "stddef", "stdint", "stdlib", "string"}, set())

    def test_no_two_modules_share_a_name(self):
        names = Counter(module.name for module in {path.with_suffix("") for path in FILES})
        self.assertEqual([name for name, count in names.items() if count > 1], [])

    def test_no_files_call_each_other_in_a_circle(self):
        objects = [path.with_suffix(".o") for path in FILES if path.suffix == ".c"]
        listing = subprocess.run(["nm", "-gAP", *objects], cwd=BUILD, capture_output=True, text=True, check=True).stdout
        home, uses = {}, defaultdict(set)
        for file, symbol, kind, *_ in map(str.split, listing.splitlines()):
            if kind == "U":
                uses[file].add(symbol)
            else:
                home[symbol] = file
        graph = {file: {home[symbol] for symbol in symbols if symbol in home} for file, symbols in uses.items()}
        order = list(graphlib.TopologicalSorter(graph).static_order())  # raises on a circle, and names it
        self.assertLess(order.index("base/arena.o:"), order.index("pipeline/main.o:"))
