"""Sprints with rules, and two other ways to plan them. Times are in minutes."""

from dataclasses import dataclass, field
from random import Random
from time import perf_counter
from typing import Any, NamedTuple

from sprints import OPENING, Fixed

CLOSING = 17 * 60
FAMILIES = ["days", "order", "days and order", "split", "all"]


@dataclass
class Task:
    length: int
    priority: int
    first: int | None = None
    due: int | None = None
    after: list[int] = field(default_factory=list)
    before_review: bool = False
    split: int | None = None


class Gap(NamedTuple):
    day: int
    start: int
    length: int


@dataclass
class RuledSprint:
    days: int
    has_break: bool
    buffer: int
    fixed: list[Fixed]
    """The first is the review."""
    tasks: list[Task]

    def text(self) -> str:
        lines = ["break 12-13"] * self.has_break + [f"buffer {self.buffer}m", f"days {self.days}", "fixed:"]
        for n, (day, start, length) in enumerate(self.fixed):
            lines.append(f"{f'M{n}' if n else 'review'} {day} {start // 60}:{start % 60:02} {length}m")
        lines.append("to plan:")
        for n, task in enumerate(self.tasks):
            rules = {"from": task.first, "due": task.due, "split": task.split and f"{task.split}m"}
            words = [f"{rule} {value}" for rule, value in rules.items() if value] + [
                f"after T{it}" for it in task.after
            ]
            lines.append(
                " ".join([f"T{n} {task.length}m {task.priority}", *words] + ["before review"] * task.before_review)
            )
        return "\n".join(lines) + "\n"

    def gaps(self) -> list[Gap]:
        gaps = []
        for day in range(1, self.days + 1):
            busy = [(e.start - self.buffer, e.start + e.length + self.buffer) for e in self.fixed if e.day == day]
            free_from = OPENING
            for start, end in sorted([*busy, (CLOSING, CLOSING)] + [(720, 780)] * self.has_break):
                gaps.append(Gap(day, free_from, min(start, CLOSING) - free_from))
                free_from = max(free_from, end)
        return [gap for gap in gaps if gap.length > 0]

    def allows(self, task: Task, gap: Gap) -> bool:
        in_days = (task.first or 1) <= gap.day <= (task.due or self.days)
        in_time = not task.before_review or (gap.day, gap.start) < self.fixed[0][:2]
        return in_days and in_time and gap.length >= min(task.split or task.length, task.length)

    def priorities(self) -> list[int]:
        return sorted({task.priority for task in self.tasks}, reverse=True)


def team(seed: int, family: str, days: int | None = None, events: int | None = None) -> RuledSprint:
    """Stand-ups, up to two meetings a day, and from 5% less to 25% more work than free time."""
    random = Random(f"{family} {seed}")
    days = days or random.choice([5, 10, 10, 15])
    fixed = [Fixed(days, 14 * 60, 60), Fixed(1, OPENING, 120)] + [Fixed(day, 570, 15) for day in range(2, days + 1)]
    for day in range(1, days + 1):
        for _ in range(random.choice([0, 0, 1, 1, 2])):
            fixed.append(Fixed(day, random.randrange(600, CLOSING, 30), random.choice([30, 30, 45, 60, 60, 90, 120])))
    buffer = random.choice([0, 0, 5, 15]) if family == "all" else 0
    sprint = RuledSprint(days, random.random() < 0.5, buffer, fixed, [])
    work = sum(gap.length for gap in sprint.gaps()) * random.uniform(0.95, 1.25)
    while len(sprint.tasks) < events if events else work > 0:
        task = Task(random.choice([30, 45, 60, 60, 90, 120, 120, 150, 180, 240]), random.randint(1, 5))
        if family in ("split", "all") and random.random() < 0.3:
            task.length, task.split = (
                random.choice([180, 240, 300, 360, 480, 720]),
                random.choice([30, 60, 60, 90, 120]),
            )
        if "days" in family or family == "all":
            task.first = random.randint(1, days) if random.random() < 0.22 else None
            task.due = random.randint(task.first or 1, days) if random.random() < 0.35 else None
            task.before_review = random.random() < 0.12
        if "order" in family or family == "all":
            recent = range(max(0, len(sprint.tasks) - 8), len(sprint.tasks))
            task.after = random.sample(recent, min(len(recent), random.choice([0] * 13 + [1] * 6 + [2])))
        sprint.tasks.append(task)
        work -= task.length
    return sprint


