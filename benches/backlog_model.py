"""A sprint in order for CP-SAT. Work flows, so the model needs days and no clock, except for meetings."""

from collections import defaultdict
from time import perf_counter
from typing import Any

from backlogs import Backlog, Work
from ortools.sat.python import cp_model

ITEMS_AT_ONCE, SECONDS = 12, 30


class Model:
    def __init__(self, sprint: Backlog) -> None:
        self.model = model = cp_model.CpModel()
        self.days = range(1, sprint.calendars.days + 1)
        self.gaps = [sprint.time_for_work(person) for person in range(len(sprint.calendars.team))]
        self.most = [sprint.most_work(person) for person in range(len(sprint.calendars.team))]
        # What takes each person's time: on a day, or on day 0 if any day will do.
        self.loads: dict[tuple[int, int], list[Any]] = defaultdict(list)
        self.meetings: dict[int, list[Any]] = defaultdict(list)
        items = sorted({work.item for work in sprint.work})
        planned = {item: model.new_bool_var("") for item in items}
        on_time = {item: model.new_bool_var("") for item in items}
        self.values = [planned[item] + on_time[item] for item in items]
        for item in items:
            model.add(on_time[item] <= planned[item])

        awaited = {earlier for work in sprint.work for earlier in work.after}
        owners, spans = [], {}
        for n, work in enumerate(sprint.work):
            owners.append({} if work.is_meeting else {person: model.new_bool_var("") for person in work.people})
            if work.is_meeting:
                self.add_meeting(work, planned[work.item], on_time[work.item])
                continue
            model.add(sum(owners[n].values()) == planned[work.item])
            if work.first or work.due or work.after or n in awaited:
                spans[n] = self.add_days(work, owners[n], on_time[work.item])
            else:
                for person, is_theirs in owners[n].items():
                    self.loads[person, 0].append(work.length * is_theirs)

        for n, work in enumerate(sprint.work):
            for earlier in work.after:
                model.add_implication(planned[work.item], planned[sprint.work[earlier].item])
                model.add(spans[earlier][1] <= spans[n][0]).only_enforce_if(planned[work.item])
                for person, is_theirs in owners[n].items():
                    is_others = [~owners[earlier][person]] if person in owners[earlier] else []
                    model.add(spans[earlier][1] < spans[n][0]).only_enforce_if([is_theirs, *is_others])
        for person, most in enumerate(self.most):
            model.add_no_overlap(self.meetings[person])
            for day in self.days:
                model.add(sum(self.loads[person, day]) <= most[day])
            all_work = sum(load for day in [0, *self.days] for load in self.loads[person, day])
            model.add(all_work <= sum(most.values()))

    def add_days(self, work: Work, owners: dict[int, Any], on_time: Any) -> tuple[Any, Any]:
        """Returns its first and its last day."""
        model, days = self.model, range(work.first or 1, self.days.stop)
        first, last = (model.new_int_var(days[0], days[-1], "") for _ in range(2))
        model.add(first <= last)
        model.add(last <= (work.due or days[-1])).only_enforce_if(on_time)
        amounts = {(p, d): model.new_int_var(0, min(work.length, self.most[p][d]), "") for p in owners for d in days}
        for person, is_theirs in owners.items():
            model.add(sum(amounts[person, day] for day in days) == work.length * is_theirs)
        for day in days:
            is_worked = model.new_bool_var("")
            model.add(sum(amounts[person, day] for person in owners) <= work.length * is_worked)
            model.add(first <= day).only_enforce_if(is_worked)
            model.add(last >= day).only_enforce_if(is_worked)
        for key, amount in amounts.items():
            self.loads[key].append(amount)
        return first, last

    def add_meeting(self, work: Work, planned: Any, on_time: Any) -> None:
        def starts(person: int) -> set[tuple[int, int]]:
            gaps = [(gap.day, gap.start, gap.start + gap.length - work.length) for gap in self.gaps[person]]
            return {(day, start) for day, low, high in gaps for start in range(low, high + 1) if start % 15 == 0}

        model, shared = self.model, sorted(set.intersection(*map(starts, work.people)))
        on = {day: model.new_bool_var("") for day in sorted({day for day, _ in shared})}
        model.add(sum(on.values()) == planned)
        model.add(sum(is_on for day, is_on in on.items() if day <= (work.due or day)) >= on_time)
        for day, is_on in on.items():
            times = cp_model.Domain.from_values([day * 1440 + start for other, start in shared if other == day])
            time = model.new_optional_fixed_size_interval_var(
                model.new_int_var_from_domain(times, ""), work.length, is_on, ""
            )
            for person in work.people:
                self.loads[person, day].append(work.length * is_on)
                self.meetings[person].append(time)


def cp_sat(sprint: Backlog) -> tuple[list[int], bool, float]:
    """The score, whether it is proven, and the seconds. Each solution is the hint for the next items."""
    start = perf_counter()
    whole = Model(sprint)
    model, score, is_proven = whole.model, list[int](), True
    solver = cp_model.CpSolver()
    solver.parameters.num_workers, solver.parameters.max_time_in_seconds = 8, SECONDS
    for first in range(0, len(whole.values), ITEMS_AT_ONCE):
        values = whole.values[first : first + ITEMS_AT_ONCE]
        model.maximize(sum(value * 3**place for place, value in enumerate(reversed(values))))
        status = solver.solve(model)
        is_proven &= status == cp_model.OPTIMAL
        if status not in (cp_model.OPTIMAL, cp_model.FEASIBLE):
            break
        model.clear_hints()
        for index, value in enumerate(solver.response_proto.solution):
            model.add_hint(model.get_int_var_from_proto_index(index), value)
        for value in values:
            score.append(solver.value(value))
            model.add(value == score[-1])
    return score, is_proven, perf_counter() - start
