"""Markdown tables, ratios and checks."""

import json
import math
from typing import Any, Iterable, Optional, Sequence

from programs import ROOT, Run

# Peers' timers are too coarse, and start-up matters too much, below this many seconds.
THRESHOLD = 0.1


def rows_of(path: str) -> list[dict]:
    return json.loads((ROOT / path).read_text())


def heading(title: str, *columns: str) -> None:
    print(f"\n### {title}\n")
    row(*columns)
    print("|" + "---|" * len(columns))


def row(*cells: Any) -> None:
    print("| " + " | ".join("–" if cell is None else str(cell) for cell in cells) + " |", flush=True)


def best(*runs: Optional[Run]) -> Optional[Run]:
    return min(filter(None, runs), key=lambda run: (not run.finished, run.seconds), default=None)


def ratio(peer: Optional[Run], ours: Run) -> Optional[str]:
    if peer is None or peer.seconds == 0 or not (peer.finished or ours.finished):
        return None
    mark = "" if peer.finished and ours.finished else ">" if ours.finished else "<"
    value = peer.seconds / ours.seconds
    return f"{mark}{value:.0f}×" if value >= 10 else f"{mark}{value:.2g}×"


def summary(label: str, pairs: Iterable[tuple[Optional[Run], Run]], threshold: float = THRESHOLD) -> None:
    """The geometric mean of peer / ours. A stopped run counts with the time that it had, unless both were stopped."""
    ratios = [peer.seconds / ours.seconds for peer, ours in pairs if peer and peer.seconds >= threshold and (peer.finished or ours.finished)]
    if ratios:
        mean = math.exp(sum(map(math.log, ratios)) / len(ratios))
        print(f"\n{label}: **{mean:.3g}×** in geometric mean over {len(ratios)} rows; the least is {min(ratios):.3g}×.")


def agree(name: str, answers: Sequence[Any]) -> None:
    """Ends the benchmark unless all answers that exist are equal."""
    known = [answer for answer in answers if answer is not None]
    if any(answer != known[0] for answer in known):
        raise SystemExit(f"WRONG ANSWER on {name}: {str(known)[:2000]}")


def field(run: Optional[Run], key: Optional[str] = None) -> Any:
    return None if run is None or not run.finished else run.answer if key is None else run.answer[key]
