"""Sprints with rules, and two other ways to plan them. Times are in minutes."""

from dataclasses import dataclass, field
from random import Random
from time import perf_counter
from typing import Any, NamedTuple

from sprints import OPENING, Fixed

CLOSING = 17 * 60
# The search was tuned on seeds below this one, so the figures come from those above. After more tuning, move it on.
FIRST_SEED = 2000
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
    pin: "Gap | None" = None


class Gap(NamedTuple):
    day: int
    start: int
    length: int


def clock(minutes: int) -> str:
    return f"{minutes // 60}:{minutes % 60:02}"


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
            lines.append(f"{f'M{n}' if n else 'review'} {day} {clock(start)} {length}m")
        lines.append("to plan:")
        for n, task in enumerate(self.tasks):
            rules = {"from": task.first, "due": task.due, "split": task.split and f"{task.split}m"}
            rules["at"] = task.pin and f"{task.pin.day} {clock(task.pin.start)} {task.pin.length}m"
            words = [f"{rule} {value}" for rule, value in rules.items() if value] + [
                f"after T{it}" for it in task.after
            ]
            lines.append(
                " ".join([f"T{n} {task.length}m {task.priority}", *words] + ["before review"] * task.before_review)
            )
        return "\n".join(lines) + "\n"

    def gaps(self) -> list[Gap]:
        """Each pin is one of them. The break is longer than any buffer, so none reaches across it."""
        pins = [task.pin for task in self.tasks if task.pin]
        events = [Gap(*event) for event in self.fixed] + pins
        gaps = pins.copy()
        for day in range(1, self.days + 1):
            busy = [(e.start - self.buffer, e.start + e.length + self.buffer) for e in events if e.day == day]
            free_from = OPENING
            for start, end in sorted([*busy, (CLOSING, CLOSING)] + [(720, 780)] * self.has_break):
                gaps.append(Gap(day, free_from, min(start, CLOSING) - free_from))
                free_from = max(free_from, end)
        return sorted(gap for gap in gaps if gap.length > 0)

    def allows(self, task: Task, gap: Gap) -> bool:
        in_days = (task.first or 1) <= gap.day <= (task.due or self.days)
        in_time = not task.before_review or (gap.day, gap.start) < self.fixed[0][:2]
        is_open = all(other is task or other.pin != gap for other in self.tasks)
        return in_days and in_time and is_open and gap.length >= min(task.split or task.length, task.length)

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


def tangled(seed: int) -> RuledSprint:
    """A few days that are dense in what interacts: short gaps, pieces, several prerequisites, pins and a buffer."""
    random = Random(f"tangled {seed}")
    days, step = random.randint(1, 4), random.choice([15, 30, 30, 60])
    starts = [(random.randint(1, days), random.randrange(600, CLOSING, step)) for _ in range(3 * days)]
    fixed = [Fixed(day, start, step) for day, start in starts[: random.randint(days, 3 * days)]]
    sprint = RuledSprint(days, random.random() < 0.3, random.choice([0, 0, 0, 5, 15, 30]), fixed, [])
    work = sum(gap.length for gap in sprint.gaps()) * random.uniform(0.8, 1.3)
    while work > 0:
        task = Task(step * random.randint(1, 120 // step), random.randint(1, 3))
        if random.random() < 0.4:
            task.split = task.length
            task.length = 2 * task.split + step * random.randint(0, 2)
        task.first = random.randint(1, days) if random.random() < 0.1 else None
        task.due = random.randint(1, days) if random.random() < 0.15 else None
        task.before_review = random.random() < 0.05
        earlier = range(len(sprint.tasks))
        task.after = random.sample(earlier, min(len(earlier), random.choice([0, 0, 0, 1, 2, 2, 3])))
        length, pins = task.split or task.length, [other.pin for other in sprint.tasks]
        free = [gap for gap in sprint.gaps() if gap.length >= length and gap not in pins]
        if free and random.random() < 0.08:
            gap = random.choice(free)
            task.pin = Gap(gap.day, gap.start + random.randrange(0, gap.length - length + 1, step), length)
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


def assignment_model(sprint: RuledSprint) -> tuple[Any, list[Any]]:
    """A boolean for each task and gap, and a size if it can be cut. Also returns whether each task is taken."""
    from ortools.sat.python.cp_model import CpModel

    model, gaps = CpModel(), sprint.gaps()
    loads: list[list[Any]] = [[] for _ in gaps]
    taken = [model.new_bool_var("") for _ in sprint.tasks]
    lasts: list[Any] = []
    for task, is_taken in zip(sprint.tasks, taken, strict=True):
        here = {index: model.new_bool_var("") for index, gap in enumerate(gaps) if sprint.allows(task, gap)}
        sizes: dict[int, Any] = {index: task.length // 5 * it for index, it in here.items()}
        if task.split:
            first, last = (model.new_int_var(0, len(gaps), "") for _ in range(2))
            for index, it in here.items():
                sizes[index] = model.new_int_var(0, min(task.length, gaps[index].length) // 5, "")
                model.add(sizes[index] >= task.split // 5 * it)
                model.add(sizes[index] <= task.length // 5 * it)
                model.add(first <= index).only_enforce_if(it)
                model.add(last >= index).only_enforce_if(it)
            model.add(sum(sizes.values()) == task.length // 5 * is_taken)
        else:
            # One linear sum names the gap, which gives a far stronger relaxation than a condition for each.
            first = last = sum(index * it for index, it in here.items())
            model.add_exactly_one([*here.values(), ~is_taken])
        if task.pin:
            model.add(task.pin.length // 5 * is_taken == sizes.get(gaps.index(task.pin), 0))
        for index, it in here.items():
            loads[index].append(sizes[index] + sprint.buffer // 5 * it)
        for earlier in task.after:
            model.add_implication(is_taken, taken[earlier])
            model.add(lasts[earlier] <= first).only_enforce_if(is_taken)
        lasts.append(last)
    for gap, load in zip(gaps, loads, strict=True):
        model.add(sum(load) <= (gap.length + sprint.buffer) // 5)
    return model, taken


def cp_sat(sprint: RuledSprint, limit: float = 30, workers: int = 8) -> tuple[list[int], bool, float]:
    model, taken = assignment_model(sprint)
    return by_priority(model, taken, [task.priority for task in sprint.tasks], limit, workers)


def by_priority(
    model: Any, taken: list[Any], priorities: list[int], limit: float, workers: int
) -> tuple[list[int], bool, float]:
    """One priority after another, each with the last solution as a hint. Also says if it is proven, and the time."""
    from ortools.sat.python.cp_model import FEASIBLE, OPTIMAL, CpSolver

    levels = sorted(set(priorities), reverse=True)
    counts = [sum(it for it, priority in zip(taken, priorities, strict=True) if priority == level) for level in levels]
    score, proven, start = [0] * len(counts), True, perf_counter()
    for level, count in enumerate(counts):
        solver = CpSolver()
        solver.parameters.num_workers = workers
        # A priority that is not the last may take half of the time that is left.
        solver.parameters.max_time_in_seconds = (limit - (perf_counter() - start)) / min(2, len(counts) - level)
        model.maximize(count)
        status = solver.solve(model)
        proven &= status == OPTIMAL
        if status in (OPTIMAL, FEASIBLE):
            score = max(score, [solver.value(it) for it in counts])
            model.clear_hints()
            for index, value in enumerate(solver.response_proto.solution):
                model.add_hint(model.get_int_var_from_proto_index(index), value)
        model.add(count >= score[level])
    return score, proven, perf_counter() - start
