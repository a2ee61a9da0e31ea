"""Gröbner bases and comprehensive Gröbner systems."""

import random

from programs import fingerprint, holonome, ring, singular, specialize, stratum_at
from tables import agree, best, field, heading, ratio, row, rows_of, summary

PRIME = 1073741827
SL2 = ["--vars", "e,f,h", *(f"--relation={r}" for r in ("f*e=e*f-h", "h*e=e*h+2*e", "h*f=f*h-2*f"))]


def cyclic(n: int) -> list[str]:
    sums = ["+".join("*".join(f"x{(i + j) % n}" for j in range(k)) for i in range(n)) for k in range(1, n)]
    return [*sums, "*".join(f"x{i}" for i in range(n)) + "-1"]


def katsura(n: int) -> list[str]:
    def square(k: int) -> str:
        pairs = [tuple(sorted((abs(i), abs(k - i)))) for i in range(k - n, n + 1)]
        return "+".join(f"{pairs.count((a, b))}*x{a}" + ("^2" if a == b else f"*x{b}") for a, b in sorted(set(pairs))) + f"-x{k}"

    return [*map(square, range(n)), "+".join(["x0", *(f"2*x{i}" for i in range(1, n + 1))]) + "-1"]


def malgrange(f: str, variables: str) -> list[str]:
    return [f"t-({f})", *(f"d{x}+(d{x}*({f})-({f})*d{x})*dt" for x in variables)]


def noncommutative(limit: float) -> None:
    heading("Bases in Weyl algebras and U(sl2), over Q", "ideal", "`std`", "`slimgb`", "Holonome", "ratio")
    in_sl2 = ring("efh") + "matrix M[3][3] = 0,-h,2*e,0,0,-2*f; def U = nc_algebra(1, M); setring U;"
    cases = [(f"U(sl2), e^{a}, f^{b}", [f"e^{a}", f"f^{b}", "h^5-10*h^3+9*h"], SL2, in_sl2) for a, b in ((11, 12), (20, 21), (30, 31))]
    cases.append(("U(sl2), three quintics", ["e^3*f^2+h^4-f", "f^3*h^2+e^2*f"], SL2, in_sl2))

    def weyl(name: str, variables: str, generators: list[str]) -> None:
        setup = ring([*variables, *("d" + x for x in variables)]) + "def W = Weyl(); setring W;"
        cases.append((name, generators, ["--weyl", "--vars", ",".join(variables)], setup))

    for f in "x^4+y^5+x*y^4", "x^5+y^6+x*y^5", "x^3+y^4+z^4+x*y*z":
        variables = "xyz" if "z" in f else "xy"
        weyl(f"Malgrange's ideal of `{f}`", "t" + variables, malgrange(f, variables))
    theta = "(x*dx+y*dy+z*dz)"
    weyl("Lauricella's system F_C", "xyz", [f"d{x}*({x}*d{x}+{c})-(3*{theta}+1)*(5*{theta}+2)" for x, c in zip("xyz", (2, 4, 7))])
    for name, generators, flags, setup in cases:
        setup += f"ideal I = {','.join(generators)};"
        peers = [singular("nctools", setup, f"ideal G = {command}(I);", "option(redSB); option(redTail); string(interred(G));", limit) for command in ("std", "slimgb")]
        ours = holonome("groebner", *generators, *flags, limit=limit * 3)
        agree(name, [field(ours) and fingerprint(ours.answer["basis"]), *(field(peer) and fingerprint(peer.answer[0].split(",")) for peer in peers)])
        row(name, *peers, ours, ratio(best(*peers), ours))


def systems(limit: float) -> None:
    heading("Comprehensive Gröbner systems", "system", "`cgsdr`", "Holonome", "strata", "MiB", "ratio")
    pairs, choose = [], random.Random(1)
    for entry in rows_of("benches/inputs/systems.json"):
        setup = f"ring R0 = (0,{entry['params']}),({entry['vars']}),dp;"
        peer = singular("grobcov", setup, f"list found = cgsdr(ideal({','.join(entry['system'])}));", "size(found);", limit)
        ours = holonome("groebner", *entry["system"], "--vars", entry["vars"], "--params", entry["params"], limit=limit)
        for _ in range(6 * ours.finished):
            point = {name: str(choose.choice([0, 0, 1, -1, 2])) for name in entry["params"].split(",")}
            members = [[specialize(p, point) for p in basis] or ["0"] for basis in (entry["system"], stratum_at(ours.answer, point)["basis"])]
            agree(entry["name"], [holonome("groebner", *basis, "--vars", entry["vars"]).answer["basis"] for basis in members])
        pairs.append((peer, ours))
        row(entry["name"], peer, ours, field(ours) and len(ours.answer["strata"]), f"{ours.mib:.0f}", ratio(peer, ours))
    summary("Against `cgsdr`", pairs)
