"""Runs test suites against one build and prints their total.

    run.py BUILD SUITE...     SUITE is unit, e2e, corpus or install
    run.py --total FILE...    adds up the counts that earlier runs left in BUILD
"""

import os
import subprocess
import sys
import unittest
from collections import Counter
from pathlib import Path

TESTS = Path(__file__).resolve().parent
OUTCOMES = ("passed", "failed", "skipped")


def run_unit(build: Path) -> Counter[str]:
    counts: Counter[str] = Counter()
    for source in sorted(TESTS.glob("unit/test_*.c")):
        done = subprocess.run([build / "tests/unit" / source.stem, "--tap"], cwd=TESTS.parent, text=True,
                              errors="replace", stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
        for line in done.stdout.splitlines():
            if line.startswith("ok "):
                counts["skipped" if "# SKIP" in line else "passed"] += 1
        if done.returncode != 0:
            counts["failed"] += 1
            print(f"FAIL: {source.name}\n{done.stdout}")
    return counts


def run_python(suite: str) -> Counter[str]:
    tests = unittest.defaultTestLoader.discover(str(TESTS / suite), top_level_dir=str(TESTS))
    result = unittest.TextTestRunner().run(tests)
    failed = len({getattr(test, "test_case", test).id() for test, _ in result.failures + result.errors})
    skipped = len(result.skipped)
    return Counter(passed=max(0, result.testsRun - failed - skipped), failed=failed, skipped=skipped)


def main(first: str, *rest: str) -> int:
    counts: Counter[str] = Counter()
    if first == "--total":
        for name in rest:
            counts.update(dict(zip(OUTCOMES, map(int, Path(name).read_text().split()))))
    else:
        build = Path(first).resolve()
        os.environ["EKIJO_BUILD"] = str(build)
        for suite in rest:
            found = run_unit(build) if suite == "unit" else run_python(suite)
            (build / f"{suite}.counts").write_text(" ".join(str(found[outcome]) for outcome in OUTCOMES))
            counts.update(found)
    print(", ".join(f"{counts[outcome]} {outcome}" for outcome in OUTCOMES))
    return 1 if counts["failed"] else 0


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
