#!/usr/bin/env python3
"""A second checker for the certificates of b-functions and Gröbner bases, from docs/certificates.md alone.

It reads a certificate from standard input, and prints "valid", or "not valid" and the step that fails. It is
plain and slow: it multiplies by one variable at a time, and tries every pair.
"""

import json
import re
import sys
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from fractions import Fraction
from itertools import combinations
from math import comb
from typing import Any

# A word maps each name in it to its exponent.
Word = frozenset[tuple[str, int]]
Polynomial = dict[Word, Fraction]
Json = dict[str, Any]
ONE: Polynomial = {frozenset(): Fraction(1)}


class Invalid(Exception):
    """The step that fails."""


def require(holds: object, otherwise: str) -> None:
    if not holds:
        raise Invalid(otherwise)


def exponent(word: Word, name: str) -> int:
    return dict(word).get(name, 0)


def raised(word: Word, name: str, by: int) -> Word:
    return frozenset((own, e) for own, e in {**dict(word), name: exponent(word, name) + by}.items() if e)


def lacks(p: Polynomial, names: Iterable[str]) -> bool:
    return not any(exponent(word, name) for name in names for word in p)


@dataclass(frozen=True)
class Algebra:
    names: Sequence[str]
    weights: Sequence[Sequence[int]] = ()
    coordinates: Sequence[str] = ()
    """Those that have a derivation."""
    prime: int = 0

    def collect(self, terms: Iterable[tuple[Word, Fraction]]) -> Polynomial:
        total: Polynomial = {}
        for word, c in terms:
            total[word] = total.get(word, Fraction(0)) + c
        if self.prime:
            require(all(c.denominator % self.prime for c in total.values()), "the prime divides a denominator")
            total = {word: Fraction(c.numerator * pow(c.denominator, -1, self.prime) % self.prime) for word, c in total.items()}
        return {word: c for word, c in total.items() if c}

    def parse(self, text: str) -> Polynomial:
        terms = []
        for sign, term in re.findall(r"([+-]?)([^+-]+)", text):
            word: Word = frozenset()
            c = Fraction(f"{sign}1")
            for factor in term.split("*"):
                name, _, power = factor.partition("^")
                if name[0].isdigit():
                    c *= Fraction(factor)
                else:
                    require(name in self.names, f"`{name}` is no variable here")
                    word = raised(word, name, int(power or 1))
            terms.append((word, c))
        return self.collect(terms)

    def add(self, p: Polynomial, factor: Fraction | int, q: Polynomial) -> Polynomial:
        return self.collect([*p.items(), *((word, factor * c) for word, c in q.items())])

    def derivative(self, p: Polynomial, x: str) -> Polynomial:
        return self.collect((raised(word, x, -1), c * exponent(word, x)) for word, c in p.items() if exponent(word, x))

    def translate(self, p: Polynomial, x: str, by: Fraction) -> Polynomial:
        powers = ((word, c, exponent(word, x)) for word, c in p.items())
        return self.collect((raised(word, x, -k), c * comb(e, k) * by**k) for word, c, e in powers for k in range(e + 1))

    def variable_times(self, name: str, p: Polynomial) -> Polynomial:
        passed = self.translate(p, "s", Fraction(-1)) if name == "@" else p
        product = {raised(word, name, 1): c for word, c in passed.items()}
        is_derivation = name[0] == "d" and name[1:] in self.coordinates
        return self.add(product, 1, self.derivative(p, name[1:])) if is_derivation else product

    def product(self, left: Polynomial, right: Polynomial) -> Polynomial:
        total: Polynomial = {}
        for word, c in left.items():
            part = right
            # The derivations and @ stand on the right of a word, so they act first.
            for name, e in sorted(word, key=lambda factor: factor[0] in ("s", *self.coordinates)):
                for _ in range(e):
                    part = self.variable_times(name, part)
            total = self.add(total, c, part)
        return total

    def key(self, word: Word) -> list[int]:
        exponents = [exponent(word, name) for name in self.names]
        return [sum(w * e for w, e in zip(row, exponents, strict=True)) for row in self.weights] + exponents

    def lead(self, p: Polynomial) -> Word:
        return max(p, key=self.key)

    def divides(self, p: Polynomial, word: Word) -> bool:
        return all(e <= exponent(word, name) for name, e in self.lead(p))

    def multiple(self, p: Polynomial, word: Word) -> Polynomial:
        """The monic multiple of p that `word` leads."""
        lead = self.lead(p)
        for name, e in lead:
            word = raised(word, name, -e)
        return self.product({word: 1 / p[lead]}, p)

    def remainder(self, p: Polynomial, basis: Sequence[Polynomial]) -> Polynomial:
        done = {}
        p = dict(p)
        while p:
            word = self.lead(p)
            if divisor := next((g for g in basis if self.divides(g, word)), None):
                p = self.add(p, -p[word], self.multiple(divisor, word))
            else:
                done[word] = p.pop(word)
        return done

    def pair(self, p: Polynomial, q: Polynomial) -> Polynomial:
        lcm = frozenset(dict(sorted(self.lead(p) | self.lead(q))).items())
        return self.add(self.multiple(p, lcm), -1, self.multiple(q, lcm))

    def require_basis(self, basis: Sequence[Polynomial], members: Iterable[Polynomial]) -> None:
        require(not any(self.remainder(p, basis) for p in members), "a basis does not hold a generator")
        require(not any(self.remainder(self.pair(p, q), basis) for p, q in combinations(basis, 2)), "a pair leaves a remainder")

    def derive(self, generators: Sequence[Polynomial], steps: Sequence[Sequence[int]]) -> list[Polynomial]:
        """The reduced basis of the ideal of the generators."""
        found: list[Polynomial] = []
        for step in steps:
            found.append(self.remainder(generators[step[0]] if len(step) == 1 else self.pair(found[step[0]], found[step[1]]), found))
            require(found[-1], "a step gives zero")
        basis: list[Polynomial] = []
        for g in sorted(found, key=lambda g: self.key(self.lead(g))):
            if not any(self.divides(smaller, self.lead(g)) for smaller in basis):
                basis.append(self.remainder(self.multiple(g, self.lead(g)), basis))
        self.require_basis(basis, generators)
        return basis

    def eliminates(self, names: Sequence[str]) -> bool:
        return bool(self.weights) and all((w > 0) == (name in names) for name, w in zip(self.names, self.weights[0], strict=True))


