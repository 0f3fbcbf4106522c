"""Looks for a false proof: campaign.py SPRINTFIT COUNT plans that many tangled sprints beside CP-SAT."""

import json
import subprocess
import sys
from collections import Counter

import ruled


def compare(sprintfit: str, sprint: ruled.RuledSprint) -> str:
    command = [sprintfit, "plan", "-", "--format", "json"]
    plan = json.loads(subprocess.check_output(command, input=sprint.text(), text=True, stderr=subprocess.DEVNULL))
    theirs, they_proved, _ = ruled.cp_sat(sprint, limit=5, workers=1)
    for level, count in zip(plan["score"], theirs, strict=True):
        if count > level["at_most"]:
            return "FALSE BOUND"
        if count < level["planned"]:
            return "CP-SAT'S PROOF BEATEN" if they_proved else "better than CP-SAT's unproven plan"
    if not plan["proven"]:
        return "not proven"
    return "both prove the same score" if they_proved else "the same score, which CP-SAT does not prove"


if __name__ == "__main__":
    outcomes: Counter[str] = Counter()
    for seed in range(int(sys.argv[2])):
        outcome = compare(sys.argv[1], ruled.tangled(seed))
        outcomes[outcome] += 1
        if outcome.isupper():
            print(f"seed {seed}: {outcome}", flush=True)
    print(*(f"{count}: {outcome}" for outcome, count in outcomes.most_common()), sep="\n")
    sys.exit(any(outcome.isupper() for outcome in outcomes))
