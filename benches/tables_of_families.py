"""Tables of arbitrary families, priced in members and checked against the members."""

import itertools
import json
import random
import statistics
from collections.abc import Iterator
from typing import Any

from programs import Run, holonome, specialize, stratum_at, variables_of
from tables import agree, heading, row, rows_of, summary

Family = dict[str, Any]

# A member is never counted as cheaper than this, nor a table as dearer than so many members.
LEAST_SECONDS = 0.01
MOST_MEMBERS = 2000
GENERIC_VALUES = ("7", "-11", "13", "17")
# No wall is expected to pass through this point.
FAR_VALUES = ("1009", "-2503", "4001", "7919")
GRID = ("-3", "-2", "-1", "0", "1/2", "1", "2", "3")
MAX_SEARCHED_POINTS = 200
POINTS_PER_STRATUM = 8
RANDOM_FAMILIES = 200


def b_function(family: Family, f: str, flags: list[str], limit: float) -> Run:
    scope = ["--local"] if family["local"] else []
    return holonome("bfunction", f, "--vars", ",".join(family["vars"]), *scope, *flags, limit=limit, repeats=False)


def table(family: Family, flags: list[str], limit: float) -> Run:
    return b_function(family, family["f"], ["--params", ",".join(family["params"]), *flags], limit)


def member_seconds(family: Family, limit: float) -> float:
    point = dict(zip(family["params"], GENERIC_VALUES, strict=False))
    return max(b_function(family, specialize(family["f"], point), [], limit).seconds, LEAST_SECONDS)


def points_on_strata(family: Family, answer: Family) -> list[dict[str, str]]:
    """Some points of the grid on each stratum that it meets. Small values put many on crossings of walls."""
    grid = list(itertools.product(GRID, repeat=len(family["params"])))
    found: dict[int, list[dict[str, str]]] = {}
    for values in random.Random(1).sample(grid, min(len(grid), MAX_SEARCHED_POINTS)):
        point = dict(zip(family["params"], values, strict=True))
        found.setdefault(id(stratum_at(answer, point)), []).append(point)
    return [point for points in found.values() for point in points[:POINTS_PER_STRATUM]]


def check_on_grid(family: Family, answer: Family, limit: float) -> None:
    for point in points_on_strata(family, answer):
        # The zero polynomial has no b-function.
        if (roots := stratum_at(answer, point).get("roots")) is not None:
            member = b_function(family, specialize(family["f"], point), [], limit)
            agree(f"{family['f']} at {point}", [roots, member.answer and member.answer["roots"]])


def price(run: Run, member: float) -> float:
    return run.seconds / member if run.finished else MOST_MEMBERS


def in_members(title: str, families: list[Family], limit: float) -> None:
    heading(title, "family", "member", "table", "members", "`--generic`", "`--certify`", "strata")
    whole, generic, proofs = [], [], []
    for family in families:
        member = member_seconds(family, limit)
        runs = [table(family, [], 6 * limit), table(family, ["--generic"], limit), table(family, ["--certify"], limit)]
        if runs[0].finished:
            check_on_grid(family, runs[0].answer, limit)
        agree(family["name"], [run.answer and {json.dumps(s.get("roots")) for s in run.answer["strata"]} for run in runs[::2]])
        point = dict(zip(family["params"], FAR_VALUES, strict=False))
        agree(family["name"], [run.answer and stratum_at(run.answer, point).get("roots") for run in runs])
        whole.append(price(runs[0], member))
        generic.append(price(runs[1], member))
        proofs.append((runs[2], runs[0]))
        strata = len(runs[0].answer["strata"]) if runs[0].finished else None
        row(family["name"], f"{member:.3g}", runs[0], f"{whole[-1]:.3g}" if strata else None, runs[1], runs[2], strata)
    means = [statistics.geometric_mean(prices) for prices in (whole, generic)]
    print(f"\nGeometric means, a stopped run counted as {MOST_MEMBERS}: {means[0]:.3g} members, and {means[1]:.3g} for `--generic`.")
    summary("`--certify` over the table, a stopped run with the time that it had", proofs, 0)


def any_family(limit: float) -> None:
    in_members("Any family, in members", rows_of("fixtures/general-families.json"), limit)


def other_families(limit: float) -> None:
    in_members("Families that were not used in tuning", rows_of("benches/inputs/families.json"), limit)


def random_families() -> Iterator[Family]:
    """Up to four terms of degree up to 7 in two variables, with two parameters."""
    choose = random.Random(1)
    monomials = [f"x^{i}*y^{j}" for i in range(8) for j in range(8 - i) if i + j > 1]
    for _ in range(RANDOM_FAMILIES):
        others = choose.choices(["1", "1", "-1", "2", "a", "b", "(a-1)", "(a+b)", "a*b"], k=choose.randint(1, 2))
        coefficients = ["a", "b", *others]
        f = "+".join(f"({c})*{m}" for c, m in zip(coefficients, choose.sample(monomials, len(coefficients)), strict=True))
        yield {"f": f, "vars": variables_of(f, ["a", "b"]), "params": ["a", "b"], "local": choose.random() < 0.5}


def family_sweep(limit: float) -> None:
    heading(f"{RANDOM_FAMILIES} random families, in members", "median", "stopped", "dearest")
    prices, stopped = [], 0
    for family in random_families():
        member = member_seconds(family, limit)
        run = table(family, [], min(limit, MOST_MEMBERS * member))
        if run.finished:
            check_on_grid(family, run.answer, limit)
        stopped += not run.finished
        prices.append((price(run, member), family["f"]))
    prices.sort()
    row(f"{prices[len(prices) // 2][0]:.3g}", stopped, f"{prices[-1][0]:.3g}, `{prices[-1][1]}`")
