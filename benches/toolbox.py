"""Duals, local cohomology, thresholds and Ext, against Macaulay2. Singular has none of them."""

from peers import Case, in_macaulay2
from programs import holonome
from tables import agree, heading, ratio, row, rows_of, summary

CALLS = {"dual": "Ddual {0}", "local-cohomology": "localCohom {0}", "lct": "lct {0}", "ext": "DExt(comodule {0}, comodule {0})"}


def arguments(case: Case) -> list[str]:
    target = ["--to", ",".join(case["input"])] if case["command"] == "ext" else []
    return [case["command"], *case["input"], *target, "--vars", ",".join(case["variables"])]


def toolbox(limit: float) -> None:
    heading("Modules and thresholds", "row", "Macaulay2", "Holonome", "ratio")
    pairs = []
    for case in rows_of("benches/inputs/toolbox.json"):
        call = CALLS[case["command"]].format(f"ideal({','.join(case['input'])})")
        peer = in_macaulay2("Dmodules", case["variables"], call, limit, is_weyl=case["command"] != "lct")
        ours = holonome(*arguments(case), limit=limit)
        if ours.finished:
            again = holonome(*arguments(case), "--certify", limit=limit, repeats=False)
            for key in ("dimensions", "log_canonical_threshold", "basis"):
                agree(case["name"], [ours.answer.get(key), again.answer and again.answer.get(key)])
        pairs.append((peer, ours))
        row(case["name"], peer, ours, ratio(peer, ours))
    summary("Against Macaulay2", pairs)
