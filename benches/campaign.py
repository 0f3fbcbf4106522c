"""Looks for a false proof: campaign.py SPRINTFIT COUNT [teams] plans that many tangled sprints beside CP-SAT."""

import json
import subprocess
import sys
from collections import Counter
from typing import Any

import ruled
import team_model
import teams


def is_within_bounds(score: list[int], plan: Any) -> bool:
    """Whether a plan's JSON allows a score. A bound holds only while the higher priorities have the plan's counts."""
    for level, count in zip(plan["score"], score, strict=True):
        if not level["planned"] <= count <= level["at_most"]:
            return bool(count < level["planned"])
    return True


def compare(sprintfit: str, text: str, peer: tuple[list[int], bool, float]) -> str:
    command = [sprintfit, "plan", "-", "--format", "json"]
    plan = json.loads(subprocess.check_output(command, input=text, text=True, stderr=subprocess.DEVNULL))
    theirs, they_proved, _ = peer
    if not is_within_bounds(theirs, plan):
        return "FALSE BOUND"
    if theirs < [level["planned"] for level in plan["score"]]:
        return "CP-SAT'S PROOF BEATEN" if they_proved else "better than CP-SAT's unproven plan"
    if not plan["proven"]:
        return "not proven"
    return "both prove the same score" if they_proved else "the same score, which CP-SAT does not prove"


def case(seed: int, is_team: bool) -> tuple[str, tuple[list[int], bool, float]]:
    if is_team:
        team = teams.tangled(seed)
        return team.text(), team_model.cp_sat(team, limit=5, workers=1, most_pieces=sys.maxsize)
    sprint = ruled.tangled(seed)
    return sprint.text(), ruled.cp_sat(sprint, limit=5, workers=1)


if __name__ == "__main__":
    outcomes: Counter[str] = Counter()
    for seed in range(int(sys.argv[2])):
        outcome = compare(sys.argv[1], *case(seed, "teams" in sys.argv[3:]))
        outcomes[outcome] += 1
        if outcome.isupper():
            print(f"seed {seed}: {outcome}", flush=True)
    print(*(f"{count}: {outcome}" for outcome, count in outcomes.most_common()), sep="\n")
    sys.exit(any(outcome.isupper() for outcome in outcomes))
