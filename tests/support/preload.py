"""Kills or halts the program at a chosen call, or gives it a fake clock, through the libraries of tests/preload/."""

import os
import signal
import subprocess
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from subprocess import CompletedProcess

from support.program import BUILD, ENVIRONMENT, PROGRAM, ekijo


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


def signalling(call: str, path: str, count: int, number: int, record: Path, env: dict[str, str] | None) -> dict[str, str]:
    return preloading("kill_at", {**(env or {}), "KILL_CALL": call, "KILL_PATH": path, "KILL_COUNT": str(count),
                                  "KILL_SIGNAL": str(int(number)), "KILL_RECORD": str(record)})


def halted(*arguments: object, meanwhile: Callable[[], object], call: str, path: str = "*", count: int = 1,
           env: dict[str, str] | None = None) -> CompletedProcess[str] | None:
    """Runs the program to its end, but halts it for `meanwhile` just before its `count`th `call` on a file that matches `path`.

    None if it made no such call."""
    with tempfile.TemporaryDirectory(prefix="ekijo-") as folder:
        record, said = Path(folder, "reached"), Path(folder, "said")
        env = {**ENVIRONMENT, **signalling(call, path, count, signal.SIGSTOP, record, env)}
        with open(said, "w") as stream, subprocess.Popen([PROGRAM, *map(str, arguments)], env=env, stdout=stream, stderr=stream) as program:
            if os.waitid(os.P_PID, program.pid, os.WSTOPPED | os.WEXITED | os.WNOWAIT).si_code == os.CLD_STOPPED:
                try:
                    meanwhile()
                finally:
                    program.send_signal(signal.SIGCONT)
        assert program.returncode in (0, 1, 2), f"status {program.returncode}\n{said.read_text()}"
        return CompletedProcess(arguments, program.returncode, said.read_text()) if record.is_symlink() else None


def killed(*arguments: object, call: str, path: str = "*", count: int = 1, number: int = signal.SIGKILL,
           env: dict[str, str] | None = None) -> CompletedProcess[str]:
    """Runs the program, and signals it just before its `count`th `call` on a file that matches `path`.

    Fails unless that call was reached, and the program died of SIGKILL or stopped cleanly on another signal."""
    with tempfile.TemporaryDirectory(prefix="ekijo-") as folder:
        record = Path(folder, "reached")
        done = ekijo(*arguments, status=(0, 1, 2, -number), env=signalling(call, path, count, number, record, env))
        assert record.is_symlink(), f"{call} {count} on {path} was never reached\n{done.stderr}"
    assert done.returncode == (-number if number == signal.SIGKILL else 2), f"status {done.returncode}\n{done.stderr}"
    return done
