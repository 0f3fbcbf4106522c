"""The rows of the benchmark for the forecast. By itself: forecasts.py SPRINTFIT FOLDER [DATA]."""

import json
import random
import subprocess
import sys
from collections.abc import Iterator
from itertools import accumulate
from pathlib import Path
from statistics import mean
from typing import Any

from measure import FOLDER, SPRINTFIT, Command, peak_bytes, seconds

SPRINT_MINUTES, SEED = 60 * 60, 10_000
# A board is played by a team of this size, with issues of this share of its usual sprint.
PEOPLE, ISSUES_IN_A_SPRINT = 5, 15
FEWEST_SPRINTS, RECENT_SPRINTS, AHEAD = 3, 6, (1, 3, 6)


def items(command: str, text: str) -> list[Any]:
    call = [SPRINTFIT, command, "-", "--format", "json"]
    return list(json.loads(subprocess.check_output(call, input=text.encode(), stderr=subprocess.DEVNULL))["items"])


def chances(path: Path) -> None:
    """Each task is done if it and those before it really took no longer than the sprint."""
    ours: list[tuple[float, bool]] = []
    flag: list[tuple[float, bool]] = []
    for line in path.read_text().splitlines():
        tasks = json.loads(line)["tasks"]
        rows = [f"t{number} {max(5, 5 * round(estimate / 5))}m 1" for number, (estimate, _) in enumerate(tasks)]
        text = "\n".join(["focus 6h", "days 10", "to plan in order:", *rows])
        came_true = [end <= SPRINT_MINUTES for end in accumulate(actual for _, actual in tasks)]
        ours += zip((item["chance"] for item in items("forecast", text)), came_true, strict=True)
        is_safe = (float(item["outcome"] == "in" and not item["at_risk"]) for item in items("plan", text))
        flag += zip(is_safe, came_true, strict=True)

    brier = [mean((chance - done) ** 2 for chance, done in pairs) for pairs in (ours, flag)]
    print(f"{len(ours)} tasks: Brier score {brier[0]:.3f}, and {brier[1]:.3f} by the flag")
    gap = 0.0
    for tenth in range(10):
        own = [(chance, done) for chance, done in ours if min(int(10 * chance), 9) == tenth]
        if own:
            said, true = (100 * mean(column) for column in zip(*own, strict=True))
            gap += abs(said - true) * len(own) / len(ours)
            print(f"  {len(own)} tasks were given {said:.0f}%, and {true:.0f}% were done")
    print(f"  mean gap: {gap:.1f} points")
    for value, name in ((0.0, "at risk"), (1.0, "not at risk")):
        done = [done for said, done in flag if said == value]
        print(f"  {len(done)} tasks were {name}, and {100 * mean(done):.0f}% were done")


def moments(path: Path) -> Iterator[tuple[list[float], list[float]]]:
    """For each board after each sprint, its recent past and its future."""
    for line in path.read_text().splitlines():
        points = json.loads(line)["points"]
        for now in range(FEWEST_SPRINTS, len(points)):
            past = points[max(0, now - RECENT_SPRINTS) : now]
            if sum(past) > 0:
                yield past, points[now:]


def backlog_of(past: list[float]) -> tuple[str, float]:
    """The input, in which each issue is one point, and how many of the board's points that is."""
    unit = mean(past) / ISSUES_IN_A_SPRINT
    people = [f"P{number}" for number in range(PEOPLE)]
    history = [f"S{number} {points / unit:.2f}p in {60 * PEOPLE}h" for number, points in enumerate(past)]
    issues = [f"t{number} 1p 1" for number in range(2 * max(AHEAD) * ISSUES_IN_A_SPRINT)]
    lines = ["focus 6h", "days 10", "people:", *people, "history:", *history, "to plan in order:", *issues]
    return "\n".join(lines), unit


def dates(path: Path) -> None:
    """A promise holds if the board delivered at least the issues that were given a day within so many sprints."""
    draw = random.Random(SEED)
    held: dict[tuple[int, int], list[tuple[bool, bool]]] = {}
    for past, future in moments(path):
        text, unit = backlog_of(past)
        forecast = items("forecast", text)
        for ahead in (ahead for ahead in AHEAD if ahead <= len(future)):
            resampled = sorted(sum(draw.choices(past, k=ahead)) for _ in range(1000))
            for percent in (85, 50):
                days = (item[f"day_{percent}"] for item in forecast)
                ours = unit * sum(day is not None and day <= 10 * ahead for day in days)
                delivered, theirs = sum(future[:ahead]), resampled[10 * (100 - percent)]
                held.setdefault((percent, ahead), []).append((delivered >= ours, delivered >= theirs))
    for (percent, ahead), pairs in sorted(held.items()):
        ours, theirs = (100 * mean(column) for column in zip(*pairs, strict=True))
        print(f"{percent}%, {ahead} sprints ahead, {len(pairs)} cases: held {ours:.0f}%, by resampling {theirs:.0f}%")


def team(issues: int, people: int) -> Path:
    """Four groups and twelve epics. One issue in five waits for another. The sprint has two for each person."""
    draw = random.Random(SEED)
    lines = ["start 2027-01-04", "focus 6h", "break 12:00-13:00", "days 10", "people:"]
    lines += [f"P{number} in G{number % 4}" for number in range(people)]
    lines += ["history:", *(f"S{number} {people * draw.randint(7, 11)}p in {60 * people}h" for number in range(6))]
    lines += ["fixed:", "standup daily 9:30 15m", "to plan in order:"]
    for number in range(issues):
        wait = f" after t{draw.randrange(number)}" if number and draw.random() < 0.2 else ""
        size, group, epic = draw.choice([1, 1, 2, 3, 5]), draw.randrange(4), draw.randrange(12)
        lines.append(f"t{number} {size}p 1 for G{group} epic E{epic}{wait}{' later' * (number >= 2 * people)}")
    path = FOLDER / f"forecast-{issues}-{people}.txt"
    path.write_text("\n".join(lines))
    return path


def run() -> None:
    for issues, people in ((300, 8), (300, 64), (2000, 8), (2000, 64)):
        path = team(issues, people)
        forecast: Command = [SPRINTFIT, "forecast", path]
        both, plan = seconds(forecast, [SPRINTFIT, "plan", path])
        print(f"Forecast of {issues} issues and {people} people: {1000 * (both - plan):.0f} ms", end="")
        print(f" after a plan of {1000 * plan:.0f} ms, {peak_bytes(forecast) / 1e6:.0f} MB")
    for measure, name in ((chances, "person-sprints.jsonl"), (dates, "velocities.jsonl")):
        if len(sys.argv) > 3 and Path(sys.argv[3], name).exists():
            measure(Path(sys.argv[3], name))


if __name__ == "__main__":
    run()
