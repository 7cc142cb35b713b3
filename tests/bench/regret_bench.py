"""What the default `solve` loses against the best single chain, on one thread.

The default gets a limit, and each chain a third of it. The chains are the smallest to each solver
within three reductions. An instance is listed if the default ends with a worse value or bound, takes
over three times as long for a proof, or ends more than 0.3 s late.

DATA has `optima.tsv` (file, problem, format) and the folders of `FOLDERS`. More instances, such as
those that `instances_bench` saves, are named PROBLEM.ANYTHING.json.
"""

import argparse
import csv
import json
import math
import os
import subprocess
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any

Answer = dict[str, Any]
Case = tuple[str, ...]

# Published instances without a known optimum: a pattern, then the problem and its flags.
FOLDERS: list[Case] = [
    ("gset/*", "max-cut"),
    ("biqmac/*", "max-cut"),
    ("cnf/*.cnf", "sat"),
    ("cnf/*.wcnf", "max-sat"),
    ("pcmax/*", "mm"),
    ("vbp/class*", "vector-scheduling", "--machines", "20"),
    ("hgr/ibm01.hgr", "sm2"),
    ("hgr/ibm01.hgr", "mm", "--machines", "4"),
    ("baskets/groceries.csv", "sm2"),
    ("baskets/groceries.csv", "sm", "--machines", "4"),
    ("baskets/groceries.csv", "mm", "--machines", "4"),
    ("baskets/*.dat", "sm2"),
    ("baskets/BMS2*", "sm2"),
    ("baskets/northwind*", "allocation", "--machines", "2"),
    ("orders/online*", "allocation", "--machines", "4"),
]
PROVEN = ("optimal", "infeasible", "yes", "no")
# Proofs that take less than this are as good as instant.
INSTANT = 0.05


def cases(data: Path, more: list[Path]) -> Iterator[Case]:
    with (data / "optima.tsv").open() as table:
        for row in csv.DictReader(table, delimiter="\t"):
            yield row["problem"], str(data / row["file"])
    for pattern, problem, *flags in FOLDERS:
        for path in sorted(data.glob(pattern)):
            yield problem, str(path), *flags
    for path in more:
        yield path.name.split(".")[0], str(path)


def ask(command: str, *arguments: object) -> Answer | None:
    """Nothing if the command refuses or hangs."""
    call = [command, *map(str, arguments), "--json", "--threads", "1"]
    try:
        done = subprocess.run(call, capture_output=True, text=True, timeout=60, check=False)
    except subprocess.TimeoutExpired:
        return None
    if not done.stdout:
        return None
    answer = json.loads(done.stdout)
    return {key: answer.get(key) for key in ("status", "value", "bound", "seconds", "routes")}


def run_chains(command: str, case: Case, limit: float) -> dict[str, Answer]:
    plan = ask(command, "plan", *case, "--all")
    routes = [route for route in plan["routes"] if route["name"].count(",") <= 3] if plan else []
    routes.sort(key=lambda route: (route["name"].count(","), route["entries"]))
    answers: dict[str, Answer] = {}
    ends = set()
    for route in routes:
        *steps, solver = route["name"].split(",")
        end = (steps[-1].split("-to-")[-1] if steps else "", solver)
        if (end in ends and len(steps) > 1) or (steps and solver == "brute-force"):
            continue
        ends.add(end)
        if answer := ask(command, "solve", *case, "--via", route["name"], "--time-limit", limit):
            answers[route["name"]] = answer
            # After a proof, only a quicker one is of interest.
            if answer["status"] in PROVEN:
                limit = min(limit, answer["seconds"])
            if limit < INSTANT / 10:
                break
    return answers


def loss(ours: float | None, best: float, sign: int) -> float:
    """As a share of the best, where `sign` makes less better."""
    return math.inf if ours is None else sign * (ours - best) / max(abs(best), 1e-9)


def regrets(ours: Answer, chains: dict[str, Answer], limit: float) -> list[tuple[float, str]]:
    """Each way in which the default falls short, with the loss in value or bound."""
    found = []
    gaps = (
        one["value"] - one["bound"]
        for one in (ours, *chains.values())
        if one["status"] == "feasible" and one["bound"] is not None
    )
    sense = -1 if next(gaps, 1) < 0 else 1
    for key, sign in (("value", sense), ("bound", -sense)):
        losses = [
            (loss(ours[key], one[key], sign), name)
            for name, one in chains.items()
            if one[key] is not None and ours["status"] not in PROVEN
        ]
        worst, name = max(losses, default=(0, ""))
        if worst > 0:
            found.append((worst, f"{key} {ours[key]}, but {chains[name][key]} by {name}"))
    proofs = [(one["seconds"], name) for name, one in chains.items() if one["status"] in PROVEN]
    seconds, name = min(proofs, default=(math.inf, ""))
    if proofs and ours["status"] not in PROVEN:
        found.append((0 if found else math.inf, f"no proof, but {seconds:.3f} s by {name}"))
    elif ours["seconds"] > max(3 * seconds, INSTANT):
        found.append((0, f"slow: {ours['seconds']:.3f} s, but {seconds:.3f} s by {name}"))
    if ours["seconds"] > limit + 0.3:
        found.append((0, f"late: {ours['seconds']:.2f} s"))
    return found


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("command")
    parser.add_argument("more", type=Path, nargs="*")
    parser.add_argument("--limit", type=float, default=1.5)
    parser.add_argument("--only", default="", help="a part of the problem's or the file's name")
    parser.add_argument("--chains", type=Path, help="a file that keeps the chains' results")
    parser.add_argument("--beside", help="another build; lists where its default does better")
    given = parser.parse_args()
    kept = json.loads(given.chains.read_text()) if given.chains and given.chains.exists() else {}

    def measure(case: Case) -> list[tuple[float, str]] | None:
        label = " ".join((case[0], Path(case[1]).name, *case[2:]))
        key = f"{label} {given.limit}"
        run = ("solve", *case, "--time-limit", given.limit)
        ours = ask(given.command, *run)
        if ours and ours["status"] in PROVEN and ours["seconds"] < INSTANT:
            return []
        if key not in kept:
            kept[key] = run_chains(given.command, case, given.limit / 3)
        if not (ours or kept[key]):
            return None
        found = regrets(ours, kept[key], given.limit) if ours else [(math.inf, "no answer")]
        if given.beside and ours:
            if f"{key} beside" not in kept:
                kept[f"{key} beside"] = ask(given.beside, *run)
            other = kept[f"{key} beside"]
            for share, text in regrets(ours, {"it": other}, math.inf) if other else []:
                print(f"  beside {given.beside}, {label}: {text} ({share:.2%})")
        for share, text in found:
            print(f"{label}: {text}" + (f" ({share:.2%})" if share else ""), flush=True)
        return found

    chosen = [case for case in cases(given.data, given.more) if given.only in " ".join(case)]
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        results = [found for found in pool.map(measure, chosen) if found is not None]
    if given.chains:
        given.chains.write_text(json.dumps(kept))
    losses = [max((share for share, _ in found), default=0) for found in results]
    slow, late = (
        sum(text.startswith(kind) for found in results for _, text in found)
        for kind in ("slow", "late")
    )
    print(
        f"{len(results)} instances: {losses.count(0)} as good in value and bound, "
        f"{sum(share > 0.02 for share in losses)} over 2% worse, {slow} slow proofs, {late} late"
    )


if __name__ == "__main__":
    main()
