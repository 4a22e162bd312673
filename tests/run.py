"""Runs test suites against one build and prints their total.

    run.py BUILD SUITE...     SUITE is unit, e2e, corpus or install
    run.py --total FILE...    adds up the counts that earlier runs left in BUILD
"""

import io
import os
import subprocess
import sys
import unittest
from collections import Counter
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path
from typing import TextIO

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


def run_modules(suite: str, pattern: str, stream: TextIO) -> Counter[str]:
    tests = unittest.defaultTestLoader.discover(str(TESTS / suite), pattern, top_level_dir=str(TESTS))
    result = unittest.TextTestRunner(stream).run(tests)
    failed = len({getattr(test, "test_case", test).id() for test, _ in result.failures + result.errors})
    skipped = len(result.skipped)
    return Counter(passed=max(0, result.testsRun - failed - skipped), failed=failed, skipped=skipped)


def run_e2e_module(name: str) -> tuple[Counter[str], str]:
    output = io.StringIO()
    return run_modules("e2e", name, output), output.getvalue()


def run_e2e() -> Counter[str]:
    """One module on each core at a time. Every test has its own folder and ports."""
    counts: Counter[str] = Counter()
    names = sorted(path.name for path in TESTS.glob("e2e/test*.py"))
    with ProcessPoolExecutor(len(os.sched_getaffinity(0))) as pool:
        for name, (found, output) in zip(names, pool.map(run_e2e_module, names)):
            print(f"FAIL: {name}\n{output}" if found["failed"] else f"{name}: {output.splitlines()[-1]}", flush=True)
            counts.update(found)
    return counts


def run_suite(build: Path, suite: str) -> Counter[str]:
    if suite == "unit":
        return run_unit(build)
    return run_e2e() if suite == "e2e" else run_modules(suite, "test*.py", sys.stderr)


def main(first: str, *rest: str) -> int:
    counts: Counter[str] = Counter()
    if first == "--total":
        for name in rest:
            counts.update(dict(zip(OUTCOMES, map(int, Path(name).read_text().split()))))
    else:
        build = Path(first).resolve()
        os.environ["EKIJO_BUILD"] = str(build)
        for suite in rest:
            found = run_suite(build, suite)
            (build / f"{suite}.counts").write_text(" ".join(str(found[outcome]) for outcome in OUTCOMES))
            counts.update(found)
    print(", ".join(f"{counts[outcome]} {outcome}" for outcome in OUTCOMES))
    return 1 if counts["failed"] else 0


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
