"""The rows of the benchmark for sprints in order. By themselves: backlog_rows.py SPRINTFIT FOLDER."""

from concurrent.futures import ProcessPoolExecutor
from itertools import groupby
from multiprocessing import get_context
from statistics import median
from typing import Any

import backlog_model
from backlogs import FAMILIES, backlog
from measure import SPRINTFIT, Command, is_valid, peak_bytes, report, save, seconds

# The search was tuned on lower seeds.
FIRST_SEED, EACH, EACH_BESIDE_PEER = 10_000, 200, 15
VALUES = {"out": 0, "late": 1, "in": 2}


def score_of(result: Any) -> list[int]:
    return [VALUES[item["outcome"]] for item in result["items"]]


def returns(result: Any) -> int:
    """How often somebody goes back to an event after other work. A meeting in between does not count."""
    work = sorted((it for it in result["planned"] if len(it["people"]) == 1), key=lambda it: it["people"])
    runs = [event for event, _ in groupby(it["id"] for it in work)]
    return len(runs) - len(set(runs))


def is_proven_past_the_cut(result: Any) -> bool:
    return next((bool(item["proven"]) for item in result["items"] if item["outcome"] == "out"), result["proven"])


def by_family() -> None:
    for family in FAMILIES:
        cases = [backlog(FIRST_SEED + n, family) for n in range(EACH)]
        results = [report(case) for case in cases]
        times = [seconds([SPRINTFIT, "plan", save(case)], rounds=1)[0] for case in cases]
        events = sum(len({it["id"] for it in result["planned"]}) for result in results)
        print(f"In order, {family}: proven in {sum(result['proven'] for result in results)} of {EACH}")
        print(f"  proven past the first left-out item in {sum(map(is_proven_past_the_cut, results))}")
        print(f"  {median(times) * 1e3:.1f} ms at the median, {max(times):.1f} s at most")
        print(f"  valid in {sum(map(is_valid, cases))}; {100 * sum(map(returns, results)) / events:.1f} returns in 100")


def beside_cp_sat() -> None:
    cases = [backlog(FIRST_SEED + n, family) for family in FAMILIES for n in range(EACH_BESIDE_PEER)]
    with ProcessPoolExecutor(1, get_context("spawn")) as pool:
        scores, proofs, theirs = zip(*pool.map(backlog_model.cp_sat, cases), strict=True)
    results = [report(case) for case in cases]
    ours = [seconds([SPRINTFIT, "plan", save(case)], rounds=5)[0] for case in cases]
    proven = [
        [value for value, item in zip(score_of(it), it["items"], strict=True) if item["proven"]] for it in results
    ]
    print(f"In order beside CP-SAT: {median(ours) * 1e3:.1f} ms, CP-SAT {median(theirs):.2f} s")
    print(f"  {median(their / our for our, their in zip(ours, theirs, strict=True)):.0f}x faster at the median")
    print(f"  proven in {sum(it['proven'] for it in results)} of {len(cases)}, by CP-SAT in {sum(proofs)}")
    print(f"  the same score in {sum(score_of(it) == score for it, score in zip(results, scores, strict=True))}")
    print(f"  a proof beaten: {sum(score[: len(our)] > our for our, score in zip(proven, scores, strict=True))}")


def at_scale() -> None:
    for family in FAMILIES:
        for seed in range(FIRST_SEED, FIRST_SEED + 3):
            large = backlog(seed, family, people=50, events=600)
            command: Command = [SPRINTFIT, "plan", save(large)]
            result = report(large)
            print(f"50 people, {family}: {seconds(command, rounds=1)[0]:.1f} s, {peak_bytes(command) / 1e6:.0f} MB")
            print(f"  {sum(item['proven'] for item in result['items'])} of {len(result['items'])} items proven")
            print(f"  past the first left-out item: {is_proven_past_the_cut(result)}; valid: {is_valid(large)}")


def run() -> None:
    by_family()
    beside_cp_sat()
    at_scale()


if __name__ == "__main__":
    run()
