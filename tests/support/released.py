"""The job of tests/released/, and how a program's names are read off it. The test and the script that remakes its
data share this, so that both programs are looked at in the same way."""

import csv
import json
import re
import sqlite3
from collections import defaultdict
from contextlib import closing
from pathlib import Path
from typing import Any

from support.program import ROOT, ekijo
from support.services import FetchTest, boring_xml, feature, hit, mesh_code, square
from support.smtp import ServerTest

DATA = ROOT / "tests/released"
DATABASES = ("ekijo.sqlite", "outbox.sqlite", "geodata.sqlite")
DOCUMENTED_TABLES = ("lots", "results", "surveys", "problems", "runs", "verdicts", "verdict_changes")
BOOKKEEPING = {"fingerprint", "candidates", "report_bytes", "report_time", "report_crc32", "report_tiles", "signature",
               "log", "confidential", "credit"}

# Two lots that lie away from the others, and have only what the services give.
ADDRESS, BY_ADDRESS, BY_POSITION = "千葉県見本市見本町5-1-2", (35.7205, 140.4305), (35.7205, 140.4345)


def query(path: Path, sql: str, *values: Any) -> list[dict[str, Any]]:
    with closing(sqlite3.connect(path)) as database, database:
        database.row_factory = sqlite3.Row
        return [dict(row) for row in database.execute(sql, values)]


def flags_of_commands() -> dict[str, list[str]]:
    return {command: sorted(set(re.findall(r"(?:^  |^  --help, )(--[a-z-]+)", ekijo(command, "--help").stdout, re.M)))
            for command in re.findall(r"^  ([a-z]+) ", ekijo("--help").stdout, re.M)}


def add_fields(fields: dict[str, set[str]], path: str, value: Any) -> None:
    """Notes the type of each field under its path, as "show.layers[].top_m". A null has no type."""
    kinds = {dict: "object", list: "array", str: "text", bool: "flag", int: "number", float: "number"}
    fields[path].update([] if value is None else [kinds[type(value)]])
    if isinstance(value, list):
        for item in value:
            add_fields(fields, path + "[]", item)
    elif isinstance(value, dict) and not path.endswith(".workings"):  # these follow the design that was reached
        for key, item in value.items():
            add_fields(fields, f"{path}.{key}", item)


class ReleasedJob(FetchTest, ServerTest):
    def setUp(self) -> None:
        super().setUp()
        self.services.addresses[ADDRESS] = [hit("千葉県見本市見本町五丁目１番２号", *BY_ADDRESS)]
        self.services.cells[mesh_code(*BY_ADDRESS)] = 20
        self.services.layers["natural"] = [feature(square(*BY_POSITION), code=10701)]
        near = (BY_ADDRESS[0] + 0.0005, BY_ADDRESS[1])
        self.services.borings[77] = (*near, boring_xml(*near))

    def columns(self) -> dict[str, list[str]]:
        found = {}
        for name in ("summary.csv", "problems.csv"):
            with open(self.out / name, encoding="utf-8-sig", newline="") as file:
                found[name] = next(csv.reader(file))
        for table in DOCUMENTED_TABLES:
            rows = query(self.out / "ekijo.sqlite", "SELECT name FROM pragma_table_info(?)", table)
            found[table] = sorted({row["name"] for row in rows} - BOOKKEEPING)
        return found

    def fields(self) -> dict[str, list[str]]:
        """Of every JSON output of a job that has been run and mapped."""
        fields: dict[str, set[str]] = defaultdict(set)
        for name in ("lots.geojson", "map/hazard.geojson"):
            add_fields(fields, name, json.loads((self.out / name).read_text(encoding="utf-8")))
        for lot in self.summary():
            add_fields(fields, "show", json.loads(ekijo("show", self.job, lot, "--format", "json", status=(0, 1)).stdout))
        for file in ("borings/B-1.csv", "soundings/A-2.csv", "levels/A-5.csv"):
            for method in ("aij2019", "jra2017"):
                printed = ekijo("eval", self.job / file, "--format", "json", "--set", f"evaluation.method={method}").stdout
                add_fields(fields, "eval", json.loads(printed))
        return {path: sorted(kinds) for path, kinds in sorted(fields.items())}

    def run_with_setting(self, key: str, value: str) -> None:
        """Judges and prices one lot, with whatever else the setting needs to be valid."""
        others = {"drain.diameter_m": ["drain.min_pitch_m=1"],
                  "drain.min_pitch_m": ["drain.diameter_m=0.1", "drain.max_pitch_m=5"],
                  "drain.max_pitch_m": ["drain.diameter_m=0.1", "drain.min_pitch_m=0.2"]}.get(key, [])
        if key.startswith("scenario."):
            others = ["scenario.own.amax_gal=300"]
        job = self.scratch / "one-lot"
        job.mkdir(exist_ok=True)
        (job / "B-1.csv").write_bytes((self.job / "borings/B-1.csv").read_bytes())
        ekijo("run", job, "--no-pdf", *(f"--set={setting}" for setting in [*others, f"{key}={value}"]))
