"""Measures the program against bare expat and stock libharu, and prints ratios of CPU time."""

import argparse
import os
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import NamedTuple

import generated

sys.path.insert(0, str(Path(__file__).resolve().parents[1]))
from support.site import write_site

CITY = Path(__file__).resolve().parents[3] / "shared/corpus/city"
FONT = "/usr/share/fonts/truetype/bizud-gothic/BIZUDPGothic-Regular.ttf"


class Cost(NamedTuple):
    cpu_s: float
    wall_s: float
    peak_mb: float


class Bench:
    def __init__(self, build: Path, scratch: Path, rounds: int) -> None:
        self.build, self.scratch, self.rounds = build, scratch, rounds
        self.job = CITY if CITY.is_dir() else scratch / "generated"
        self.env = dict(os.environ)
        if not self.job.is_dir():
            generated.write_borings(self.job, 700)
            # Files just written are not remembered between runs, so the program is shown a later date.
            self.env.update(LD_PRELOAD=str(build.resolve() / "tests/preload/fake_clock.so"),
                            CLOCK_DATE_S=str(int(time.time()) + 3600), CLOCK_STEP_US="0")
        self.files = sorted(self.job.iterdir())

    def yardstick(self, *arguments: object) -> float:
        return float(subprocess.check_output([self.build / "tests/bench/yardsticks", *map(str, arguments)]))

    def run(self, job: Path, *arguments: str, afresh: bool = True) -> Cost:
        out = self.scratch / "out"
        if afresh:
            shutil.rmtree(out, ignore_errors=True)
        start = time.monotonic()
        with subprocess.Popen([self.build / "ekijo", "run", job, "--out", out, *arguments], env=self.env,
                              stdout=subprocess.DEVNULL) as run:
            _, status, usage = os.wait4(run.pid, 0)
        if status != 0:
            raise SystemExit(f"the run failed with status {status}")
        return Cost(usage.ru_utime + usage.ru_stime, time.monotonic() - start, usage.ru_maxrss / 1024)

    def round(self) -> dict[str, float]:
        lots = len(self.files)
        expat_s, haru_s = self.yardstick("expat", *self.files), self.yardstick("haru", FONT)
        bare = self.run(self.job, "--no-pdf", "--jobs", "1")
        two = self.run(self.job, "--jobs", "2")
        one = self.run(self.job, "--jobs", "1")
        again = self.run(self.job, "--jobs", "1", afresh=False)
        return {"bare expat, ms a file": 1000 * expat_s,
                "stock libharu, ms a document": 1000 * haru_s,
                "run --no-pdf, ms a lot": 1000 * bare.cpu_s / lots,
                "  as times bare expat (target: at most 4)": bare.cpu_s / lots / expat_s,
                "run, ms a lot": 1000 * one.cpu_s / lots,
                "  lots for one stock document (target: at least 8)": haru_s / (one.cpu_s / lots),
                "two workers against one, by the clock (target: at least 1.8)": one.wall_s / two.wall_s,
                "rerun, % of the full run (target: at most 2)": 100 * again.cpu_s / one.cpu_s}

    def compare(self) -> None:
        print(f"{len(self.files)} borings ({self.job.name}), median of {self.rounds} rounds")
        rounds = [self.round() for _ in range(self.rounds)]
        for name in rounds[0]:
            report(name, statistics.median(each[name] for each in rounds))

    def site(self) -> None:
        """The work on a whole site is the CPU time of a run, less that of one whose lots may not be a site."""
        per_lot = {}
        for count in (250, 1000, 2000):
            job = self.scratch / f"site{count}"
            write_site(job, count)
            cpu_s = statistics.median(self.run(job, "--no-pdf").cpu_s - self.run(job, "--no-pdf", "--set", "site.max_lots=0").cpu_s
                                      for _ in range(3))
            per_lot[count] = cpu_s / count
            report(f"site work for {count:,} lots, s" + (" (target: under 5)" if count == 1000 else ""), cpu_s)
        report("  time a lot at 2,000, as times that at 250 (target: about 1)", per_lot[2000] / per_lot[250])

    def listed_job(self, count: int) -> Path:
        """A lot list, with a file of its own for every lot."""
        job = self.scratch / f"job{count}"
        job.mkdir()
        with open(job / "lots.csv", "w") as lots:
            lots.write("lot_id,owner,address,email,landform,footprint_m2\n")
            for number in range(count):
                lots.write(f"L{number},所有者 {number},見本町 {number} 番地,lot{number}@example.com,三角州,{50 + number % 40}\n")
                (job / f"L{number}.xml").symlink_to(self.files[number % len(self.files)])
        return job

    def scale(self, *arguments: str) -> None:
        per_lot = {}
        for count in (10_000, 100_000):
            cost = self.run(self.listed_job(count), *arguments)
            per_lot[count] = cost.cpu_s / count
            report(f"{count:,} lots {arguments[0] if arguments else 'with PDFs'}, ms a lot", 1000 * per_lot[count])
            report("  peak memory, MB (target: under 300)", cost.peak_mb)
            report("  seconds by the clock", cost.wall_s)
        report("change in time a lot, % (target: within 15)", 100 * (per_lot[100_000] / per_lot[10_000] - 1))


def report(name: str, value: float) -> None:
    print(f"{name:<64}{value:9.2f}", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("build", type=Path)
    parser.add_argument("--rounds", type=int, default=5)
    parser.add_argument("--scale", choices=("none", "no-pdf", "pdf"), default="no-pdf",
                        help="how to run 10,000 and 100,000 lots; pdf needs about 20 GB under TMPDIR")
    parser.add_argument("--no-site", action="store_true", help="leave out the subdivisions of 250 to 2,000 lots")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory(prefix="ekijo-bench-") as scratch:
        bench = Bench(options.build.resolve(), Path(scratch), options.rounds)
        if options.rounds > 0:
            bench.compare()
        if not options.no_site:
            bench.site()
        if options.scale != "none":
            bench.scale(*(["--no-pdf"] if options.scale == "no-pdf" else []))


if __name__ == "__main__":
    main()