def greedy(sprint: RuledSprint) -> list[int]:
    """By priority, then due day, with prerequisites first, each as early as it fits."""
    gaps = sprint.gaps()
    free = [gap.length + sprint.buffer for gap in gaps]
    ends: dict[int, int] = {}

    def place(n: int) -> bool:
        task, left = sprint.tasks[n], sprint.tasks[n].length
        if not all(it in ends or place(it) for it in task.after):
            return False
        for index in range(max((ends[it] for it in task.after), default=0), len(gaps)):
            room, least = free[index] - sprint.buffer, min(task.split or left, left)
            size = left if room >= left else min(room, left - least)
            if size >= least and sprint.allows(task, gaps[index]):
                free[index] -= size + sprint.buffer
                if (left := left - size) == 0:
                    ends[n] = index
                    return True
        return False

    for n, _ in sorted(enumerate(sprint.tasks), key=lambda it: (-it[1].priority, it[1].due or sprint.days)):
        before = free.copy(), ends.copy()
        if n not in ends and not place(n):
            free, ends = before
    return [sum(sprint.tasks[n].priority == priority for n in ends) for priority in sprint.priorities()]


def cp_sat(sprint: RuledSprint, limit: float = 30) -> tuple[list[int], bool, float]:
    """The assignment model: a boolean for each task and gap, and a size if it can be cut. Also says if it is proven."""
    from ortools.sat.python.cp_model import FEASIBLE, OPTIMAL, CpModel, CpSolver

    model, gaps = CpModel(), sprint.gaps()
    loads: list[list[Any]] = [[] for _ in gaps]
    taken = [model.new_bool_var("") for _ in sprint.tasks]
    firsts, lasts = ([model.new_int_var(0, len(gaps), "") for _ in sprint.tasks] for _ in range(2))
    for n, task in enumerate(sprint.tasks):
        sizes = []
        for index in (index for index, gap in enumerate(gaps) if sprint.allows(task, gap)):
            here = model.new_bool_var("")
            size: Any = task.length // 5 * here
            if task.split:
                size = model.new_int_var(0, min(task.length, gaps[index].length) // 5, "")
                model.add(size >= task.split // 5 * here)
                model.add(size <= task.length // 5 * here)
            model.add(firsts[n] <= index).only_enforce_if(here)
            model.add(lasts[n] >= index).only_enforce_if(here)
            sizes.append(size)
            loads[index].append(size + sprint.buffer // 5 * here)
        model.add(sum(sizes) == task.length // 5 * taken[n])
        for earlier in task.after:
            model.add_implication(taken[n], taken[earlier])
            model.add(lasts[earlier] <= firsts[n]).only_enforce_if(taken[n])
    for gap, load in zip(gaps, loads, strict=True):
        model.add(sum(load) <= (gap.length + sprint.buffer) // 5)

    counts = [
        sum(it for it, task in zip(taken, sprint.tasks, strict=True) if task.priority == p) for p in sprint.priorities()
    ]
    score, proven, start = [0] * len(counts), True, perf_counter()
    for level, count in enumerate(counts):
        solver = CpSolver()
        solver.parameters.num_workers = 8
        # A priority that is not the last may take half of the time that is left.
        solver.parameters.max_time_in_seconds = (limit - (perf_counter() - start)) / min(2, len(counts) - level)
        model.maximize(count)
        status = solver.solve(model)
        proven &= status == OPTIMAL
        if status in (OPTIMAL, FEASIBLE):
            score = max(score, [solver.value(it) for it in counts])
        model.add(count >= score[level])
    return score, proven, perf_counter() - start
