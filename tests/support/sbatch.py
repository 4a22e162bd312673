#!/usr/bin/env python3
"""Stands in for sbatch: runs the job at once from a copy of its script, array tasks last to first.

Submissions and their tasks' exit statuses go to $SPOOL/ID.json. The task $LOST_TASK never starts."""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

spool, arguments, options = Path(os.environ["SPOOL"]), sys.argv[1:], {}
while arguments[0].startswith("--"):
    key, _, value = arguments.pop(0).partition("=")
    options[key] = value
job = str(100 + len(list(spool.glob("*.json"))))
script = shutil.copyfile(arguments[0], spool / job)
script.chmod(0o700)

statuses = []
for task in map(str, range(int(options.get("--array", "1-1").removeprefix("1-")), 0, -1)):
    variables = {"SLURM_ARRAY_TASK_ID": task} if "--array" in options else {}
    if not variables or task != os.environ.get("LOST_TASK"):
        with open(options["--output"].replace("%A", job).replace("%j", job).replace("%a", task), "w") as log:
            statuses.append(subprocess.call([script, *arguments[1:]], env=os.environ | variables, stdout=log, stderr=log))
(spool / f"{job}.json").write_text(json.dumps({**options, "statuses": statuses}))
print(f"{job};cluster")