def algebra_of(order: Json, names: Sequence[str], coordinates: Sequence[str], prime: int = 0) -> Algebra:
    require(sorted(order["names"]) == sorted(set(names)) == sorted(names), "an order has other names")
    require(all(w >= 0 for row in order["weights"] for w in row), "a weight is negative")
    return Algebra(order["names"], order["weights"], coordinates, prime)


def kills(operator: Polynomial, f: Polynomial, variables: Sequence[str]) -> bool:
    """Each term gives a polynomial times f^(s − k), where k is the order of the operator."""
    ring = Algebra([*variables, "s"])
    order = max((sum(exponent(word, f"d{x}") for x in variables) for word in operator), default=0)
    total: Polynomial = {}
    for word, c in operator.items():
        value = ONE
        path = [x for x in variables for _ in range(exponent(word, f"d{x}"))]
        for k, x in enumerate(path):
            of_power = ring.product(ring.parse(f"s-{k}"), ring.product(ring.derivative(f, x), value))
            value = ring.add(of_power, 1, ring.product(f, ring.derivative(value, x)))
        for _ in range(order - len(path)):
            value = ring.product(f, value)
        total = ring.add(total, c, ring.product({frozenset(own for own in word if own[0] in ring.names): Fraction(1)}, value))
    return not total


