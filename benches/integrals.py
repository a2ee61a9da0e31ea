"""Telescopers and Pfaffian systems, in units of msolve's time for cyclic-8.

`ORE_PYTHON` names an interpreter that has ore_algebra.
"""

import json
import math
import os
import tempfile
from fractions import Fraction
from typing import Any

import functors

from connections import PRIME, check_pfaffian, terms_of
from peers import failing_as_absent
from programs import Run, holonome, msolve, timed_inside
from tables import agree, best, heading, ratio, row, rows_of, summary
from threads import GAINS, gains

Case = dict[str, Any]

TARGETS = {"regular-graphs-7": 10, "regular-graphs-8": 40} | dict.fromkeys(
    ["laurent-12-terms", "v25.59", "sunset-4-distinct", "sunset-5-equal", "green-fcc-5"], 100
)
OPEN = ["sunset-5-distinct", "regular-graphs-9"]

# Creative telescoping, one variable at a time, from the first-order operators of the integrand.
ITERATED = """import json, operator, sys, time
from sage.all__sagemath_symbolics import SR, ZZ, PolynomialRing, exp
from sage.symbolic.operators import mul_vararg
from ore_algebra import OreAlgebra

def slope(f, x):
    if f.operator() is mul_vararg:
        return sum(slope(g, x) for g in f.operands())
    if f.operator() is operator.pow:
        return f.operands()[1] * slope(f.operands()[0], x)
    return f.operands()[0].diff(x) if f.operator() == exp else f.diff(x) / f

def seconds(text, over):
    ring = PolynomialRing(ZZ, [*over, "t"])
    algebra = OreAlgebra(ring, *(f"D{x}" for x in ring.gens()))
    slopes = [ring.fraction_field()(str(slope(SR(text), SR(x)))) for x in ring.variable_names()]
    operators = [ring(r.denominator()) * d - ring(r.numerator()) for r, d in zip(slopes, algebra.gens())]
    started = time.process_time()
    for _ in over:
        algebra = operators[0].parent()
        operators = algebra.ideal(operators).ct(algebra.gens()[0], certificates=False)
    return time.process_time() - started

seconds("exp(t*x-x^2)", ["x"])  # The first call loads modules.
print("TIME", 1000 * seconds(*json.load(sys.stdin)))"""
# Seconds that Sage may take to start, on top of the limit.
SAGE_START = 4


def arguments(case: Case) -> list[str]:
    if case["kind"] == "pfaffian":
        parameters = ["--params", ",".join(case["params"])] if case["params"] else []
        return ["pfaffian", *case["ideal"], "--vars", ",".join(case["vars"]), *parameters]
    given = [case["integrand"]] if "integrand" in case else ["--module", *case["ideal"]]
    return ["telescope", *given, "--over", ",".join(case["over"]), "--vars", ",".join([*case["over"], "t"])]


def applied(operator: str, series: list[str]) -> list[int]:
    """The coefficients of the operator applied to the series, as far as they are known."""
    values = [value.numerator * pow(value.denominator, -1, PRIME) for value in map(Fraction, series)]
    terms = [(number, exponents.get("t", 0), exponents.get("dt", 0)) for number, exponents in terms_of(operator)]
    rise = max(order - power for _, power, order in terms)
    return [
        sum(c * math.perm(n - power + order, order) * values[n - power + order] for c, power, order in terms if power <= n) % PRIME
        for n in range(len(values) - rise)
    ]


def check(case: Case, answer: Case) -> None:
    if case["kind"] == "pfaffian":
        system = answer.get("strata", [answer])[0]
        agree(case["name"], [case["rank"], system["rank"], len(system["frame"])])
        check_pfaffian(case["name"], case["ideal"], case["vars"], case["params"], system)
    else:
        agree(case["name"], [{0}, set(applied(answer["operator"], case["series"]))])


def unit(limit: float) -> float | None:
    n = 8
    sums = ["+".join("*".join(f"x{(i + j) % n}" for j in range(length)) for i in range(n)) for length in range(1, n)]
    with tempfile.NamedTemporaryFile("w") as system:
        names = [f"x{i}" for i in range(n)]
        system.write(",".join(names) + "\n1073741827\n" + ",\n".join([*sums, "*".join(names) + "-1"]) + "\n")
        system.flush()
        run = msolve(system.name, limit)
    return run.seconds if run and run.finished else None


def peer(case: Case, limit: float) -> Run | None:
    """ore_algebra on an integrand, and the better of Singular and Macaulay2 on a module."""
    if case["kind"] == "telescope-module":
        return best(*functors.peers(case | {"kind": "integrate", "vars": [*case["over"], "t"]}, limit))
    python = os.environ.get("ORE_PYTHON")
    if case["kind"] == "pfaffian" or not python:
        return None
    given = json.dumps([case["integrand"], case["over"]])
    run = failing_as_absent(lambda: timed_inside([python, "-c", ITERATED], given, limit + SAGE_START))
    return run if run is None or run.finished else Run(run.seconds - SAGE_START)


def integrals(limit: float) -> None:
    seconds = unit(limit)
    columns = ["order or rank", "known", "seconds", "units", "target", "MiB", "peer", "ratio", *GAINS]
    heading(f"Integrals, with a unit of {seconds or 0:.3g} s", "row", *columns)
    pairs = []
    for case in rows_of("fixtures/periods.json"):
        if case["name"] not in OPEN:
            run, other = holonome(*arguments(case), limit=10 * limit), peer(case, limit)
            answer = run.answer.get("strata", [run.answer])[0] if run.finished else {}
            if run.finished:
                check(case, run.answer)
            sizes = [found.get("order", found.get("rank")) for found in (answer, case)]
            cost = [run, seconds and f"{run.seconds / seconds:.2g}", TARGETS.get(case["name"], 2), f"{run.mib:.0f}"]
            row(case["name"], *sizes, *cost, other, ratio(other, run), *gains(arguments(case), run, 10 * limit))
            if other and other.finished:
                pairs.append((other, run))
    summary("Against the peer, where it finishes", pairs, 0)
