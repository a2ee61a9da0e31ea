"""Global b-functions, their growth, and the other D-module algorithms."""

import json
import statistics
import tempfile

from programs import HOLONOME, asir_roots, execute, holonome, macaulay2_roots, ring, singular, singular_roots, variables_of
from tables import agree, best, field, heading, ratio, row, rows_of, summary


def compare(title: str, rows: list[dict], limit: float) -> None:
    heading(title, "row", "Singular", "Asir", "Macaulay2", "auto", "general", "certify", "MiB", "best peer / auto")
    results = []
    for entry in rows:
        f, variables = entry["f"], variables_of(entry["f"])
        asir = asir_roots(f, limit * 3)
        by_annihilator = singular_roots("bfun", ring(variables), f"bfctAnn({f})", limit)
        # A peer's second method, or a third peer, only has to show whether it is faster.
        rest = min(limit, by_annihilator.seconds) if by_annihilator else limit
        in_singular = best(by_annihilator, singular_roots("bfun", ring(variables), f"bfct({f})", rest))
        macaulay2 = macaulay2_roots(f, variables, rest)
        auto = holonome("bfunction", f, limit=limit * 15)
        general = auto if field(auto, "method") == "annihilator" else holonome("bfunction", f, "--method", "annihilator", limit=limit * 3)
        initial = holonome("bfunction", f, "--method", "initial", limit=min(limit, 1 + general.seconds))
        certified = holonome("bfunction", f, "--certify", limit=limit * 3)
        ours, peers = [auto, general, initial, certified], [in_singular, asir, macaulay2]
        agree(entry["name"], [entry.get("roots"), *(field(run, "roots") for run in ours), *map(field, peers)])
        peer = best(*peers)
        results.append((entry, peer, in_singular, auto, best(general, initial), certified))
        row(entry["name"], *peers, auto, best(general, initial), certified, f"{max(auto.mib, general.mib):.0f}", ratio(peer, auto))
    counted = [result for result in results if result[1] and result[1].finished]
    for label, place in ("`auto`", 3), ("The general engine", 4), ("`--certify`", 5):
        summary(f"{label} against the best peer", [(result[1], result[place]) for result in counted])
    summary("`auto` against the best peer, quick rows included", [(result[1], result[3]) for result in counted], 0.001)
    summary("The general engine against Singular", [(result[2], result[4]) for result in counted])


def reference(limit: float) -> None:
    compare("Global b-functions: the reference rows", rows_of("fixtures/global.json"), limit)


def further(limit: float) -> None:
    held_out = [entry for entry in rows_of("benches/inputs/further.json") if entry["use"] == "held-out"]
    compare("Global b-functions: inputs that were not used in tuning", held_out, limit)


def routes(limit: float) -> None:
    methods = ["annihilator", "initial", "oaku"]
    heading("Noro's rows by each route", "rows", *methods)
    totals = dict.fromkeys(methods, 0.0)
    for entry in rows_of("fixtures/global.json")[:19]:
        for method in methods:
            run = holonome("bfunction", entry["f"], "--method", method)
            agree(entry["name"], [entry["roots"], run.answer["roots"]])
            totals[method] += run.seconds
    row("all 19 together", *(f"{total:.3g}" for total in totals.values()))


def growth(limit: float) -> None:
    heading("Growth along x^p+x·y^p+y^(p+1)", "p", "μ", "auto", "MiB", "general", "MiB")
    for p in 4, 6, 8, 10, 12, 16, 24, 40:
        f = f"x^{p}+x*y^{p}+y^{p + 1}"
        auto = holonome("bfunction", f)
        general = holonome("bfunction", f, "--method", "annihilator", limit=limit * 3) if p <= 12 else None
        # The roots are distinct modulo 1, so each of the μ is simple.
        agree(f, [field(auto, "roots"), field(general, "roots")])
        agree(f, [auto.answer["degree"], p * (p - 1) + 1])
        row(p, p * (p - 1), auto, f"{auto.mib:.0f}", general, general and f"{general.mib:.0f}")
    heading("Growth along (xz+y)(x^k−y^k)", "k", "auto", "MiB")
    for k in range(4, 17, 2):
        f = f"(x*z+y)*(x^{k}-y^{k})"
        auto = holonome("bfunction", f, limit=limit * 3)
        agree(f, [field(auto, "roots"), field(holonome("bfunction", f, "--seed", "1", limit=limit * 3, threads=2), "roots")])
        row(k, auto, f"{auto.mib:.0f}")


def threads(limit: float) -> None:
    heading("Wall time on one thread and on two", "input", "one", "two", "gain")
    inputs = ["(x*z+y)*(x^14-y^14)", "(x*z+y)*(x^4+y^5+x*y^4)", "(x*z+y)*(x^5+y^6+x*y^5)", "x*y*z*w*(x+y+z)*(y+z+w)*(x+w)"]
    for f in inputs:
        one, two = (holonome("bfunction", f, threads=count) for count in (1, 2))
        agree(f, [field(one, "roots"), field(two, "roots")])
        row(f"`{f}`", f"{one.wall:.3g}", f"{two.wall:.3g}", f"{one.wall / two.wall:.2f}×")
    version, cusp = (statistics.median(execute([HOLONOME, *call], None).wall for _ in range(101)) for call in (["--version"], ["bfunction", "x^2+y^3"]))
    print(f"\nStart-up: `bfunction 'x^2+y^3'` takes {cusp * 1000:.1f} ms, {cusp / version:.2f} times `--version` (medians of 101).")


