"""Writing and checking certificates of b-functions, against the peers' uncertified answers."""

import tempfile
from pathlib import Path

from programs import Run, holonome, ring, singular_roots, variables_of
from tables import agree, best, heading, ratio, row, rows_of, summary


def in_singular(f: str, limit: float) -> Run | None:
    """The better of two methods. The second only gets the time to show whether it is faster."""
    setup = ring(variables_of(f))
    first = singular_roots("bfun", setup, f"bfctAnn({f})", limit)
    return first and best(first, singular_roots("bfun", setup, f"bfct({f})", min(limit, first.seconds)))


def certificates(limit: float) -> None:
    heading("Certificates of b-functions", "row", "Singular", "write", "check", "KiB", "ratio")
    pairs = []
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "certificate.json")
        for case in rows_of("fixtures/global.json"):
            peer = in_singular(case["f"], limit)
            written = holonome("bfunction", case["f"], "--certificate", str(path), limit=limit, repeats=False)
            checked = holonome("check", str(path), limit=limit, repeats=False) if written.finished else None
            if checked and checked.finished:
                agree(case["name"], [case["roots"], checked.answer["roots"]])
            both = Run(written.seconds + checked.seconds, checked.answer) if checked else written
            pairs.append((peer, both))
            row(case["name"], peer, written, checked, checked and f"{path.stat().st_size / 1024:.1f}", ratio(peer, both))
    summary("Writing and checking, against Singular", pairs)
