"""A sprint of several people as one CP-SAT model. Times are in steps of 5 minutes from the start of day 0.

Each task has a boolean for each gap, and a size if it can be cut. Only a gap that a meeting may cut has its pieces on
the clock, and there a task that can be cut may have one on each side of a meeting. Allowing only two keeps the model
small, and very seldom loses a plan.
"""

from collections import defaultdict
from typing import Any, NamedTuple

from ruled import Gap, by_priority
from teams import Places, Task, TeamSprint, holds

DAY = 24 * 12


class Piece(NamedTuple):
    person: int
    gap: Gap
    is_here: Any
    size: Any
    start: Any
    end: Any
    """Off the clock, these two are both the start of the gap, which is enough to put pieces in order."""


class Model:
    def __init__(self, sprint: TeamSprint, most_pieces: int = 2, is_all_on_clock: bool = False) -> None:
        from ortools.sat.python.cp_model import CpModel

        self.sprint, self.most_pieces, self.model = sprint, most_pieces, CpModel()
        self.gaps = [sprint.gaps(person) for person in range(len(sprint.team))]
        timed = [task for task in sprint.tasks if task.is_meeting or is_all_on_clock]
        self.on_clock = {
            (person, gap)
            for task in timed
            for person in task.people
            for gap in self.gaps[person]
            if sprint.allows(task, gap)
        }
        self.loads: dict[tuple[int, Gap], list[Any]] = defaultdict(list)
        self.intervals: dict[tuple[int, Gap], list[Any]] = defaultdict(list)
        self.taken = [self.model.new_bool_var("") for _ in sprint.tasks]
        self.doers: list[dict[int, Any]] = []
        self.pieces = [self.task(task, is_taken) for task, is_taken in zip(sprint.tasks, self.taken, strict=True)]
        for later, task in enumerate(sprint.tasks):
            for earlier in task.after:
                self.order(earlier, later)
        for (_, gap), load in self.loads.items():
            self.model.add(sum(load) <= (gap.length + sprint.buffer) // 5)
        for intervals in self.intervals.values():
            self.model.add_no_overlap(intervals)

    def task(self, task: Task, is_taken: Any) -> list[Piece]:
        model, pieces = self.model, []
        is_settled = task.is_meeting or len(task.people) == 1
        doers = {person: is_taken if is_settled else model.new_bool_var("") for person in task.people}
        self.doers.append(doers)
        if not is_settled:
            model.add_exactly_one([*doers.values(), ~is_taken])
        quarter = model.new_int_var(0, (self.sprint.days + 1) * DAY // 3, "") if task.is_meeting else None
        for person, does in doers.items():
            own = []
            for gap in (gap for gap in self.gaps[person] if self.sprint.allows(task, gap)):
                own.append(self.piece(task, person, gap))
                count = min(task.length, gap.length) // task.least() if (person, gap) in self.on_clock else 1
                for _ in range(1, min(count, self.most_pieces)):
                    own.append(self.piece(task, person, gap))
                    model.add_implication(own[-1].is_here, own[-2].is_here)
                    model.add(own[-2].end < own[-1].start).only_enforce_if(own[-1].is_here)
                if quarter is not None:
                    model.add(own[-1].start == 3 * quarter).only_enforce_if(own[-1].is_here)
            model.add(sum(piece.size for piece in own) == task.length // 5 * does)
            pieces += own
        return pieces

    def piece(self, task: Task, person: int, gap: Gap) -> Piece:
        model, buffer = self.model, self.sprint.buffer // 5
        opening, most = gap.day * DAY + gap.start // 5, min(task.length, gap.length) // 5
        is_here = model.new_bool_var("")
        size = model.new_int_var(0, most, "") if task.split else most * is_here
        if task.split:
            model.add(size >= task.least() // 5 * is_here)
            model.add(size <= most * is_here)
        self.loads[person, gap].append(size + buffer * is_here)
        if (person, gap) not in self.on_clock:
            return Piece(person, gap, is_here, size, opening, opening)
        start, end = (model.new_int_var(opening, opening + gap.length // 5, "") for _ in range(2))
        padded = (size if task.split else most) + buffer
        self.intervals[person, gap].append(model.new_optional_interval_var(start, padded, end + buffer, is_here, ""))
        return Piece(person, gap, is_here, size, start, end)

    def bound(self, task: int, value: Any, sign: int) -> Any:
        """No less than the value of each of a task's pieces or, with a sign of -1, no more."""
        pieces, it = self.pieces[task], self.sprint.tasks[task]
        if not it.split and not it.is_meeting and all(isinstance(value(piece), int) for piece in pieces):
            # One linear sum gives a far stronger relaxation than a condition for each gap.
            return sum(value(piece) * piece.is_here for piece in pieces)
        bound = self.model.new_int_var(0, (self.sprint.days + 1) * DAY, "")
        for piece in pieces:
            self.model.add(sign * bound >= sign * value(piece)).only_enforce_if(piece.is_here)
        return bound

    def order(self, earlier: int, later: int) -> None:
        model, is_taken = self.model, self.taken[later]
        model.add_implication(is_taken, self.taken[earlier])
        both = []
        for person in self.doers[earlier].keys() & self.doers[later].keys():
            both.append(model.new_bool_var(""))
            model.add_bool_and(self.doers[earlier][person], self.doers[later][person]).only_enforce_if(both[-1])
        last_day, first_day = (
            self.bound(earlier, lambda it: it.gap.day, 1),
            self.bound(later, lambda it: it.gap.day, -1),
        )
        model.add(last_day < first_day).only_enforce_if(is_taken, *(~it for it in both))
        if both:
            end, start = self.bound(earlier, lambda it: it.end, 1), self.bound(later, lambda it: it.start, -1)
            model.add(end <= start).only_enforce_if(is_taken)


def cp_sat(
    sprint: TeamSprint, limit: float = 30, workers: int = 8, most_pieces: int = 2
) -> tuple[list[int], bool, float]:
    built = Model(sprint, most_pieces)
    return by_priority(built.model, built.taken, [task.priority for task in sprint.tasks], limit, workers)


def fewest_moves(sprint: TeamSprint, score: list[int], agreed: Places, limit: float = 30) -> tuple[int, bool]:
    """How many agreed tasks move in a plan with that score, and whether that is proven to be the fewest."""
    from ortools.sat.python.cp_model import OPTIMAL, CpSolver

    built = Model(sprint, is_all_on_clock=True)
    model, stays = built.model, {task: built.model.new_bool_var("") for task in agreed}
    for priority, count in zip(sprint.priorities(), score, strict=True):
        model.add(
            sum(it for it, task in zip(built.taken, sprint.tasks, strict=True) if task.priority == priority) >= count
        )
    for task, times in agreed.items():
        unused = built.pieces[task].copy()
        model.add_hint(stays[task], True)
        for person, time in sorted(times):
            piece = next((it for it in unused if it.person == person and holds(it.gap, time)), None)
            if piece is None:
                model.add(stays[task] == 0)
                continue
            unused.remove(piece)
            model.add(piece.start == time.day * DAY + time.start // 5).only_enforce_if(stays[task])
            model.add(piece.size == time.length // 5).only_enforce_if(stays[task])
    model.maximize(sum(stays.values()))
    solver = CpSolver()
    solver.parameters.num_workers, solver.parameters.max_time_in_seconds = 8, limit
    status = solver.solve(model)
    return len(agreed) - round(solver.objective_value), status == OPTIMAL
