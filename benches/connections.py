"""Checks a Pfaffian system against its ideal, in Taylor series at a random point modulo a prime."""

import functools
import itertools
import math
import random
import re
from collections.abc import Iterable, Iterator
from typing import Any

from programs import monic
from tables import agree

Exponents = tuple[int, ...]
Series = dict[Exponents, int]
Row = list[Series]

# Answers have numbers of thousands of digits, so they are checked modulo this prime.
PRIME = 2**61 - 1


def residue(digits: str) -> int:
    value = 0
    for start in range(0, len(digits), 1000):
        value = (value * 10 ** len(digits[start : start + 1000]) + int(digits[start : start + 1000])) % PRIME
    return value


def terms_of(polynomial: str) -> Iterator[tuple[int, dict[str, int]]]:
    """Each coefficient of an expanded polynomial, with the exponents of its names."""
    for sign, body in re.findall(r"([+-]?)([^+-]+)", polynomial.strip("()")):
        factors = body.split("*")
        above, _, below = (factors.pop(0) if body[0].isdigit() else "1").partition("/")
        number = residue(above) * pow(residue(below or "1"), -1, PRIME)
        yield -number if sign == "-" else number, {name: int(e or 1) for name, _, e in (factor.partition("^") for factor in factors)}


def shifted(exponents: Exponents, variable: int, step: int) -> Exponents:
    return (*exponents[:variable], exponents[variable] + step, *exponents[variable + 1 :])


def total(parts: Iterable[Series]) -> Series:
    result: Series = {}
    for part in parts:
        for exponents, c in part.items():
            result[exponents] = (result.get(exponents, 0) + c) % PRIME
    return result


class Jets:
    """Series in the `variables`, up to an `order`. The parameters are numbers."""

    def __init__(self, variables: list[str], parameters: list[str], order: int) -> None:
        choose = random.Random(1)
        self.variables, self.order = variables, order
        self.point = {name: choose.randrange(1, PRIME) for name in variables + parameters}
        self.powers = [e for e in itertools.product(range(order + 1), repeat=len(variables)) if sum(e) <= order]
        self.origin = self.powers[0]

    def polynomial(self, text: str) -> Series:
        """With each variable x at its value times 1 + x, so that only binomials are needed."""
        sums: Series = {}
        for number, exponents in terms_of(text):
            key = tuple(exponents.get(x, 0) for x in self.variables)
            sums[key] = (sums.get(key, 0) + number * self.value(exponents)) % PRIME
        return {a: sum(c * math.prod(map(math.comb, e, a)) for e, c in sums.items()) % PRIME for a in self.powers}

    def value(self, exponents: dict[str, int]) -> int:
        """Of a monomial, without its derivations."""
        return math.prod(pow(self.point[name], e, PRIME) for name, e in exponents.items() if name in self.point) % PRIME

    def times(self, a: Series, b: Series) -> Series:
        pairs = ((tuple(map(int.__add__, e, f)), c * d) for e, c in a.items() for f, d in b.items())
        return total({e: c} for e, c in pairs if sum(e) <= self.order)

    def fraction(self, text: str) -> Series:
        above, below = (self.polynomial(part) for part in [*re.split(r"/(?!\d)", text), "1"][:2])
        inverse = {self.origin: pow(below[self.origin], -1, PRIME)}
        for _ in range(self.order):
            # Newton's step.
            inverse = self.times(inverse, total([{self.origin: 2}, {e: -c for e, c in self.times(below, inverse).items()}]))
        return self.times(above, inverse)

    def derivative(self, a: Series, variable: int) -> Series:
        scale = pow(self.point[self.variables[variable]], -1, PRIME)
        return {shifted(e, variable, -1): c * e[variable] * scale for e, c in a.items() if e[variable]}


def check_pfaffian(name: str, ideal: list[str], variables: list[str], parameters: list[str], system: dict[str, Any]) -> None:
    """The system is integrable, its frame is what it says, and the ideal kills its function. With the rank, that is all."""
    frame, rank = system["frame"], len(system["frame"])

    def derivations(exponents: dict[str, int]) -> Exponents:
        return tuple(exponents.get(f"d{x}", 0) for x in variables)

    generators = [monic(text)[0] for text in ideal]
    highest = max(sum(derivations(exponents)) for text in generators + frame for _, exponents in terms_of(text))
    jets = Jets(variables, parameters, max(highest - 1, 1))
    matrices = [[list(map(jets.fraction, row)) for row in system["matrices"][x]] for x in variables]

    def differentiated(row: Row, variable: int) -> Row:
        columns = zip(*matrices[variable], strict=True)
        return [total([jets.derivative(a, variable), *map(jets.times, row, column)]) for a, column in zip(row, columns, strict=True)]

    @functools.cache
    def in_frame(orders: Exponents) -> Row:
        for variable, order in enumerate(orders):
            if order:
                return differentiated(in_frame(shifted(orders, variable, -1)), variable)
        return [{jets.origin: int(operator == "1")} for operator in frame]

    def values(row: Row) -> list[int]:
        return [a.get(jets.origin, 0) for a in row]

    def applied(operator: str) -> list[int]:
        parts = [[number * jets.value(e) * c for c in values(in_frame(derivations(e)))] for number, e in terms_of(operator)]
        return [sum(column) % PRIME for column in zip(*parts, strict=True)]

    agree(name, [[[int(i == j) for j in range(rank)] for i in range(rank)], list(map(applied, frame))])
    agree(name, [[0] * rank, *map(applied, generators)])
    for i, j in itertools.combinations(range(len(variables)), 2):
        agree(name, [[values(differentiated(row, second)) for row in matrices[first]] for first, second in ((i, j), (j, i))])
