"""Runs and times the command. It and the folder for inputs are the benchmark's first two arguments."""

import json
import subprocess
import sys
from pathlib import Path
from statistics import median
from time import perf_counter
from typing import Any, Protocol

SPRINTFIT, FOLDER = sys.argv[1], Path(sys.argv[2])
Command = list[str | Path]


class Written(Protocol):
    def text(self) -> str: ...


def seconds(*commands: Command, rounds: int = 11) -> list[float]:
    """The median time of each whole process. They take turns, so that a busy machine slows all alike."""

    def once(command: Command) -> float:
        start = perf_counter()
        subprocess.run(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL, check=True)
        return perf_counter() - start

    measured = [[once(command) for command in commands] for _ in range(rounds)]
    return [median(times) for times in zip(*measured, strict=True)]


def peak_bytes(command: Command) -> int:
    """Measured from a fresh process, since a child starts with its parent's peak."""
    measure = "import resource as r, subprocess as s, sys; s.run(sys.argv[1:], stdout=s.DEVNULL); "
    measure += "print(r.getrusage(r.RUSAGE_CHILDREN).ru_maxrss)"
    peak = int(subprocess.check_output([sys.executable, "-c", measure, *command], stderr=subprocess.DEVNULL))
    return peak if sys.platform == "darwin" else peak * 1024


def save(sprint: Written, name: object = "sprint") -> Path:
    path = FOLDER / f"{name}.txt"
    path.write_text(sprint.text())
    return path


def report(sprint: Written | Path) -> Any:
    """The plan's JSON."""
    command: Command = [SPRINTFIT, "plan", sprint if isinstance(sprint, Path) else save(sprint), "--format", "json"]
    return json.loads(subprocess.check_output(command, stderr=subprocess.DEVNULL))


def plan(sprint: Written | Path) -> tuple[list[int], bool]:
    """The score, and whether it is proven."""
    result = report(sprint)
    return [level["planned"] for level in result["score"]], result["proven"]


def is_valid(sprint: Written) -> bool:
    """Whether the checker finds no broken rule in the plan."""
    path = save(sprint)
    answer = subprocess.check_output([SPRINTFIT, "plan", path], stderr=subprocess.DEVNULL)
    verdict = subprocess.run([SPRINTFIT, "check", path, "-", "--format", "json"], input=answer, capture_output=True)
    return not json.loads(verdict.stdout)["faults"]
