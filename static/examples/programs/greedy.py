# By priority, each event takes the first slot with room for it. Can you spot the flaw?
import sys

words = iter(sys.stdin.read().split())
days = int(next(words))
busy: set[tuple[int, int]] = set()
for _ in range(int(next(words))):
    next(words)
    day, start, hours = (int(next(words)) for _ in range(3))
    busy |= {(day, hour) for hour in range(start, start + hours)}
events = [(next(words), int(next(words)), int(next(words))) for _ in range(int(next(words)))]


def first_slot(hours: int) -> tuple[int, int]:
    for day in range(1, days + 1):
        for start in range(9, 18 - hours):
            if all((day, hour) not in busy for hour in range(start, start + hours)):
                return day, start
    return -1, -1


print(*first_slot(events[0][1]))
plan = []
for name, hours, _ in sorted(events, key=lambda event: -event[2]):
    day, start = first_slot(hours)
    if day > 0:
        busy |= {(day, hour) for hour in range(start, start + hours)}
        plan.append((day, start, name))
print(len(plan))
for day, start, name in sorted(plan):
    print(name, day, start)