def same_left_ideal(name: str, variables: list[str], *bases: list[str]) -> None:
    reduced = []
    for basis in filter(None, bases):
        with tempfile.NamedTemporaryFile("w") as given:
            given.write(",".join(basis).replace("D", "d"))
            given.flush()
            reduced.append(holonome("groebner", "--weyl", "--vars", ",".join(variables), "--file", given.name).answer["basis"])
    agree(name, reduced)


def algorithms(limit: float) -> None:
    heading("The other D-module algorithms", "Singular's command", "input", "Singular", "Holonome", "MiB", "ratio")
    known = {entry["name"]: entry for entry in rows_of("fixtures/global.json")}

    def show(command: str, given: str, peer, ours) -> None:
        row(f"`{command}`", given, peer, ours, f"{ours.mib:.0f}", ratio(peer, ours))

    for name, root in ("cnu6", "-1"), ("ab23", "-5/4"), ("q16-generic", "-4/3"), ("planes-7", "-6/7"):
        f = known[name]["f"]
        peer = singular("dmod", ring(variables_of(f)), f"int found = checkRoot({f}, -number({root.replace('/', ')/(')}), \"alg2\");", "found;", limit)
        ours = holonome("check-root", f, f"--root={root}")
        agree(name, [known[name]["roots"].get(root, 0), ours.answer["multiplicity"], field(peer) and int(peer.answer[0])])
        show("checkRoot", f"{name} at {root}", peer, ours)
    for name in "oaku-1", "oaku-4", "oaku-7", "two-cusps", "reiffen-4-5", "discriminant-4", "cnu6":
        f = known[name]["f"]
        ours = holonome("bfunction", f, "--operator")
        with tempfile.NamedTemporaryFile("w") as answer:
            json.dump(ours.answer, answer)
            answer.flush()
            agree(name, [True, holonome("verify", f, "--answer", answer.name).answer["valid"]])
        show("operatorBM", name, singular("dmod", ring(variables_of(f)), f"def A = operatorBM({f});", "0;", limit), ours)
    for name, alpha in ("reiffen-4-5", "11/20"), ("oaku-1", "1"), ("discriminant-4", "1/2"), ("cnu6", "-1"), ("two-pairs", "7/12"):
        f, variables = known[name]["f"], variables_of(known[name]["f"])
        call = f"def A = annfspecial({f}, number({alpha.replace('/', ')/(')}));"
        peer = singular("dmod", 'LIB "dmodideal.lib"; ' + ring(variables), call, "setring A; short = 0; string(annfalpha);", limit)
        ours = holonome("annihilator", f, f"--alpha={alpha}")
        same_left_ideal(name, variables, ours.answer["basis"], field(peer) and peer.answer[0].split(","))
        show("annfspecial", f"{name} at {alpha}", peer, ours)
    for name in "oaku-1", "oaku-4", "reiffen-4-5", "two-cusps":
        f, variables = known[name]["f"], ["t", *variables_of(known[name]["f"])]
        generators = [f"t-({f})", *(f"d{x}+(d{x}*({f})-({f})*d{x})*dt" for x in variables[1:])]
        weights = ",".join(["1"] + ["0"] * (len(variables) - 1))
        setup = f'LIB "nctools.lib"; {ring(variables + ["d" + x for x in variables])} def W = Weyl(); setring W; ideal I = {",".join(generators)};'
        peer = singular_roots("bfun", setup, f"bfctIdeal(I, intvec({weights}))", limit)
        ours = holonome("ideal-bfunction", *generators, "--vars", ",".join(variables), "--weights", weights)
        expected = "*".join(f"(s+1+({root}))^{count}" for root, count in known[name]["roots"].items())
        agree(name, [holonome("groebner", text).answer["basis"] for text in (expected, ours.answer["polynomial"])])
        show("bfctIdeal", f"Malgrange's ideal of {name}", peer, ours)
    for polynomials in ["x^2+y^3", "x^3+y^2"], ["x^2+y^3", "x^3+y^4"], ["z", "x^4+y^4+2*z*x^2*y^2"], ["z", "x^5+y^5+z*x^2*y^3"]:
        given = ",".join(polynomials)
        peer = singular("dmod", ring(variables_of(given)), f"def A = annfsBMI(ideal({given}));", 'setring A; short = 0; if (typeof(BS) == "list") { poly p = 1; for (int i = 1; i <= size(BS[2]); i++) { p = p * BS[1][i]^BS[2][i]; } string(p); } else { string(BS); }', limit)
        ours = holonome("bs-ideal", *polynomials)
        same_left_ideal(given, ["s1", "s2"], ours.answer["basis"], field(peer) and peer.answer[0].split(","))
        show("annfsBMI", f"`{given}`", peer, ours)
