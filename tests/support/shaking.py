"""The chances of shaking that a job's lots have, as `check --explain` tells them."""

import re

from support.program import ekijo
from support.services import CHANCES

OSAKA, TOKYO, KOCHI = (0.9, 0.73, 0.3, 0.04), (1, 0.93, 0.48, 0.09), (0.92, 0.82, 0.76, 0.55)
KEYS = ("p30_i45", "p30_i50", "p30_i55", "p30_i60")
SOURCES = {"Lot list": "row", "J-SHIS hazard map, supplied with the job": "jshis_file", "J-SHIS hazard map": "jshis_api",
           "Settings of the job": "settings"}


def cells(figures):
    return ",".join(map(str, figures))


def settings(figures):
    return "[hazard]\n" + "".join(f"{key} = {value}\n" for key, value in zip(KEYS, figures))


def hazard_file(rows):
    """J-SHIS's CSV for (code, figures) pairs, with its 18 other columns."""
    others = [f"T{years}_P{chance:02}_{kind}" for years, chance in ((30, 3), (30, 6), (50, 2), (50, 5), (50, 10), (50, 39))
              for kind in ("SI", "BV", "SV")]
    rest = ", 6.100000e+00" * len(others)
    return f"# VER. = 1.0\n#\n# DATE = 2024-07-19\n# CODE, {', '.join([*CHANCES, *others])}\n" + "".join(
        f"{code}, {', '.join(f'{value:e}' for value in figures)}{rest}\n" for code, figures in rows)


def checked(job, status=0):
    """The (figures, source) of each lot that has some, and the lines of the problems that are not about surveys."""
    said = ekijo("check", job, "--explain", status=status).stdout
    found = re.findall(r"lot (\S+): 30-year chances of shaking (.*) \((.*)\)$", said, re.M)
    return ({lot: (tuple(map(float, figures.split(","))), SOURCES[source]) for lot, figures, source in found},
            re.findall(r"^(?:error|warning) \[(?!no_survey).*", said, re.M))
