"""b-functions of ideals, multiplier and Hodge ideals, spectra and monodromy."""

from peers import Case, against_peers, in_macaulay2, in_singular
from programs import Run, holonome
from tables import agree, best


def arguments(case: Case) -> list[str]:
    command = {
        "ideal-b": ["bfunction"],
        "jumps": ["jumping-numbers", f"--up-to={case.get('up_to')}"],
        "hodge": ["hodge-ideals", f"--alpha={case.get('alpha')}", f"--level={case.get('level')}"],
        "spectrum": ["monodromy"],
    }[case["kind"]]
    return [*command, *case.get("ideal", [case.get("f")]), "--vars", ",".join(case["vars"])]


def peers(case: Case, limit: float) -> tuple[Run | None, Run | None]:
    kind, variables, generators = case["kind"], case["vars"], ",".join(case.get("ideal", []))
    if kind == "hodge":
        is_wrong = "singular hodgeIdeals" in case.get("disagree", [])
        return None if is_wrong else in_singular("hodge", variables, f"hodgeIdeals({case['f']}, {case['level']})", limit), None
    if kind == "spectrum":
        return in_singular("gmssing", variables, f"sppairs({case['f']})", limit, order="ds"), None
    if kind == "ideal-b":
        runs = [in_singular("dmodvar", variables, f"{call}(ideal({generators}))", limit) for call in ("bfctVarAnn", "bfctVarIn")]
        return best(*runs), in_macaulay2("Dmodules", variables, f"generalB({{{generators}}})", limit)
    interval = f"0_QQ, {case['up_to']}*1_QQ"
    general = in_macaulay2("Dmodules", variables, f"jumpingCoefficients(ideal({generators}), {interval})", limit)
    return in_singular("hodge", variables, f"multIdeals({generators})", limit) if len(case["ideal"]) == 1 else None, general


def check(case: Case, answer: Case) -> None:
    def reduced(ideal: list[str]) -> object:
        return holonome("groebner", *ideal, "--vars", ",".join(case["vars"])).answer["basis"]

    for key in ("roots", "pairs", "jordan"):
        agree(case["name"], [case.get(key), answer.get(key)])
    if case.get("jumps"):
        agree(case["name"], [[{**jump, "ideal": reduced(jump["ideal"])} for jump in case["jumps"]], answer["jumps"]])
    if case.get("ideals"):
        agree(case["name"], [list(map(reduced, case["ideals"])), answer["ideals"]])


def invariants(limit: float) -> None:
    against_peers("Invariants of ideals and singularities", "fixtures/invariants.json", arguments, peers, check, limit)
