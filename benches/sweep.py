"""Many small random inputs, judged by the worst of them."""

import os
import random
from collections.abc import Iterator

from checks import recompute
from programs import Roots, Run, holonome, ring, singular_roots, variables_of
from tables import agree, best, field, heading, row

# Below this many seconds a run is dominated by start-up and noise.
NOTICEABLE = 0.05
ROUTE_FACTOR = 5
MODES = {"default": [], "`--local`": ["--local"], "`--certify`": ["--certify"]}


def sparse(choose: random.Random, variables: str, terms: int, degrees: range) -> str:
    monomials: set[tuple[str, ...]] = set()
    while len(monomials) < terms:
        monomials.add(tuple(sorted(choose.choices(variables, k=choose.choice(degrees)))))

    def term(letters: tuple[str, ...]) -> str:
        powers = [f"{x}^{letters.count(x)}".removesuffix("^1") for x in variables if x in letters]
        return "*".join([f"{choose.choice([1, 1, 1, -1, 2, -3]):+}", *powers])

    return "".join(map(term, sorted(monomials))).removeprefix("+")


def inputs(count: int) -> Iterator[str]:
    """Curves and surfaces of three or four terms, and products of two binomials, some squared."""
    choose = random.Random(1)
    for _ in range(count):
        variables = choose.choice(["xy", "xy", "xyz"])
        if choose.random() < 0.6:
            yield sparse(choose, variables, choose.randint(3, 4), range(2, 8 if variables == "xy" else 6))
        else:
            yield "*".join(f"({sparse(choose, variables, 2, range(4))})^{choose.choice([1, 1, 2])}" for _ in range(2))


def b_function(f: str, flags: list[str], limit: float) -> Run:
    run = holonome("bfunction", f, *flags, limit=limit, repeats=False)
    run.answer = field(run, "roots")
    return run


def rivals(f: str, flags: list[str], ours: Run) -> tuple[Run | None, Run | None]:
    """Singular and our best other route, each given just the time to show whether it is too fast."""
    routes = [b_function(f, [*flags, f"--method={name}"], ours.seconds / ROUTE_FACTOR) for name in ("annihilator", "initial", "oaku")]
    # Singular has no local b-function of a singularity that is not isolated.
    calls = [] if "--local" in flags else ["bfctAnn", "bfct"]
    peers = [singular_roots("bfun", ring(variables_of(f)), f"{call}({f})", ours.seconds) for call in calls]
    agree(f, [field(run) for run in (ours, *routes, *peers)])
    return best(*peers), best(*routes)


def sweep(limit: float) -> None:
    count = int(os.environ.get("SWEEP_INPUTS", "10000"))
    heading(
        f"{count} random curves and surfaces",
        *("mode", "median", "over 50 ms", "stopped", "slowest", "slower than Singular", "5× slower than another route"),
    )
    answers: dict[str, Roots | None] = {}
    findings = []
    for mode, flags in MODES.items():
        runs, lost, outrun = [], 0, 0
        for f in inputs(count):
            ours = b_function(f, flags, limit)
            runs.append((ours.seconds, ours.finished, f))
            if "--local" not in flags:
                agree(f, [answers.setdefault(f, ours.answer), ours.answer])
            elif ours.finished:
                recompute(["bfunction", f, *flags], "roots", ours.answer, 1)
                if whole := answers[f]:
                    agree(f, [[], [root for root, count in ours.answer.items() if count > whole.get(root, 0)]])
            if ours.seconds > NOTICEABLE:
                peer, route = rivals(f, flags, ours)
                is_lost = bool(peer and peer.finished and peer.seconds < ours.seconds)
                is_outrun = bool(route and route.finished and route.seconds * ROUTE_FACTOR < ours.seconds)
                lost, outrun = lost + is_lost, outrun + is_outrun
                if is_lost or is_outrun or not ours.finished:
                    findings.append(f"- {mode}, `{f}`: {ours}; Singular {peer or '–'}; best other route {route}")
        runs.sort()
        slow, stopped = sum(seconds > NOTICEABLE for seconds, _, _ in runs), sum(not finished for _, finished, _ in runs)
        row(mode, f"{runs[len(runs) // 2][0]:.3g}", slow, stopped, f"{runs[-1][0]:.3g}, `{runs[-1][2]}`", lost, outrun)
    print("", *findings, sep="\n")
