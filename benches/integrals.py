"""Telescopers and Pfaffian systems, in units of msolve's time for cyclic-8."""

import math
import re
import tempfile
from fractions import Fraction
from typing import Any

from programs import holonome, msolve
from tables import agree, heading, row, rows_of

Case = dict[str, Any]

TARGETS = {"regular-graphs-7": 10, "regular-graphs-8": 40} | dict.fromkeys(
    ["laurent-12-terms", "v25.59", "sunset-4-distinct", "sunset-5-equal", "green-fcc-5"], 100
)
OPEN = ["sunset-5-distinct", "regular-graphs-9"]
# The series are checked modulo this prime, since the operators have numbers of thousands of digits.
PRIME = 2**61 - 1


def arguments(case: Case) -> list[str]:
    if case["kind"] == "pfaffian":
        parameters = ["--params", ",".join(case["params"])] if case["params"] else []
        return ["pfaffian", *case["ideal"], "--vars", ",".join(case["vars"]), *parameters]
    given = [case["integrand"]] if "integrand" in case else ["--module", *case["ideal"]]
    return ["telescope", *given, "--over", ",".join(case["over"]), "--vars", ",".join([*case["over"], "t"])]


def residue(digits: str) -> int:
    value = 0
    for start in range(0, len(digits), 1000):
        value = (value * 10 ** len(digits[start : start + 1000]) + int(digits[start : start + 1000])) % PRIME
    return value


def applied(operator: str, series: list[str]) -> list[int]:
    """The coefficients of the operator applied to the series, as far as they are known."""
    values = [value.numerator * pow(value.denominator, -1, PRIME) for value in map(Fraction, series)]
    terms = []
    for sign, body in re.findall(r"([+-]?)([^+-]+)", operator):
        factors = dict((factor + "^1").split("^")[:2] for factor in body.split("*"))
        number = residue(next((factor for factor in factors if factor.isdigit()), "1"))
        terms.append((-number if sign == "-" else number, int(factors.get("t", 0)), int(factors.get("dt", 0))))
    rise = max(order - power for _, power, order in terms)
    return [
        sum(c * math.perm(n - power + order, order) * values[n - power + order] for c, power, order in terms if power <= n) % PRIME
        for n in range(len(values) - rise)
    ]


def check(case: Case, answer: Case) -> None:
    if case["kind"] == "pfaffian":
        agree(case["name"], [case["rank"], answer.get("strata", [answer])[0]["rank"]])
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


def integrals(limit: float) -> None:
    seconds = unit(limit)
    heading(f"Integrals, with a unit of {seconds or 0:.3g} s", "row", "order or rank", "known", "seconds", "units", "target", "MiB")
    for case in rows_of("fixtures/periods.json"):
        if case["name"] not in OPEN:
            run = holonome(*arguments(case), limit=10 * limit)
            answer = run.answer.get("strata", [run.answer])[0] if run.finished else {}
            if run.finished:
                check(case, run.answer)
            sizes = [found.get("order", found.get("rank")) for found in (answer, case)]
            row(case["name"], *sizes, run, seconds and f"{run.seconds / seconds:.2g}", TARGETS.get(case["name"], 2), f"{run.mib:.0f}")
