"""The sprints that the benchmark runs on. Times are in minutes."""

from collections import Counter
from dataclasses import dataclass
from pathlib import Path
from random import Random
from typing import NamedTuple

OPENING = 9 * 60


class Fixed(NamedTuple):
    day: int
    start: int
    length: int


class Task(NamedTuple):
    length: int
    priority: int


@dataclass
class Sprint:
    days: int
    fixed: list[Fixed]
    tasks: list[Task]
    hours: tuple[int, int] = (OPENING, 17 * 60)

    def text(self) -> str:
        def time(minutes: int) -> str:
            return f"{minutes // 60}:{minutes % 60:02}".removesuffix(":00")

        opening, closing = self.hours
        lines = [f"hours {time(opening)}-{time(closing)}", str(self.days), str(len(self.fixed))]
        lines += [f"meeting{n} {day} {time(start)} {time(length)}" for n, (day, start, length) in enumerate(self.fixed)]
        lines += [str(len(self.tasks))]
        lines += [f"task{n} {time(length)} {priority}" for n, (length, priority) in enumerate(self.tasks)]
        return "\n".join(lines) + "\n"

    def gaps(self) -> list[int]:
        gaps = []
        for day in range(1, self.days + 1):
            free_from, closing = self.hours
            for _, start, length in [*sorted(e for e in self.fixed if e.day == day), Fixed(day, closing, 0)]:
                gaps.append(start - free_from)
                free_from = max(free_from, start + length)
        return [gap for gap in gaps if gap > 0]

    def priorities(self) -> list[int]:
        return sorted({task.priority for task in self.tasks}, reverse=True)

    def score(self, planned: list[Task]) -> list[int]:
        counts = Counter(task.priority for task in planned)
        return [counts[priority] for priority in self.priorities()]


def large(events: int) -> Sprint:
    """Two days to five events, a meeting a day in no order, and 1,000 priorities."""
    random, days = Random(events), events * 2 // 5
    fixed = [Fixed(day + 1, random.randint(9, 15) * 60, random.randint(1, 2) * 60) for day in range(days)]
    random.shuffle(fixed)
    tasks = [Task(random.randint(2, 7) * 60, random.randint(1, 1000)) for _ in range(events - days)]
    return Sprint(days, fixed, tasks)


def busy(seed: int, days: int, step: int, priorities: int) -> Sprint:
    """Up to three meetings a day, and 15% more work than free time."""
    random, sprint = Random(seed), Sprint(days, [], [])
    for day in range(1, days + 1):
        for _ in range(random.randint(0, 3)):
            start = OPENING + random.randint(0, 7 * 60 // step) * step
            sprint.fixed.append(Fixed(day, start, min(random.randint(1, 120 // step) * step, 17 * 60 - start)))
    shortest, longest = (1, 5) if step == 60 else (30 // step, 240 // step)
    work = sum(sprint.gaps()) * 1.15
    while work > 0:
        sprint.tasks.append(Task(random.randint(shortest, longest) * step, random.randint(1, priorities)))
        work -= sprint.tasks[-1].length
    return sprint


def team(seed: int) -> Sprint:
    """5 to 20 days, in steps of 5, 15 or 30 minutes."""
    return busy(seed, days=5 + seed % 16, step=[5, 15, 30][seed % 3], priorities=[1, 3, 5, 5, 8][seed % 5])


def bin_packing(path: Path) -> list[Sprint]:
    """OR-Library's format, with a unit as 5 minutes and as few days as the total allows."""
    words, sprints = iter(path.read_text().split()), []
    for _ in range(int(next(words))):
        _name, capacity, count, _best = next(words), int(next(words)), int(next(words)), next(words)
        sizes = [int(next(words)) for _ in range(count)]
        days, hours = -(-sum(sizes) // capacity), (8 * 60, 8 * 60 + 5 * capacity)
        sprints.append(Sprint(days, [], [Task(5 * size, 1) for size in sizes], hours))
    return sprints
