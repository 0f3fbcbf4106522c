"""The rows of the benchmark for teams, and for agreed plans. By themselves: team_rows.py SPRINTFIT FOLDER."""

import subprocess
from concurrent.futures import ProcessPoolExecutor
from dataclasses import replace
from multiprocessing import get_context
from random import Random
from statistics import mean, median
from time import perf_counter
from typing import Any

import team_model
import teams
from campaign import is_within_bounds
from measure import FOLDER, SPRINTFIT, Command, is_valid, peak_bytes, plan, report, save, seconds
from ruled import FIRST_SEED, Gap
from teams import Busy, Places, TeamSprint

EACH, EACH_BESIDE_PEER = 40, 10


def score_of(result: Any) -> list[int]:
    return [level["planned"] for level in result["score"]]


def timed(sprint: TeamSprint) -> tuple[Any, float]:
    path, start = save(sprint), perf_counter()
    return report(path), perf_counter() - start


def by_family() -> None:
    for family in teams.FAMILIES:
        cases = [teams.team(FIRST_SEED + seed, family) for seed in range(EACH)]
        results, times = zip(*map(timed, cases), strict=True)
        reached = sum(teams.greedy(case) >= score_of(result) for case, result in zip(cases, results, strict=True))
        print(f"Teams, {family}: proven in {sum(result['proven'] for result in results)} of {EACH}")
        print(f"  {median(times):.2f} s at the median, {max(times):.1f} s at most; greedy is as good in {reached}")
        print(f"  valid in {sum(map(is_valid, cases))}")


def beside_cp_sat() -> None:
    cases = [teams.team(FIRST_SEED + seed, family) for family in teams.FAMILIES for seed in range(EACH_BESIDE_PEER)]
    with ProcessPoolExecutor(1, get_context("spawn")) as pool:
        theirs = list(pool.map(team_model.cp_sat, cases))
    ours = [timed(case) for case in cases]
    pairs = [(our, their[0]) for (our, _), their in zip(ours, theirs, strict=True)]
    both = [(our[1], their[2]) for our, their in zip(ours, theirs, strict=True) if our[0]["proven"] and their[1]]
    print(f"Teams beside CP-SAT: as good in {sum(score_of(our) >= their for our, their in pairs)} of {len(cases)}")
    print(f"  better in {sum(score_of(our) > their for our, their in pairs)}")
    print(f"  proven in {sum(our['proven'] for our, _ in ours)}, by CP-SAT in {sum(their[1] for their in theirs)}")
    print(
        f"  both prove {len(both)}: {median(it[0] for it in both):.3f} s, CP-SAT {median(it[1] for it in both):.1f} s"
    )
    print(f"  {median(their / our for our, their in both):.0f}x faster at the median")
    print(f"  a proof or a bound beaten: {sum(not is_within_bounds(their, our) for our, their in pairs)}")


def at_scale() -> None:
    for family in teams.FAMILIES:
        large = teams.team(FIRST_SEED, family, people=50, days=10, events=1000)
        command: Command = [SPRINTFIT, "plan", save(large)]
        print(f"50 people, {family}: {seconds(command, rounds=1)[0]:.1f} s, {peak_bytes(command) / 1e6:.0f} MB")
        print(f"  {plan(large)} beside greedy's {teams.greedy(large)}; valid: {is_valid(large)}")


def places(result: Any) -> Places:
    found: Places = {}
    for it in result["planned"]:
        time = Gap(it["day"], it["start_minute"], it["minutes"])
        found.setdefault(int(it["id"][1:]), set()).update((int(name[1:]), time) for name in it["people"])
    return found


def disturbed(seed: int, family: str, people: int) -> tuple[int, int, tuple[int, bool]]:
    """Puts an hour's meeting on an event. How many others move with the plan agreed, without, and in CP-SAT's plan."""
    sprint = teams.team(FIRST_SEED + seed, family, people=people, load=0.7)
    agreed = places(report(sprint))
    lines = subprocess.check_output([SPRINTFIT, "plan", save(sprint), "--agree"], text=True, stderr=subprocess.DEVNULL)
    person, time = min(agreed.pop(Random(seed).choice(sorted(agreed))))
    changed = replace(sprint, fixed=[*sprint.fixed, Busy(time.day, time.start, min(60, time.length), [person])])
    path = FOLDER / "agreed.txt"
    path.write_text(changed.text() + lines[lines.index("agreed:") :])
    steady, afresh = report(path), report(changed)

    def moves(result: Any) -> int:
        now = places(result)
        return sum(now.get(task) != pieces for task, pieces in agreed.items())

    with ProcessPoolExecutor(1, get_context("spawn")) as pool:
        fewest = pool.submit(team_model.fewest_moves, changed, score_of(steady), agreed).result()
    return moves(steady), moves(afresh), fewest


def steadiness() -> None:
    for people, family in ((1, "own"), (5, "all")):
        steady, afresh, fewest = zip(*(disturbed(seed, family, people) for seed in range(30)), strict=True)
        pairs = [(our, their) for our, (their, is_proven) in zip(steady, fewest, strict=True) if is_proven]
        print(f"A meeting on an event, {people} in the team: {mean(steady):.2f} others move, {max(steady)} at most")
        print(f"  planned afresh: {mean(afresh):.1f}")
        print(f"  CP-SAT proves the fewest in {len(pairs)} of {len(steady)}")
        print(f"  there {mean(it[0] for it in pairs):.2f}, CP-SAT {mean(it[1] for it in pairs):.2f}")


def run() -> None:
    by_family()
    beside_cp_sat()
    at_scale()
    steadiness()


if __name__ == "__main__":
    run()
