"""Duals, local cohomology, thresholds, Ext and resolutions, against the peers that have them."""

from random import Random

from peers import Case, in_macaulay2, in_singular
from programs import holonome
from tables import agree, best, heading, ratio, row, rows_of, summary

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


def resolutions(limit: float) -> None:
    heading("Minimal resolutions of random forms, over Q", "variables", "degrees", "Singular", "Macaulay2", "Holonome", "ratio")
    choose = Random(33)
    pairs = []
    for count, degrees in ((4, [2] * 5), (5, [2] * 5), (4, [3] * 5), (6, [2] * 6), (5, [2] * 7), (5, [3] * 5)):
        variables = list("xyzuvw"[:count])
        forms = ["+".join(f"{choose.randint(1, 5)}*" + "*".join(choose.choices(variables, k=degree)) for _ in range(3)) for degree in degrees]
        ideal = f"ideal({','.join(forms)})"
        peers = in_singular("general", variables, f"mres({ideal}, 0)", limit), in_macaulay2("Complexes", variables, f"res {ideal}", limit)
        ours = holonome("resolve", *forms, limit=limit)
        if ours.finished:
            agree(ideal, [0, sum(rank * (-1) ** k for k, rank in enumerate(ours.answer["ranks"]))])
        pairs.append((best(*peers), ours))
        row(count, degrees, *peers, ours, ratio(*pairs[-1]))
    summary("Against the better peer", pairs, 0.001)
