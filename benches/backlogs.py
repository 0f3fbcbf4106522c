"""Sprints in order, for 4 to 8 people with ordinary calendars. Times are in minutes."""

from dataclasses import dataclass, field
from random import Random

from ruled import Gap, clock
from teams import Busy, Person, TeamSprint

# The share of the work that has no owner.
FAMILIES = {"assigned": 0.0, "mixed": 0.3, "open": 0.8, "meetings": 0.3}
POINTS = [1, 2, 2, 3, 3, 5, 8]
HOURS = [30, 60, 60, 120, 180, 180, 240, 240, 360, 480, 480, 720, 720, 960, 1440]


@dataclass
class Work:
    length: int
    people: list[int]
    item: int
    is_meeting: bool = False
    first: int | None = None
    due: int | None = None
    after: list[int] = field(default_factory=list)


@dataclass
class Backlog:
    calendars: TeamSprint
    focus: int | None
    work: list[Work]

    def text(self) -> str:
        lines = [f"focus {clock(self.focus)}"] if self.focus else []
        lines.append(self.calendars.text().replace("to plan:", "to plan in order:"))
        for n, work in enumerate(self.work):
            crew = (" and " if work.is_meeting else " or ").join(f"P{person}" for person in work.people)
            rules = [f"{rule} {day}" for rule, day in (("from", work.first), ("due", work.due)) if day]
            rules += [f"after T{it}" for it in work.after]
            lines.append(" ".join([f"T{n} {work.length}m 1 for {crew} of S{work.item}", *rules]))
        return "\n".join(lines) + "\n"

    def time_for_work(self, person: int) -> list[Gap]:
        """The calendars here keep to 5-minute marks, so nothing needs rounding."""
        return [gap for gap in self.calendars.gaps(person) if gap.length >= 30]

    def most_work(self, person: int) -> dict[int, int]:
        """For each day."""
        gaps, days = self.time_for_work(person), range(1, self.calendars.days + 1)
        return {day: min(self.focus or 1440, sum(gap.length for gap in gaps if gap.day == day)) for day in days}


def calendars(random: Random, people: int) -> TeamSprint:
    """Ten days with the usual ceremonies, and about a meeting a day for each person."""
    everybody = list(range(people))
    hours = [(540, 1020)] * 4 + [(600, 1080)]
    members = [
        Person(*random.choice(hours), random.sample(range(1, 11), random.choice([0, 0, 1, 2]))) for _ in everybody
    ]
    fixed = [Busy(1, 615, 105, everybody), Busy(10, 840, 120, everybody)]
    fixed += [Busy(day, 600, 15, everybody) for day in range(1, 11)]
    for _ in range(people * random.randint(4, 8)):
        time = random.randint(1, 10), random.randrange(540, 1020, 30), random.choice([30, 45, 60])
        fixed.append(Busy(*time, random.sample(everybody, random.choice([1, 1, 2, 3]))))
    return TeamSprint(10, random.random() < 0.7, 0, members, fixed, [])


def backlog(seed: int, family: str, people: int | None = None, events: int | None = None) -> Backlog:
    """Two thirds of the events are parts of stories. Unless `events` says, the work is 1.1 to 1.6 times the time."""
    random = Random(f"backlog {family} {seed}")
    everybody = list(range(people or random.randint(4, 8)))
    sprint = Backlog(calendars(random, len(everybody)), random.choice([None, 300, 300, 360]), [])
    groups = [everybody[: len(everybody) // 2], everybody[len(everybody) // 2 :]]
    point = random.choice([None, 180, 240])
    time = sum(sum(sprint.most_work(person).values()) for person in everybody)
    wanted, item = time * random.uniform(1.1, 1.6), 0
    while len(sprint.work) < events if events else sum(work.length for work in sprint.work) < wanted:
        item += 1
        due = random.randint(3, 10) if random.random() < 0.15 else None
        if family == "meetings" and random.random() < 0.12:
            members = sorted(random.sample(everybody, random.choice([2, 2, 3, 3, min(8, len(everybody))])))
            sprint.work.append(Work(random.choice([30, 60, 60, 90]), members, item, True, due=due))
            continue
        parts = random.randint(2, 4) if random.random() < 0.4 else 1
        for part in range(parts):
            size = random.choice(POINTS[:5] if parts > 1 else POINTS) * point if point else random.choice(HOURS)
            is_open = random.random() < FAMILIES[family]
            crew = random.choice([everybody, everybody, everybody, *groups]) if is_open else [random.choice(everybody)]
            work = Work(size, crew, item, due=due)
            work.first = random.randint(2, min(6, due or 6)) if random.random() < 0.06 else None
            earlier = [n for n, other in enumerate(sprint.work) if not other.is_meeting][-20:]
            if part > 0 and random.random() < 0.35:
                work.after = earlier[-1:]
            elif earlier and random.random() < 0.05:
                work.after = [random.choice(earlier)]
            sprint.work.append(work)
    return sprint
