"""Sprints of several people, and two other ways to plan them. Times are in minutes."""

from dataclasses import dataclass, field
from random import Random
from typing import NamedTuple

from ruled import Gap, clock

FAMILIES = ["own", "handover", "choice", "meetings", "all"]
# For each planned task, by its number: each of its pieces, once for each person.
Places = dict[int, set[tuple[int, Gap]]]


class Person(NamedTuple):
    opening: int
    closing: int
    off: list[int]


class Busy(NamedTuple):
    day: int
    start: int
    length: int
    people: list[int]


@dataclass
class Task:
    length: int
    priority: int
    people: list[int]
    is_meeting: bool = False
    first: int | None = None
    due: int | None = None
    after: list[int] = field(default_factory=list)
    split: int | None = None

    def least(self) -> int:
        return min(self.split or self.length, self.length)


@dataclass
class TeamSprint:
    days: int
    has_break: bool
    buffer: int
    team: list[Person]
    fixed: list[Busy]
    tasks: list[Task]

    def text(self) -> str:
        def names(people: list[int], joiner: str) -> str:
            return "for " + f" {joiner} ".join(f"P{person}" for person in people)

        lines = ["break 12-13"] * self.has_break + [f"buffer {self.buffer}m", f"days {self.days}", "people:"]
        for n, (opening, closing, off) in enumerate(self.team):
            lines.append(f"P{n} hours {clock(opening)}-{clock(closing)}" + "".join(f" off {day}" for day in off))
        lines.append("fixed:")
        for n, (day, start, length, people) in enumerate(self.fixed):
            lines.append(f"M{n} {day} {clock(start)} {length}m {names(people, 'and')}")
        lines.append("to plan:")
        for n, task in enumerate(self.tasks):
            rules = [("from", task.first), ("due", task.due), ("split", task.split and f"{task.split}m")]
            words = [f"{rule} {value}" for rule, value in rules if value] + [f"after T{it}" for it in task.after]
            crew = names(task.people, "and" if task.is_meeting else "or")
            lines.append(" ".join([f"T{n} {task.length}m {task.priority}", crew, *words]))
        return "\n".join(lines) + "\n"

    def gaps(self, person: int) -> list[Gap]:
        """The break is longer than any buffer, so none reaches across it."""
        opening, closing, off = self.team[person]
        gaps = []
        for day in sorted(set(range(1, self.days + 1)) - set(off)):
            own = [event for event in self.fixed if event.day == day and person in event.people]
            busy = [(event.start - self.buffer, event.start + event.length + self.buffer) for event in own]
            free_from = opening
            for start, end in sorted([*busy, (closing, closing)] + [(720, 780)] * self.has_break):
                gaps.append(Gap(day, free_from, min(start, closing) - free_from))
                free_from = max(free_from, end)
        return [gap for gap in gaps if gap.length > 0]

    def allows(self, task: Task, gap: Gap) -> bool:
        return (task.first or 1) <= gap.day <= (task.due or self.days) and gap.length >= task.least()

    def priorities(self) -> list[int]:
        return sorted({task.priority for task in self.tasks}, reverse=True)


