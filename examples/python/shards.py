"""Deals tests out to runners once, so that past runs, each with its own tests, would have ended soonest.

    shards.py [RUNNERS JUNIT.xml...]
"""

import sys
from pathlib import Path
from xml.etree import ElementTree

import pandas as pd
import reductio as rd

runners = int(sys.argv[1]) if len(sys.argv) > 1 else 3
files = sys.argv[2:] or sorted(map(str, (Path(__file__).parents[1] / "data/junit").glob("*.xml")))

runs = pd.DataFrame(
    (file, f"{case.get('classname')}.{case.get('name')}", float(case.get("time", 0)))
    for file in files
    for case in ElementTree.parse(file).iter("testcase")
).set_axis(["scenario", "test", "seconds"], axis="columns")

answer = rd.solve(rd.read(rd.Allocation, runs, machines=runners, spelling="exact"), time_limit=10)
for runner, tests in answer.to_frame().groupby("machine")["job"]:
    print(runner, *tests)
print(f"A run takes {answer.value / len(files):.1f} s on average. No split gets below {answer.bound / len(files):.1f} s.")

assert len(answer.assignment) == runs["test"].nunique() and answer.bound <= answer.value
