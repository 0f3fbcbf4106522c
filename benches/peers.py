"""Other ways to plan a sprint. The solvers give the best score, and the seconds spent solving alone."""

from collections import Counter, defaultdict
from collections.abc import Callable
from math import gcd
from time import perf_counter
from typing import Any

from sprints import Sprint

Result = tuple[list[int], float]


def greedy(sprint: Sprint, best_fit: bool) -> list[int]:
    """By priority, then input order: each task takes the first gap, or the tightest, that holds it."""
    gaps, planned = sprint.gaps(), []
    for task in sorted(sprint.tasks, key=lambda task: -task.priority):
        if fitting := [index for index, gap in enumerate(gaps) if gap >= task.length]:
            gaps[min(fitting, key=gaps.__getitem__) if best_fit else fitting[0]] -= task.length
            planned.append(task)
    return sprint.score(planned)


def cp_sat_assignment(sprint: Sprint) -> Result:
    """One boolean for each task and gap."""
    from ortools.sat.python.cp_model import CpModel

    model, gaps = CpModel(), sprint.gaps()
    loads: dict[int, list[Any]] = defaultdict(list)
    counts: dict[int, list[Any]] = defaultdict(list)
    for length, priority in sprint.tasks:
        homes = {index: model.new_bool_var("") for index, gap in enumerate(gaps) if gap >= length}
        model.add_at_most_one(homes.values())
        counts[priority] += homes.values()
        for index, home in homes.items():
            loads[index].append(length * home)
    for index, load in loads.items():
        model.add(sum(load) <= gaps[index])
    return by_priority(model, [sum(counts[priority]) for priority in sprint.priorities()])


def cp_sat_arc_flow(sprint: Sprint) -> Result:
    from ortools.sat.python.cp_model import CpModel

    model = CpModel()
    return by_priority(model, arc_flow(sprint, lambda most: model.new_int_var(0, most, ""), model.add))


def highs_arc_flow(sprint: Sprint) -> Result:
    """For sprints with one priority."""
    from highspy import Highs

    model = Highs()
    model.silent()
    [count] = arc_flow(sprint, lambda most: model.addIntegral(0, most), model.addConstr)
    start = perf_counter()
    model.maximize(count)
    return [round(model.getObjectiveValue())], perf_counter() - start


def arc_flow(sprint: Sprint, integer: Callable[[int], Any], require: Callable[[Any], Any]) -> list[Any]:
    """Each gap is a path from 0 to its length, of tasks and then waste. Gives the count of each priority."""
    unit = gcd(*(task.length for task in sprint.tasks))
    gaps = Counter(gap // unit for gap in sprint.gaps() if gap >= unit)
    lengths = Counter(task.length // unit for task in sprint.tasks)
    net, uses, reached = defaultdict(list), defaultdict(list), {0}

    def arc(start: int, end: int, most: int) -> Any:
        flow = integer(most)
        net[start].append(-flow)
        net[end].append(flow)
        return flow

    # Longer tasks come first in a gap, which is the usual way to keep the graph small.
    for length, count in sorted(lengths.items(), reverse=True):
        starts = {at + n * length for at in reached for n in range(count) if at + (n + 1) * length <= max(gaps)}
        uses[length] = [arc(start, start + length, count) for start in sorted(starts)]
        reached |= {start + length for start in starts}
    nodes = sorted(reached | set(gaps))
    for start, end in zip(nodes, nodes[1:], strict=False):
        arc(start, end, gaps.total())
    for node in nodes[1:]:
        require(sum(net[node]) == gaps[node])

    taken = {task: integer(count) for task, count in Counter(sprint.tasks).items()}
    for length in lengths:
        require(sum(n for task, n in taken.items() if task.length == length * unit) <= sum(uses[length]))
    return [sum(n for task, n in taken.items() if task.priority == priority) for priority in sprint.priorities()]


def by_priority(model: Any, counts: list[Any]) -> Result:
    """Maximises each count in turn, and holds it there."""
    from ortools.sat.python.cp_model import OPTIMAL, CpSolver

    score, seconds = [], 0.0
    for count in counts:
        solver = CpSolver()
        # CP-SAT needs eight workers for its full range of methods, however few the cores.
        solver.parameters.num_workers = 8
        model.maximize(count)
        if solver.solve(model) != OPTIMAL:
            raise RuntimeError("CP-SAT found no optimum")
        score.append(round(solver.objective_value))
        seconds += solver.wall_time
        model.add(count == score[-1])
    return score, seconds
