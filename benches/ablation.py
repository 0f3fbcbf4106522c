"""What each speed-up of the search with rules earns: ablation.py. It plans 400 sprints up to six times."""

import os
import subprocess
from pathlib import Path
from tempfile import TemporaryDirectory

import ruled
import teams

SEEDS = range(ruled.FIRST_SEED, ruled.FIRST_SEED + 40)
TEST = ["cargo", "test", "--release", "--no-default-features", "--lib", "--", "--ignored", "--nocapture", "ablation"]

if __name__ == "__main__":
    kinds = {
        "One person": [ruled.team(seed, family).text() for family in ruled.FAMILIES for seed in SEEDS],
        "Teams": [teams.team(seed, family).text() for family in teams.FAMILIES for seed in SEEDS],
    }
    for kind, texts in kinds.items():
        with TemporaryDirectory() as folder:
            for number, text in enumerate(texts):
                Path(folder, f"{number}.txt").write_text(text)
            print(f"{kind}, {len(texts)} sprints:", flush=True)
            subprocess.run(TEST, env={**os.environ, "SPRINTS": folder}, check=True)