def annihilator(evidence: Json, f: Polynomial, variables: Sequence[str], names: Sequence[str]) -> list[Polynomial]:
    prime = evidence["prime"]
    require(prime > 1 and all(prime % k for k in range(2, min(prime, 1 << 16))) and prime < 1 << 32, "the prime is none")
    modular = algebra_of(evidence["order"], [*names, "@"], variables, prime)
    require(modular.eliminates(["@"]), "the order does not eliminate @")
    operators = [Algebra(names).parse(text) for text in evidence["operators"]]
    require(all(kills(operator, f, variables) for operator in operators), "an operator does not kill f^s")

    factors = {"s": f, **{f"d{x}": modular.derivative(f, x) for x in variables}}
    relations = [modular.add(modular.parse(name), 1, modular.product(g, modular.parse("@"))) for name, g in factors.items()]
    basis = [g for g in map(modular.parse, evidence["basis"]) if g]
    modular.require_basis(basis, relations)
    for g in (g for g in basis if lacks(g, "@")):
        require(any(modular.divides(operator, modular.lead(g)) for operator in operators if operator), "an operator is missing")
    return operators


def check_b_function(certificate: Json) -> None:
    variables = certificate["variables"]
    derivations = [f"d{x}" for x in variables]
    names = [*variables, *derivations, "s"]
    functions = Algebra(variables)
    f = functions.parse(certificate["input"])
    require(f, "the input is zero")
    is_local = certificate.get("at") is not None
    for x, value in zip(variables, certificate["at"], strict=True) if is_local else ():
        f = functions.translate(f, x, Fraction(value))
    roots = [Fraction(root) for root, count in certificate["roots"].items() for _ in range(count)]
    if frozenset() in f and (is_local or len(f) == 1):
        return require(not roots, "a unit has no root")
    require(-1 in roots, "the root -1 is missing")
    roots.remove(Fraction(-1))

    operators = annihilator(certificate["annihilator"], f, variables, names)
    algebra = algebra_of(certificate["quotient"]["order"], names, variables)
    ideal = algebra.derive([*operators, f, *(functions.derivative(f, x) for x in variables)], certificate["quotient"]["steps"])
    unit, larger = ONE, ideal
    if is_local:
        near = certificate["near"]
        unit = functions.parse(near["unit"])
        require(frozenset() in unit, "the unit vanishes at the point")
        larger = [g for g in map(algebra.parse, near["basis"]) if g]
        needed = [g for g in ideal if lacks(g, derivations) or not algebra.eliminates(derivations)]
        algebra.require_basis(larger, [*needed, *(algebra.parse(f"{x}^{near['power']}") for x in variables)])

    def rest(start: Polynomial, some: Iterable[Fraction], basis: Sequence[Polynomial]) -> Polynomial:
        for root in some:
            start = algebra.remainder(algebra.add(algebra.variable_times("s", start), -root, start), basis)
        return algebra.remainder(start, basis)

    require(not rest(unit, roots, ideal), "a root is missing")
    require(all(rest(ONE, roots[:k] + roots[k + 1 :], larger) for k in range(len(roots))), "a root is not needed")


def check_basis(certificate: Json) -> None:
    coordinates = certificate["variables"] if certificate["weyl"] else []
    algebra = algebra_of(certificate["order"], [*certificate["variables"], *(f"d{x}" for x in coordinates)], coordinates)
    basis = algebra.derive([algebra.parse(text) for text in certificate["input"]], certificate["steps"])
    claimed = [algebra.multiple(g, algebra.lead(g)) for g in map(algebra.parse, certificate["basis"])]
    require(claimed == basis, "the basis is not what the steps give")


def main() -> None:
    try:
        certificate = json.load(sys.stdin)
        require(certificate["version"] == 1, "the version is another")
        {"bfunction": check_b_function, "groebner": check_basis}[certificate["kind"]](certificate)
    except (Invalid, LookupError, ValueError, TypeError, ZeroDivisionError) as failure:
        print(f"not valid: {failure}")
    else:
        print("valid")


if __name__ == "__main__":
    main()
