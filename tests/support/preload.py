"""Kills the program at a chosen call, or gives it a fake clock, through the libraries of tests/preload/."""

import signal
import tempfile
import time
from pathlib import Path
from subprocess import CompletedProcess

from support.program import BUILD, ENVIRONMENT, ekijo


def preloading(name: str, env: dict[str, str]) -> dict[str, str]:
    """`env` with one more library, ahead of any that it has."""
    library = BUILD / f"tests/preload/{name}.so"
    assert library.exists(), f"{library} is missing: run `make programs`"
    return {**env, "LD_PRELOAD": f"{library} {env.get('LD_PRELOAD', '')}",
            "ASAN_OPTIONS": ENVIRONMENT["ASAN_OPTIONS"] + ":verify_asan_link_order=0"}


def clock(date_s: int | None = None, step_s: float = 0, pauses: Path = Path("/dev/null")) -> dict[str, str]:
    """An environment in which a pause takes no time, and is recorded in `pauses`.

    The date is an hour ahead unless given, so that no input is too young to be remembered between runs."""
    return preloading("fake_clock", {"CLOCK_DATE_S": str(date_s or int(time.time()) + 3600),
                                     "CLOCK_STEP_US": str(round(step_s * 1e6)), "CLOCK_RECORD": str(pauses)})


def paused_s(pauses: Path) -> float:
    """How long a program under clock() has paused so far."""
    return sum(map(int, pauses.read_text().split())) / 1e6 if pauses.exists() else 0.0


def killed(*arguments: object, call: str, path: str = "*", count: int = 1, number: int = signal.SIGKILL,
           env: dict[str, str] | None = None) -> CompletedProcess[str]:
    """Runs the program, and signals it just before its `count`th `call` on a file that matches `path`.

    Fails unless that call was reached, and the program died of SIGKILL or stopped cleanly on another signal."""
    with tempfile.TemporaryDirectory(prefix="ekijo-") as folder:
        record = Path(folder, "reached")
        choice = {"KILL_CALL": call, "KILL_PATH": path, "KILL_COUNT": str(count), "KILL_SIGNAL": str(int(number)),
                  "KILL_RECORD": str(record)}
        done = ekijo(*arguments, status=(0, 1, 2, -number), env=preloading("kill_at", {**(env or {}), **choice}))
        assert record.is_symlink(), f"{call} {count} on {path} was never reached\n{done.stderr}"
    assert done.returncode == (-number if number == signal.SIGKILL else 2), f"status {done.returncode}\n{done.stderr}"
    return done
