"""Families, Kashiwara operators and tameness."""

import functools
from typing import Optional

from programs import Run, holonome, monic, ring, singular, singular_roots, specialize, stratum_at, variables_of
from tables import agree, field, heading, ratio, row, rows_of, summary

FAMILIES = {entry["name"]: entry for entry in rows_of("fixtures/families.json")}


def generic(entry: dict) -> dict:
    return entry["samples"][0]


@functools.cache
def on_generic_member(name: str, command: str, limit: float) -> Optional[Run]:
    entry = FAMILIES[name]
    f = specialize(entry["f"], generic(entry)["at"])
    library, order, kind = ("gmssing", "ds", "local") if command == "bernstein" else ("bfun", "dp", "global")
    run = singular_roots(library, ring(variables_of(f), order), f"{command}({f})", limit)
    agree(name, [generic(entry).get(kind), field(run)])
    return run


def on_family(command: str, entry: dict, *flags: str, limit: float = 300) -> Run:
    return holonome(command, entry["f"], "--params", ",".join(entry["parameters"]), *flags, limit=limit)


def b_functions(entry: dict, kind: str, *flags: str, limit: float = 300) -> Run:
    run = on_family("bfunction", entry, *flags, limit=limit)
    for sample in entry["samples"] * run.finished:
        expected = sample.get(kind) or holonome("bfunction", specialize(entry["f"], sample["at"])).answer["roots"]
        agree(entry["name"], [expected, stratum_at(run.answer, sample["at"])["roots"]])
    return run


def local(limit: float) -> None:
    heading("Whole local stratifications against `bernstein` on one generic member", "parameters", "families", "`bernstein`", "Holonome", "MiB", "least ratio")
    groups: dict[int, list[tuple[Optional[Run], Run]]] = {}
    for name, entry in FAMILIES.items():
        peer = on_generic_member(name, "bernstein", limit)
        groups.setdefault(len(entry["parameters"]), []).append((peer and Run(max(peer.seconds, 0.01), peer.answer), b_functions(entry, "local", "--local")))
    for count, pairs in sorted(groups.items()):
        spans = [runs[0] and " to ".join(dict.fromkeys(str(pick(runs, key=lambda run: run.seconds)) for pick in (min, max))) for runs in zip(*pairs)]
        row(count, len(pairs), *spans, f"{max(pair[1].mib for pair in pairs):.0f}", ratio(*min(pairs, key=lambda pair: (pair[0] or pair[1]).seconds / pair[1].seconds)))
    summary("All families", [pair for pairs in groups.values() for pair in pairs], 0)


def general(limit: float) -> None:
    heading("Whole families against `bfctAnn` on one generic member", "family", "`bfctAnn`", "global table", "ParaAnn", "ParaBF", "MiB")
    for name, entry in list(FAMILIES.items())[1:9]:
        annihilators = on_family("annihilator", entry)
        # Where no term vanishes the order is that of the family, so the reduced bases are equal.
        for point in (sample["at"] for sample in entry["samples"] if "0" not in sample["at"].values()):
            member, basis = specialize(entry["f"], point), stratum_at(annihilators.answer, point)["basis"]
            bases = [specialize(p, point) for p in basis], holonome("annihilator", member).answer["basis"]
            agree(name, [[monic(p) for p in basis] for basis in bases])
        runs = [b_functions(entry, "global"), annihilators, b_functions(entry, "global", "--method", "annihilator")]
        row(name, on_generic_member(name, "bfctAnn", limit), *runs, f"{max(run.mib for run in runs):.0f}")
    single = [entry for entry in FAMILIES.values() if len(entry["parameters"]) == 1]
    summary("ParaBF on the one-parameter families", [(on_generic_member(entry["name"], "bfctAnn", limit), b_functions(entry, "global", "--method", "annihilator")) for entry in single], 0)


def kashiwara(limit: float) -> None:
    heading("Kashiwara operators", "input", "peer", "peer's time", "Holonome", "strata", "MiB")
    pairs = []
    for entry in rows_of("fixtures/kashiwara.json"):
        ours = holonome("kashiwara", entry["f"])
        agree(entry["f"], [(entry["integral_number"], entry["kashiwara_order"]), (ours.answer["integral_number"], ours.answer["order"])])
        pairs.append((singular("dmod", ring(variables_of(entry["f"])), f"def A = Sannfs({entry['f']});", "0;", 60), ours))
    totals = [runs[0] and Run(sum(run.seconds for run in runs), all(run.finished for run in runs) or None) for runs in zip(*pairs)]
    row("all reference rows", "`Sannfs`", *totals, None, f"{max(pair[1].mib for pair in pairs):.0f}")
    for name, entry in FAMILIES.items():
        if len(entry["parameters"]) == 3:
            ours = on_family("kashiwara", entry, limit=limit * 3)
            for point in (sample["at"] for sample in entry["samples"] * ours.finished):
                agree(name, [stratum_at(ours.answer, point)["order"], holonome("kashiwara", specialize(entry["f"], point)).answer["order"]])
            peer = on_generic_member(name, "bfctAnn", limit * 3) if name == "N19" else None
            row(name, peer and "`bfctAnn`, one member", peer, ours, field(ours) and len(ours.answer["strata"]), f"{ours.mib:.0f}")


def tame(limit: float) -> None:
    heading("Tameness against `cgsdr` on the perturbed Jacobian ideal", "input", "`cgsdr`", "Holonome", "MiB", "ratio")
    family = "x*y+3*x*z^2+2*y*z^2+x^2*z^5+s*x*y*z^5+y^2*z^5"
    for entry in [*rows_of("fixtures/bifurcation.json"), {"f": family, "params": ["s"]}]:
        f, parameters = entry["f"], entry.get("params", [])
        variables = variables_of(entry.get("vars", f), parameters)
        setup = f"ring R0 = (0,{','.join(parameters + ['p' + x for x in variables])}),({','.join(variables)}),dp;"
        linear = "+".join(f"p{x}*{x}" for x in variables)
        peer = singular("grobcov", setup, f"list found = cgsdr(jacob({f}+{linear}));", "size(found);", limit)
        ours = holonome("tame", f, "--vars", ",".join(variables), *(f"--params={name}" for name in parameters))
        if parameters:
            agree(f, [[True, True, False, False], [stratum_at(ours.answer, {"s": s})["tame"] for s in ("2", "-2", "13/6", "1")]])
        else:
            agree(f, [entry["tame"], ours.answer["tame"]])
        if peer is None or peer.seconds >= 0.1:
            row(f"`{f}`", peer, ours, f"{ours.mib:.0f}", ratio(peer, ours))
