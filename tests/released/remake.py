"""Writes job.tar.xz and names.json again, with the released program.

    python3 tests/released/remake.py PROGRAM
"""

import json
import re
import sys
import tarfile
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[1]))
from support import program, services
from support.program import ekijo
from support.released import ADDRESS, BY_POSITION, DATA, DATABASES, ReleasedJob, flags_of_commands


def edit_lots(job: ReleasedJob, old: str, new: str) -> None:
    text = (job.job / "lots.csv").read_text(encoding="utf-8")
    assert old in text
    job.write("lots.csv", text.replace(old, new))


def make_job(job: ReleasedJob) -> None:
    """Leaves the outbox as README.md describes it."""
    job.copy_example()
    with open(job.job / "ekijo.ini", "a", encoding="utf-8") as file:
        file.write("\n[mail]\nfrom = office@example.jp\nper_minute = 60000\n")
    with open(job.job / "lots.csv", "a", encoding="utf-8") as file:
        file.write(f"E-1,{ADDRESS},e1@example.com\nE-2,,,{BY_POSITION[0]},{BY_POSITION[1]}\nE-3,,,,,borings/absent.csv\n")
    services.URL_SETTINGS.remove("hazard")  # the released program has no such service
    job.fetch(lot_maps="no")
    assert job.run_job(status=1)["E-1"]["source"] == "KuniJiban/77.xml"
    for lot, script in (("A-2", {"RCPT": "550 nobody"}), ("A-3", {"RCPT": "450 later"}), ("A-4", {"dot": "close"})):
        job.server.script = script
        job.send("--lot", lot, status=1)
    job.server.script = {}
    job.send(*(f"--lot={lot}" for lot in ("A-1", "A-5", "B-1", "B-3", "C-1", "C-2", "D-1", "E-1")))
    edit_lots(job, "borings/B-4.csv", "borings/B-1.csv")
    edit_lots(job, "140.401085,,", "140.401085,borings/B-2.csv,")
    job.run_job(status=1)
    assert job.send("--lot", "B-3") == ["b3@example.com"]


def pack_job(job: ReleasedJob) -> None:
    inputs = [path for path in job.job.rglob("*") if path.is_file() and job.out not in path.parents]
    assert not list(job.out.glob("*-wal"))
    with tarfile.open(DATA / "job.tar.xz", "w:xz") as archive:
        for path in [*sorted(inputs), *(job.out / name for name in DATABASES)]:
            assert not any(str(folder).encode() in path.read_bytes() for folder in (job.scratch, program.PROGRAM.parent))
            member = tarfile.TarInfo(str(path.relative_to(job.job)))
            member.size = path.stat().st_size
            with open(path, "rb") as file:
                archive.addfile(member, file)


def find_settings(job: ReleasedJob) -> dict[str, list[str]]:
    """Each setting with its choices, or the ends of its range, as the program names them when it refuses a value.
    The keys are the texts in the program that it does not refuse as unknown."""
    texts = re.findall(rb"[a-z_]+\.(?:NAME\.)?[a-z0-9_]+(?=\0)", program.PROGRAM.read_bytes())
    settings = {}
    for key in sorted({text.decode().replace("NAME", "own") for text in texts}):
        said = ekijo("eval", job.job / "borings/B-1.csv", "--set", f"{key}=?", status=(0, 2)).stderr
        if ends := re.search(r"from ([\d.]+) to (\d+(?:\.\d+)?)", said):
            settings[key] = list(ends.groups())
        elif choices := re.search(r"\w+(\|\w+)+", said):
            settings[key] = choices[0].split("|")
        elif not said or key == "report.logo":
            settings[key] = [""]
        for value in settings.get(key, []):
            job.run_with_setting(key, value)
    return settings


def main(path: str) -> None:
    program.PROGRAM = Path(path).resolve()
    job = ReleasedJob()
    job.setUp()
    try:
        make_job(job)
        pack_job(job)
        ekijo("map", job.job)
        names = {"flags": flags_of_commands(), "settings": find_settings(job), "columns": job.columns(), "fields": job.fields()}
    finally:
        job.doCleanups()
    parts = (f'"{part}": {{\n' + ",\n".join(f' "{name}": {json.dumps(values)}' for name, values in items.items()) + "\n}"
             for part, items in names.items())
    (DATA / "names.json").write_text("{" + ",\n".join(parts) + "}\n", encoding="utf-8")


if __name__ == "__main__":
    main(*sys.argv[1:])
