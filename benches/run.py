"""The command line's rows of the benchmark: run.py SPRINTFIT FOLDER [DATA]."""

import os
import re
import subprocess
import sys
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context
from pathlib import Path
from statistics import median

import backlog_rows
import forecasts
import learning
import peers
import ruled
import sprints
import team_rows
from measure import FOLDER, SPRINTFIT, Command, is_valid, peak_bytes, plan, save, seconds
from sprints import Sprint


def at_scale() -> None:
    big, tenth, _ = (save(sprints.large(events), events) for events in (1_000_000, 100_000, 10_000))
    for path in (big, tenth):
        subprocess.run([SPRINTFIT, "plan", path, "-o", path.with_suffix(".out")], check=True)
    plans: list[Command] = [[SPRINTFIT, "plan", path] for path in (big, tenth)]
    checks: list[Command] = [[SPRINTFIT, "check", path, path.with_suffix(".out")] for path in (big, tenth)]
    sort, plan_big, plan_tenth, check_big, check_tenth = seconds(["sort", "--parallel=1", big], *plans, *checks)
    size, peak = big.stat().st_size, peak_bytes(plans[0])
    print(f"1,000,000 events: {plan_big:.3f} s, sort {sort:.3f} s: {plan_big / sort:.2f}x")
    print(f"  memory {peak / 1e6:.0f} MB, file {size / 1e6:.1f} MB: {peak / size:.1f}x")
    print(f"  beside a tenth: plan {plan_big / plan_tenth:.1f}x, check {check_big / check_tenth:.1f}x")


def race(title: str, cases: list[Sprint], peer: Callable[[Sprint], peers.Result]) -> None:
    # OR-Tools carries its own HiGHS, which clashes with highspy's, so each peer gets a process.
    with ProcessPoolExecutor(1, get_context("spawn")) as pool:
        scores, theirs = zip(*pool.map(peer, cases), strict=True)
    ours = [seconds([SPRINTFIT, "plan", save(case)])[0] for case in cases]
    same = sum(plan(case) == (score, True) for case, score in zip(cases, scores, strict=True))
    whole = sum(sum(score) == len(case.tasks) for case, score in zip(cases, scores, strict=True))
    ratios = [their / our for their, our in zip(theirs, ours, strict=True)]
    print(f"{title}: {median(ours) * 1e3:.1f} ms, {peer.__name__} {median(theirs):.3f} s")
    print(f"  {median(ratios):.0f}x faster at the median, {min(ratios):.1f}x at the least")
    print(f"  same score, proven, in {same} of {len(cases)}; everything planned in {whole}")


def shares() -> None:
    proven = sum(plan(sprints.team(seed))[1] for seed in range(3000))
    print(f"Sprints in minutes proven: {proven} of 3000")
    cases = [sprints.busy(seed, days=10, step=60, priorities=5) for seed in range(1000)]
    best = [plan(case)[0] for case in cases]
    for name, best_fit in (("First fit", False), ("Best fit", True)):
        reached = sum(peers.greedy(case, best_fit) == score for case, score in zip(cases, best, strict=True))
        print(f"{name} reaches the best score in {reached} of {len(cases)}")


def with_rules() -> None:
    cases = [ruled.team(ruled.FIRST_SEED + seed, family) for family in ruled.FAMILIES for seed in range(10)]
    with ProcessPoolExecutor(1, get_context("spawn")) as pool:
        theirs = list(pool.map(ruled.cp_sat, cases))
    ours = [plan(case) for case in cases]
    times = [seconds([SPRINTFIT, "plan", save(case)], rounds=1)[0] for case in cases]
    pairs = list(zip(ours, theirs, strict=True))
    ratios = [their[2] / our for their, our in zip(theirs, times, strict=True)]
    print(f"With rules: {median(times) * 1e3:.0f} ms, CP-SAT {median(their[2] for their in theirs):.2f} s")
    print(f"  {median(ratios):.0f}x faster at the median; the longest took {max(times):.1f} s")
    print(f"  as good in {sum(our[0] >= their[0] for our, their in pairs)} of {len(cases)}")
    print(f"  proven in {sum(our[1] for our in ours)}, by CP-SAT in {sum(their[1] for their in theirs)}")
    print(f"  proven by us, yet beaten: {sum(our[1] and our[0] < their[0] for our, their in pairs)}")
    print(f"  proven by CP-SAT, yet beaten: {sum(their[1] and their[0] < our[0] for our, their in pairs)}")

    more = [ruled.team(ruled.FIRST_SEED + seed, family) for family in ruled.FAMILIES for seed in range(10, 60)]
    plans = [plan(case) for case in more]
    reached = sum(ruled.greedy(case) >= score for case, (score, _) in zip(more, plans, strict=True))
    print(f"  of {len(more)} more, proven in {sum(proven for _, proven in plans)}; greedy is as good in {reached}")
    unproven = [(case, score) for case, (score, proven) in zip(more, plans, strict=True) if not proven]
    with ProcessPoolExecutor(1, get_context("spawn")) as pool:
        beaten = sum(pool.submit(ruled.cp_sat, case).result()[0] > score for case, score in unproven)
    longest = max((seconds([SPRINTFIT, "plan", save(case)], rounds=1)[0] for case, _ in unproven), default=0)
    print(f"  of the {len(unproven)} unproven, CP-SAT beats {beaten}; the longest took {longest:.1f} s")
    print(f"  valid in {sum(map(is_valid, cases + more))} of all {len(cases + more)}")

    for family in ruled.FAMILIES:
        large = ruled.team(ruled.FIRST_SEED, family, days=100, events=500)
        command: Command = [SPRINTFIT, "plan", save(large)]
        print(f"  500 events, {family}: {seconds(command, rounds=1)[0]:.1f} s, {peak_bytes(command) / 1e6:.0f} MB")
        print(f"    {plan(large)[0]} beside greedy's {ruled.greedy(large)}; valid: {is_valid(large)}")


def line_balancing(folder: Path) -> None:
    paths, shorter = sorted(folder.glob("*.in")), FOLDER / "shorter.txt"
    whole = proven = 0
    for path in paths:
        whole += sum(plan(path)[0]) == len(re.findall(r"^T\w+ ", path.read_text(), re.MULTILINE))
        shorter.write_text(re.sub(r"(?m)^\d+$", lambda days: str(int(days[0]) - 1), path.read_text(), count=1))
        proven += plan(shorter)[1]
    print(f"Line balancing: all planned in {whole} of {len(paths)}; with a day fewer, {proven} proven")


if __name__ == "__main__":
    os.environ["LC_ALL"] = "C"
    at_scale()
    long_sprints = [sprints.busy(seed, days=60, step=60, priorities=5) for seed in range(5)]
    race("Whole hours, 60 days", long_sprints, peers.cp_sat_assignment)
    race("Minutes, 5 to 20 days", [sprints.team(seed) for seed in range(48)], peers.cp_sat_arc_flow)
    if len(sys.argv) > 3:
        race("Bin packing", sprints.bin_packing(Path(sys.argv[3], "binpack1.txt")), peers.highs_arc_flow)
        line_balancing(Path(sys.argv[3], "salbp1"))
    shares()
    with_rules()
    team_rows.run()
    backlog_rows.run()
    learning.run()
    forecasts.run()
