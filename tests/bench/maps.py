"""Times `ekijo map` on 10,000 and on 100,000 invented borings, ten to the square kilometre."""

import argparse
import math
import os
import random
import statistics
import subprocess
import tempfile
from pathlib import Path


def write_town(folder: Path, count: int) -> None:
    """The sand is loose and dense in waves of a few kilometres."""
    folder.mkdir()
    chance = random.Random(1)
    side_km = math.sqrt(count / 10)
    for number in range(count):
        north_km, east_km = chance.uniform(0, side_km), chance.uniform(0, side_km)
        usual_n = 14 + 10 * math.sin(north_km) * math.cos(east_km)
        tests = "".join(f"{depth},{max(1, round(chance.gauss(usual_n + depth, 3)))},砂\n" for depth in range(1, 21))
        (folder / f"{number}.csv").write_text(
            f"測点,B-{number}\n緯度,{36 + north_km / 111:.6f}\n経度,{139 + east_km / 90:.6f}\n"
            f"地下水位,{chance.uniform(1, 4):.1f}\n深度,N値,土質名\n{tests}", encoding="utf-8")


def map_cost(program: Path, job: Path) -> tuple[float, float]:
    """Seconds of CPU time, and peak MB."""
    with subprocess.Popen([program, "map", job], stdout=subprocess.DEVNULL) as child:
        _, status, usage = os.wait4(child.pid, 0)
    if status != 0:
        raise SystemExit(f"the map failed with status {status}")
    return usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("build", type=Path)
    parser.add_argument("--keep", type=Path, help="a folder to leave the jobs in")
    options = parser.parse_args()
    program = options.build.resolve() / "ekijo"
    with tempfile.TemporaryDirectory(prefix="ekijo-bench-") as scratch:
        for count in (10_000, 100_000):
            job = Path(options.keep or scratch) / f"town{count}"
            write_town(job, count)
            subprocess.run([program, "run", job, "--no-pdf"], stdout=subprocess.DEVNULL, check=True)
            cpu_s, peak_mb = map(statistics.median, zip(*(map_cost(program, job) for _ in range(5))))
            sizes = ", ".join(f"{name} {(job / 'out/map' / name).stat().st_size / 1e6:.1f} MB"
                              for name in ("hazard.pdf", "hazard.geojson", "data.js"))
            print(f"{count:,} borings: {cpu_s:.2f} s, {1e6 * cpu_s / count:.0f} µs a boring, {peak_mb:.0f} MB; {sizes}", flush=True)


if __name__ == "__main__":
    main()
