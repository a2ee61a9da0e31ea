"""Commutative Gröbner bases against msolve and grobx. `GROBX_PYTHON` names an interpreter that has grobx."""

import os
import re
import tempfile
from collections.abc import Sequence
from pathlib import Path

from bases import PRIME, cyclic, katsura
from programs import Run, fingerprint, holonome, msolve, timed_inside
from tables import agree, heading, ratio, row
from threads import GAINS, gains

GROBX = """import sys, time, grobx
text, started = sys.stdin.read(), time.process_time()
basis = grobx.groebner(text, threads=1).basis
print("TIME", 1000 * (time.process_time() - started))
print(basis)"""

CASES = [
    *((f"cyclic-{n} modulo p", cyclic(n), PRIME) for n in (8, 9)),
    *((f"katsura-{n} modulo p", katsura(n), PRIME) for n in (10, 11, 12)),
    ("cyclic-7 over Q", cyclic(7), 0),
    ("katsura-9 over Q", katsura(9), 0),
]


def grobx(text: str, limit: float) -> Run | None:
    python = os.environ.get("GROBX_PYTHON")
    run = timed_inside([python, "-c", GROBX], text, limit) if python else None
    if run and run.finished:
        run.answer = [line.strip("[],:") for line in run.answer]
    return run


def digest(basis: Sequence[str], p: int) -> object:
    """Modulo p the bases have millions of terms. Of each monic element: its length, and a weighted sum of its coefficients."""
    if not p:
        return fingerprint(basis)

    def checksum(text: str) -> tuple[int, int]:
        coefficients = [int(digits or 1) for digits in re.findall(r"\+(\d*)", text)]
        return len(coefficients), sum(place * c for place, c in enumerate(coefficients, 1)) % p

    return sorted(map(checksum, basis))


def commutative(limit: float) -> None:
    heading("Commutative bases", "system", "msolve", "grobx", "Holonome", "MiB", "msolve / ours", "grobx / ours", *GAINS)
    for name, system, p in CASES:
        text = ",".join(f"x{i}" for i in range(len(system))) + f"\n{p}\n" + ",\n".join(system) + "\n"
        with tempfile.TemporaryDirectory() as directory:
            path = Path(directory, "system")
            path.write_text(text)
            peers = [msolve(str(path), 30 * limit), grobx(text, 30 * limit)]
            arguments = ["groebner", "--file", str(path)]
            ours = holonome(*arguments, limit=30 * limit)
            on_two = gains(arguments, ours, 30 * limit)
        bases = [*([ours.answer["basis"]] if ours.finished else []), *(run.answer for run in peers if run and run.finished)]
        agree(name, [digest(basis, p) for basis in bases])
        row(name, *peers, ours, f"{ours.mib:.0f}", *(ratio(peer, ours) for peer in peers), *on_two)