def team(
    seed: int,
    family: str,
    people: int | None = None,
    days: int | None = None,
    events: int | None = None,
    load: float | None = None,
) -> TeamSprint:
    """3 to 8 people with hours and days off. Unless `load` says, the work is from 0.95 to 1.25 times the free time."""
    random = Random(f"team {family} {seed}")
    everybody = list(range(people or random.randint(3, 8)))
    days = days or random.choice([5, 10, 10])
    hours = [(540, 1020)] * 4 + [(480, 960), (600, 1080), (540, 840)]
    members = [
        Person(*random.choice(hours), random.sample(range(1, 11), random.choice([0, 0, 1, 2]))) for _ in everybody
    ]
    fixed = [Busy(1, 600, 120, everybody), Busy(days, 840, 60, everybody)]
    fixed += [Busy(day, 600, 15, everybody) for day in range(2, days + 1)]
    for _ in range(days * len(everybody) * 3 // 10):
        day, start, length = (
            random.randint(1, days),
            random.randrange(630, 990, 30),
            random.choice([30, 45, 60, 90, 120]),
        )
        fixed.append(Busy(day, start, length, random.sample(everybody, min(len(everybody), random.choice([1, 1, 2])))))
    sprint = TeamSprint(days, random.random() < 0.5, random.choice([0, 0, 15]), members, fixed, [])

    free = [sum(gap.length for gap in sprint.gaps(person)) for person in everybody]
    work = sum(free) * (load or random.uniform(0.95, 1.25))
    while len(sprint.tasks) < events if events else work > 0:
        length = random.choice([30, 60, 60, 120, 120, 180, 240, 240, 360, 480, 600, 960])
        task = Task(length, random.randint(1, 5), random.choices(everybody, free))
        if family in ("choice", "all") and random.random() < 1 / 3:
            task.people = random.choice([everybody, sorted(random.sample(everybody, 2))])
        elif family in ("meetings", "all") and random.random() < 0.1:
            size = min(len(everybody), random.choice([2, 2, 2, 3, 3, 8]))
            task = Task(random.choice([30, 60, 60, 90]), task.priority, sorted(random.sample(everybody, size)), True)
        task.split = random.choice([60, 120]) if task.length >= 240 else None
        task.first = random.randint(1, days) if random.random() < 0.15 else None
        task.due = random.randint(task.first or 1, days) if random.random() < 0.25 else None
        may_cross = family in ("handover", "all")
        earlier = [n for n, other in enumerate(sprint.tasks) if may_cross or other.people == task.people][-20:]
        task.after = random.sample(earlier, min(len(earlier), random.choice([0] * 15 + [1] * 4 + [2])))
        sprint.tasks.append(task)
        work -= task.length * (len(task.people) if task.is_meeting else 1)
    return sprint


def greedy(sprint: TeamSprint) -> list[int]:
    """By priority, then due day, with prerequisites first, each as early as it fits and with whoever ends it first."""
    free = [sprint.gaps(person) for person in range(len(sprint.team))]
    ends: dict[int, tuple[Gap, list[int]]] = {}

    def pieces(task: Task, people: list[int]) -> list[Gap] | None:
        ready = (0, 0)
        for last, others in (ends[it] for it in task.after):
            ready = max(ready, (last.day, last.start + last.length) if {*others} & {*people} else (last.day + 1, 0))
        found, left = [], task.length
        for gap in (gap for gap in free[people[0]] if gap.day >= ready[0] and sprint.allows(task, gap)):
            start, end = max(gap.start, ready[1] if gap.day == ready[0] else 0), gap.start + gap.length
            if task.is_meeting:
                for time in (Gap(gap.day, it, left) for it in range(-(-start // 15) * 15, end - left + 1, 15)):
                    if all(any(holds(own, time) for own in free[person]) for person in people):
                        return [time]
            elif (size := left if end - start >= left else min(end - start, left - task.least())) >= task.least():
                found.append(Gap(gap.day, start, size))
                if (left := left - size) == 0:
                    return found
        return None

    def around(gap: Gap, time: Gap) -> list[Gap]:
        before, after = time.start - sprint.buffer, time.start + time.length + sprint.buffer
        parts = [gap._replace(length=before - gap.start), Gap(gap.day, after, gap.start + gap.length - after)]
        return [part for part in parts if part.length > 0] if holds(gap, time) else [gap]

    def place(n: int) -> bool:
        task = sprint.tasks[n]
        if not all(it in ends or place(it) for it in task.after):
            return False
        crews = [task.people] if task.is_meeting else [[person] for person in task.people]
        options = [(found[-1], crew, found) for crew in crews if (found := pieces(task, crew))]
        if options:
            last, crew, found = min(options)
            ends[n] = last, crew
            for person, time in ((person, time) for person in crew for time in found):
                free[person] = [part for gap in free[person] for part in around(gap, time)]
        return bool(options)

    for n, _ in sorted(enumerate(sprint.tasks), key=lambda it: (-it[1].priority, it[1].due or sprint.days)):
        before = free.copy(), ends.copy()
        if n not in ends and not place(n):
            free, ends = before
    return [sum(sprint.tasks[n].priority == priority for n in ends) for priority in sprint.priorities()]


def holds(gap: Gap, time: Gap) -> bool:
    return gap.day == time.day and gap.start <= time.start and time.start + time.length <= gap.start + gap.length


def tangled(seed: int) -> TeamSprint:
    """A few people and days, dense in what interacts: choices, meetings, hand-overs, pieces and short gaps."""
    random = Random(f"tangled team {seed}")
    everybody, days, step = list(range(random.randint(2, 4))), random.randint(1, 3), random.choice([15, 20, 30, 30])
    members = [Person(540 + step * random.randint(0, 2), random.choice([720, 780, 900]), []) for _ in everybody]
    starts = [(random.randint(1, days), random.randrange(570, 840, step)) for _ in range(days * len(everybody))]
    fixed = [Busy(day, start, step, random.sample(everybody, random.randint(1, 2))) for day, start in starts]
    sprint = TeamSprint(days, random.random() < 0.3, random.choice([0, 0, 0, 5, 15]), members, fixed, [])
    work = sum(gap.length for person in everybody for gap in sprint.gaps(person)) * random.uniform(0.8, 1.3)
    while work > 0:
        people = sorted(random.sample(everybody, random.choice([1, 1, 1, 2, 2, len(everybody)])))
        is_meeting = len(people) > 1 and random.random() < 0.5
        task = Task(step * random.randint(1, 120 // step), random.randint(1, 3), people, is_meeting)
        if not is_meeting and random.random() < 0.3:
            task.split = task.length
            task.length = 2 * task.split + step * random.randint(0, 2)
        task.due = random.randint(1, days) if random.random() < 0.15 else None
        task.after = random.sample(range(len(sprint.tasks)), min(len(sprint.tasks), random.choice([0, 0, 0, 1, 1, 2])))
        sprint.tasks.append(task)
        work -= task.length * (len(people) if is_meeting else 1)
    return sprint
