"""A memoised recursion, 3000 deep."""
import sys

TABLE = """12345678 01224456 00112233 02346699 01223455 00112223 02346689 01223445 00111222 02345688 01123344
00012222 02345678 01122344 00011222 01234556 01122334 00011122 01234466 00234466 00011112 01234456
00234456 00001111 01233466 00123334 00000111 01233456 00122244 00000011 01224466 00122234 00000001"""
WEIGHTS = [[0, *map(int, row)] for row in TABLE.split()]


def fits(lengths, gaps):
    return all(sum(w[n] for n in lengths) <= sum(w[g[2]] for g in gaps) for w in WEIGHTS)


def solve(text):
    words = iter(text.split())
    free = [[True] * 8 + [False] for _ in range(int(next(words)))]
    for _ in range(int(next(words))):
        _, day, start, hours = next(words), int(next(words)), int(next(words)), int(next(words))
        free[day - 1][start - 9 : start - 9 + hours] = [False] * hours
    todo = [(next(words), int(next(words)), int(next(words))) for _ in range(int(next(words)))]
    gaps = [[d + 1, h + 9, row.index(False, h) - h] for d, row in enumerate(free) for h in range(8) if row[h] and not row[h - 1]]
    print(*next((g[:2] for g in gaps if todo and g[2] >= todo[0][1]), (-1, -1)))

    chosen, plan = [], []
    for event in sorted(todo, key=lambda e: (-e[2], e[1])):
        if event[1] <= 8 and fits([e[1] for e in [*chosen, event]], gaps):
            chosen.append(event)
    while chosen:
        name, hours, _ = chosen.pop()
        for gap in gaps:
            gap[2] -= hours
            if gap[2] >= 0 and fits([e[1] for e in chosen], gaps):
                plan.append((gap[0], gap[1], name))
                gap[1] += hours
                break
            gap[2] += hours
    print(len(plan))
    for day, hour, name in sorted(plan):
        print(name, day, hour)


from functools import lru_cache

sys.setrecursionlimit(10**5)


@lru_cache(None)
def depth(n):
    return n and 1 + depth(n - 1)


depth(3000)
solve(open("input.txt").read())
