"""The row of the benchmark for a large export that is learned from. By itself: learning.py SPRINTFIT FOLDER."""

import csv
import random
import subprocess
import sys
from datetime import date, timedelta
from pathlib import Path

from measure import FOLDER, SPRINTFIT, Command, peak_bytes, report, seconds

FINISHED, OPEN, PEOPLE, SPRINTS, SEED = 5_000, 1_000, 24, 50, 10_000
HEADER = "Summary,Issue key,Issue Type,Status,Assignee,Components,Resolved,Sprint,Story Points,Description"


def export() -> Path:
    """Jira's, for a team in six components. Half of the open rows have an assignee, and one row in eight no points."""
    draw = random.Random(SEED)
    path = FOLDER / "export.csv"
    with path.open("w", newline="") as file:
        writer = csv.writer(file)
        writer.writerow(HEADER.split(","))
        for number in range(FINISHED + OPEN):
            person, sprint = draw.randrange(PEOPLE), number * SPRINTS // FINISHED
            day = date(2027, 1, 1) - timedelta(days=14 * (SPRINTS - 1 - sprint) + draw.randrange(5))
            is_open = number >= FINISHED
            name = "" if is_open and draw.random() < 0.5 else f"Person {person}"
            ended = ["", ""] if is_open else [day.isoformat(), f"Sprint {sprint + 1}"]
            points = "" if draw.random() < 1 / 8 else draw.choice([1, 1, 2, 2, 3, 3, 5])
            head = [f"Work {number}", f"BIG-{number}", "Story", "To Do" if is_open else "Done", name]
            writer.writerow([*head, f"Part {person % 6}", *ended, points, "Some words about it. " * 20])
    return path


def run() -> None:
    source, sprint = export(), FOLDER / "learned.txt"
    learn: Command = [SPRINTFIT, "import", "--learn", source, "--start", "2027-01-04", "--days", "10"]
    sprint.write_bytes(subprocess.check_output(learn, stderr=subprocess.DEVNULL))
    plan: Command = [SPRINTFIT, "plan", sprint]
    read: Command = [sys.executable, "-c", "import csv, sys; list(csv.DictReader(open(sys.argv[1])))", source]
    learning, planning, reading = seconds(learn, plan, read, rounds=5)
    result = report(sprint)
    print(f"Learning from {FINISHED + OPEN} rows: {learning:.2f} s, {peak_bytes(learn) / 1e6:.0f} MB")
    print(f"  {learning / reading:.1f}x as long as Python takes to read the file")
    print(f"  planning it: {planning:.2f} s, {peak_bytes(plan) / 1e6:.0f} MB, proven: {result['proven']}")
    print(f"  {result['pace']['planned']} planned, usually {result['pace']['usual']}")


if __name__ == "__main__":
    run()
