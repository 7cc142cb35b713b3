"""From a frame of order lines to the moves that help most."""

from pathlib import Path

import pandas as pd
import reductio as rd

DATA = Path(__file__).parents[1] / "data/warehouse"

lines = pd.read_csv(DATA / "lines.csv")
warehouse = rd.read(
    rd.Allocation, lines, machine_table=DATA / "zones.csv", pins=DATA / "pins.csv",
    start=pd.read_csv(DATA / "today.csv"), max_moves=4,
)
answer = rd.solve(warehouse, time_limit=10)
print(answer)
print(answer.work_list)
print(answer.loads.groupby("machine")["load"].sum())

assert answer.status == "optimal" and answer.assignment["ice cream"] == "Freezer"
assert answer.work_list["saving"].sum() == answer.figures["start_value"] - answer.value
