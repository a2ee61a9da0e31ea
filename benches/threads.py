"""What a second thread gains, beside what the machine's second core can give at that moment."""

import math
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor

from programs import Run, holonome
from tables import agree

GAINS = ["gain on two threads", "gain of two processes"]
ROUNDS = 3
# Runs that take longer than this many seconds get one round.
LONG = 10


def gains(arguments: Sequence[str], first: Run, limit: float) -> list[str | None]:
    """In wall time, from the best of some rounds, if the `first` run on one thread took a second or more."""
    if not first.finished:
        return [None] * len(GAINS)

    def wall(threads: int) -> float:
        run = holonome(*arguments, limit=limit, threads=threads)
        agree(arguments[0], [first.answer, run.answer])
        return run.wall if run.finished else math.inf

    if first.seconds < 1:
        # Too quick to time, but the answer on two threads is still checked.
        wall(2)
        return [None] * len(GAINS)

    def pair() -> float:
        with ThreadPoolExecutor(2) as pool:
            return max(pool.map(wall, [1, 1]))

    rounds = [(wall(1), wall(2), pair()) for _ in range(1 if first.seconds > LONG else ROUNDS)]
    one, two, both = (min(times) for times in zip(*rounds, strict=True))
    return [f"{gain:.2f}×" if 0 < gain < math.inf else None for gain in (one / two, 2 * one / both)]
