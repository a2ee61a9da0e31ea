"""Restriction, integration, localization, closures, de Rham cohomology and solutions."""

from checks import recompute
from peers import Case, against_peers, in_macaulay2, in_singular
from programs import Run, fingerprint, specialize
from tables import agree

PROOF_SECONDS = 10


def arguments(case: Case) -> list[str]:
    kind = case["kind"]
    if kind.endswith("-solutions"):
        command = ["solve", "--kind", kind.removesuffix("-solutions")]
    elif kind == "restrict":
        command = [kind, "--set", ",".join(f"{x}={value}" for x, value in case["set"].items())]
    elif kind == "integrate":
        command = [kind, "--over", ",".join(case["over"])]
    else:
        command = [kind, *(["--by", case["by"]] if "by" in case else [])]
    return [*command, *case.get("ideal", [case.get("f")]), "--vars", ",".join(case["vars"])]


def peers(case: Case, limit: float) -> tuple[Run | None, Run | None]:
    kind, variables = case["kind"], case["vars"]
    if kind == "de-rham":
        by_singular = in_singular("deRham", variables, f"deRhamCohomology(list({case['f']}))", limit)
        return by_singular, in_macaulay2("Dmodules", variables, f"deRham({case['f']})", limit)
    moved = {x: f"{x}+{value}" for x, value in case.get("set", {}).items()}
    ideal = f"ideal({','.join(specialize(p, moved) for p in case['ideal'])})"
    weights = ",".join(str(int(x in moved or x in case.get("over", []))) for x in variables)
    calls: tuple[str | None, str] = {
        "restrict": (f"restrictionIdeal({ideal}, intvec({weights}))", f"DrestrictionIdeal({ideal}, {{{weights}}})"),
        "integrate": (f"integralIdeal({ideal}, intvec({weights}))", f"DintegrationIdeal({ideal}, {{{weights}}})"),
        "localize": (f"Dlocalization({ideal}, {case.get('by')})", f"WeylClosure({ideal}, {case.get('by')})"),
        "weyl-closure": (f"WeylClosure({ideal})", f"WeylClosure({ideal})"),
        "polynomial-solutions": (f"polSol({ideal})", f"PolySols({ideal})"),
        "rational-solutions": (f"ratSol({ideal})", f"RatSols({ideal})"),
    }[kind]
    if "dimensions" in case:
        calls = (None, f"Drestriction({ideal}, {{{weights}}})")
    # A peer's time does not count where its answer is known to be wrong.
    is_wrong = [case.get("note", "").startswith(peer) for peer in ("Singular", "Macaulay2")]
    return (
        in_singular("dmodloc", variables, calls[0], limit, is_weyl=True) if calls[0] and not is_wrong[0] else None,
        None if is_wrong[1] else in_macaulay2("Dmodules", variables, calls[1], limit, is_weyl=True),
    )


def check(case: Case, answer: Case) -> None:
    if case.get("basis"):
        agree(case["name"], [fingerprint(case["basis"]), fingerprint(answer["basis"])])
    elif "basis" in case:
        recompute(arguments(case), "basis", answer["basis"], PROOF_SECONDS)
    for key in ("dimensions", "betti"):
        agree(case["name"], [case.get(key), answer.get(key)])
    # The tests substitute the solutions.
    agree(case["name"], [len(found.get("solutions", [])) for found in (case, answer)])


def functors(limit: float) -> None:
    against_peers("Functors", "fixtures/functors.json", arguments, peers, check, limit)
