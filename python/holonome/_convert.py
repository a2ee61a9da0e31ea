"""Values of Python, SymPy, python-flint and Sage as Holonome's input, term by term."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from operator import itemgetter
from typing import Any

from holonome import _native, _numbers, _orders, _sage
from holonome._orders import order_text
from holonome._origin import Origin
from holonome._rings import Ring, is_derivation
from holonome.errors import InputError

# The names that have one reading without being declared.
PLAIN = re.compile(r"[a-ce-zA-CFGHJ-Z](_?\d+)?")
# SymPy's constants, by the names of their classes.
_CONSTANTS = {"Pi": "pi", "Exp1": "exp(1)", "ImaginaryUnit": "sqrt(-1)"}


def _refuse(term: object, reason: str) -> InputError:
    return InputError(f"`{term}` {reason}")


def is_ideal(value: object) -> bool:
    """Whether it is an ideal of Sage or a Gröbner basis of SymPy, which know more than their generators do."""
    library, kind = _numbers.library(value), type(value).__name__
    return (library == "sage" and "ideal" in kind.lower()) or (library == "sympy" and kind == "GroebnerBasis")


class Convertible:
    """A value of this package, which writes itself."""

    def _as_input(self, converter: Converter) -> str:
        """Its text. It tells the converter what the text does not say."""
        return str(self)


class Converter:
    """Writes values as text, and notes what they say about their ring."""

    def __init__(self, ring: Ring | None = None, *, is_integrand: bool = False, takes_quotients: bool = False, takes_roots: bool = False) -> None:
        self.ring = ring
        """That of the values that have one."""
        self.symbols: dict[str, Any] = {}
        """The SymPy symbols, under our spelling."""
        self.has_text = False
        self.origin = Origin()
        self.normal_order: Sequence[str] = ()
        """The names of a G-algebra, in the order that they have in its normal form."""
        self._takes_quotients = takes_quotients
        self._takes_roots = takes_roots or ring is not None and ring.extension is not None
        self._is_integrand = is_integrand
        self._spelled: dict[str, str] = {}
        # The polynomials of a system share their monomials, and expressions their factors.
        self._monomials: dict[tuple[Any, ...], dict[Any, str]] = {}
        self._factors: dict[Any, tuple[int, str]] = {}

    def whole_ring(self) -> Ring:
        """With the SymPy symbols that the ring lacks."""
        ring = self.ring or Ring(())
        missing = tuple(name for name in self.symbols if name not in ring.names)
        return ring.join(Ring(missing, (), ring.characteristic)) if missing else ring

    def name(self, value: Any) -> str:
        """Our spelling of the name of a variable."""
        given = value if isinstance(value, str) else value.name if getattr(value, "is_Symbol", False) is True else str(value)
        if given not in self._spelled:
            name = given if PLAIN.fullmatch(given) and "_" not in given else _native.spell([given])[0]
            if not isinstance(value, str) and (not name.isidentifier() or name in self._spelled.values()):
                raise _refuse(given, "cannot be the name of a variable: use letters, digits and `_`, and one spelling for each")
            self._spelled[given] = name
        name = self._spelled[given]
        if _numbers.library(value) == "sympy" and self.symbols.setdefault(name, value) != value:
            raise _refuse(given, "is the name of two different symbols")
        return name

    def texts(self, values: Iterable[object]) -> list[str]:
        """The generators in a flat list, which may hold ideals. An equation stands for the difference of its sides."""
        found = []
        for value in values:
            if is_ideal(value):
                found += self._sage_ideal(value) if _numbers.library(value) == "sage" else self._sympy_basis(value)
            elif not self._is_integrand and (sides := self.sides(value)):
                found.append(f"({sides[0]})-({sides[1]})")
            else:
                found.append(self.text(value))
        return found

    def sides(self, value: Any) -> tuple[str, str] | None:
        """Those of an equation of SymPy or Sage."""
        if _numbers.library(value) == "sage" and type(value).__name__ == "Expression" and value.is_relational():
            if value.operator().__name__ != "eq":
                raise _refuse(value, "is no equation")
            return self.text(value.lhs()), self.text(value.rhs())
        if _numbers.library(value) == "sympy" and getattr(value, "is_Equality", False):
            return self.text(value.lhs), self.text(value.rhs)
        return None

    def text(self, value: Any) -> str:
        if isinstance(value, str):
            self.has_text = True
            return value
        if (number := _numbers.rational(value)) is not None:
            return _numbers.write(number)
        if isinstance(value, Convertible):
            return value._as_input(self)
        match _numbers.library(value):
            case "sympy":
                return self._sympy_value(value)
            case "flint" if "poly" in type(value).__name__:
                return self._flint(value)
            case "sage":
                return self._sage(value)
        if isinstance(value, bool):
            raise _refuse(value, "is no polynomial: `==` compares at once, so write an equation as sympy.Eq(left, right)")
        if isinstance(value, float | complex):
            raise _refuse(value, "is a float: give an exact number, such as a Fraction")
        raise _refuse(value, f"is a {type(value).__name__}, and no polynomial with rational coefficients")

    def note_element(self, ring: Ring, symbols: Mapping[str, Any]) -> None:
        """Notes the ring of one of our polynomials, and the SymPy symbols that it was made from."""
        self._meet(ring)
        ranked = tuple(name for name in ring.names if name not in ring.parameters)
        self.origin.add_order(ranked, order_text(ring.order or "grevlex", len(ranked)) or str(ring.order))
        self.symbols = {**{name: symbol for name, symbol in symbols.items() if name in ring.names}, **self.symbols}

    def _meet(self, ring: Ring) -> None:
        self.ring = ring if self.ring is None else self.ring.join(ring)

    def _place(self, name: str) -> int:
        """Names that commute keep no order, so they mean the normal form, in which each derivation stands right of its coordinate."""
        return self.normal_order.index(name) if name in self.normal_order else int(not self.normal_order and is_derivation(name))

    def _sum(self, names: Sequence[str], terms: Iterable[tuple[Sequence[int], str]], commute: bool = True) -> str:
        places = sorted(range(len(names)), key=lambda k: self._place(names[k])) if commute else range(len(names))
        known = self._monomials.setdefault((*names, *places), {})
        written = []
        for exponents, c in terms:
            if (monomial := known.get(exponents)) is None:
                powers = (f"*{names[k]}^{e}" if e > 0 else f"*{names[k]}^({e})" for k in places if (e := int(exponents[k])))
                monomial = known[exponents] = "".join(powers)
            written.append(f"({c}){monomial}")
        return "+".join(written) or "0"

    def _sympy_basis(self, basis: Any) -> list[str]:
        if all(symbol.is_Symbol for symbol in basis.gens):
            self.origin.add_order(tuple(map(self.name, basis.gens)), str(basis.order))
        # SymPy computes over the field of fractions of its domain.
        self.origin.constants.update(self.name(symbol) for p in basis.polys for symbol in p.free_symbols_in_domain)
        return [self.text(p) for p in (basis.polys if basis.domain.characteristic() else basis.exprs)]

    def _sympy_polynomial(self, value: Any) -> str:
        """The text of a `Poly` or a `PolyElement`. It notes the ring."""
        is_poly = getattr(value, "is_Poly", False)
        symbols, domain = (value.gens, value.domain) if is_poly else (value.ring.symbols, value.ring.domain)
        are_names = all(symbol.is_Symbol for symbol in symbols)
        if are_names and not is_poly:
            self.origin.add_order(tuple(map(self.name, symbols)), str(value.ring.order))
        if are_names and (domain.is_FiniteField or domain.is_ZZ or domain.is_QQ):
            names = tuple(map(self.name, symbols))
            self._meet(Ring(names, (), int(domain.characteristic())))
            if not all(symbol.is_commutative for symbol in symbols):
                return self._sympy_value(value.as_expr())
            terms = value.rep.to_dict() if is_poly else value
            number = _numbers.write if domain.is_QQ else _numbers.write_integer
            return self._sum(names, zip(terms, map(number, terms.values()), strict=True))
        elif domain.characteristic():
            raise _refuse(value, "is over a field that is not prime")
        elif not domain.is_Exact:
            raise _refuse(value, "has floats as coefficients: give exact numbers, such as sympy.Rational(1, 2)")
        elif getattr(domain, "is_FiniteExtension", False) or type(domain).__name__ == "QuotientRing":
            raise _refuse(value, "has coefficients in a quotient ring")
        expression = value.as_expr()
        if are_names and domain.is_Field:
            self.origin.constants.update(map(self.name, expression.free_symbols - set(symbols)))
        return self._sympy_value(expression)

    def _sympy_value(self, value: Any) -> str:
        if getattr(value, "is_Poly", False) or type(value).__name__ == "PolyElement":
            return self._sympy_polynomial(value)
        if not getattr(value, "is_scalar", False) or not hasattr(value, "free_symbols"):
            raise _refuse(value, "is no polynomial")
        symbols = [symbol for symbol in value.free_symbols if symbol.is_Symbol]
        self.origin.noncommuting.update(self.name(symbol) for symbol in symbols if not symbol.is_commutative)
        # Only a sum of monomials can be put into normal form.
        if not self._is_integrand and any(symbol.is_commutative and self._place(symbol.name) for symbol in symbols):
            value = value.expand()
        return self._sympy(value)

    def _sympy(self, value: Any) -> str:
        if value.is_Symbol:
            return self.name(value)
        if value.is_Rational:
            return f"({_numbers.write(value)})"
        if value.is_Add:
            return f"({'+'.join(map(self._sympy, value.args))})"
        if value.is_Mul:
            return "*".join(text for _, text in sorted(map(self._factor, value.args), key=itemgetter(0)))
        if value.is_Pow and value.exp.is_Integer and value.exp >= 0:
            return f"{self.name(value.base)}^{value.exp.p}" if value.base.is_Symbol else f"({self._sympy(value.base)})^{value.exp.p}"
        if self._takes_quotients and not self._is_integrand and value.is_Pow and value.exp.is_Integer:
            return f"(1/({self._sympy(value.base)})^{-value.exp.p})"
        if self._takes_roots and type(value).__name__ == "ImaginaryUnit":
            return "sqrt(-1)"
        if self._takes_roots and value.is_Pow and value.base.is_Integer and 2 * value.exp == 1:
            return f"sqrt({value.base.p})"
        if self._is_integrand and value.is_Pow:
            return f"({self._sympy(value.base)})^({self._sympy(value.exp)})"
        if self._is_integrand and type(value).__name__ in _CONSTANTS:
            return _CONSTANTS[type(value).__name__]
        if self._is_integrand and value.is_Function:
            return f"{type(value).__name__}({','.join(map(self._sympy, value.args))})"
        if value.is_Float:
            raise _refuse(f"{value}".rstrip("0") if "e" not in str(value) else value, "is a float: give an exact number, such as sympy.Rational(1, 2)")
        raise _refuse(value, "is outside the class of integrands" if self._is_integrand else "is no term of a polynomial with rational coefficients")

    def _factor(self, factor: Any) -> tuple[int, str]:
        """Its place in a product, and its text."""
        if factor.is_Rational:
            return 0, self._sympy(factor)
        if (known := self._factors.get(factor)) is None:
            base = factor.base if factor.is_Pow else factor
            place = self._place(base.name) if base.is_Symbol and base.is_commutative else 0
            known = self._factors[factor] = place, self._sympy(factor)
        return known

    def _flint(self, value: Any) -> str:
        kind = type(value).__name__
        if not kind.startswith(("fmpz_", "fmpq_", "nmod_")) or kind.endswith("_vec"):
            raise _refuse(value, f"is a {kind}, and no polynomial over Q or a prime field")
        is_multivariate = kind.endswith("mpoly")
        names = tuple(map(self.name, value.context().names())) if is_multivariate else ("x",)
        terms = value.to_dict().items() if is_multivariate else (((e,), c) for e, c in enumerate(value.coeffs()))
        modulus = int((value.context() if is_multivariate or kind.startswith("fmpz") else value).modulus()) if "mod" in kind else 0
        self._meet(Ring(names, (), modulus))
        self.origin.add_order(names, value.context().ordering().name if is_multivariate else "lex")
        return self._sum(names, ((exponents, str(c)) for exponents, c in terms))

    def _sage_ideal(self, ideal: Any) -> list[str]:
        ring = ideal.ring()
        self._note_sage_ring(ideal, ring)
        if _sage.is_integers(_sage.tower(ring)[-1]) and not any(map(_sage.is_fraction_field, _sage.tower(ring))):
            raise _refuse(ideal, "is an ideal over ZZ, and ideals are computed only over fields: change its base ring")
        side = ideal.side() if _sage.is_weyl_algebra(ring) else "left"
        if side == "right":
            raise _refuse(ideal, "is a right ideal, and only left and two-sided ideals are computed")
        self.origin.is_two_sided |= side == "twosided"
        return [self.text(generator) for generator in ideal.gens()]

    def _note_sage_ring(self, value: Any, ring: Any) -> None:
        """Refuses the rings that are not ours, and notes what the terms of a value do not say."""
        if not (_sage.is_polynomial_ring(ring) or _sage.is_weyl_algebra(ring) or (self._is_integrand and _sage.is_laurent_ring(ring))):
            advice = "; for another algebra give strings, and its relations as `relation=[…]`" if "ommutative" in str(ring) or "Ore" in str(ring) else ""
            raise _refuse(value, f"lies in {ring}, which is no polynomial ring and no DifferentialWeylAlgebra{advice}")
        tower = _sage.tower(ring)
        if not _sage.is_prime_ring(tower[-1]) and not _sage.is_symbolic(tower[-1]):
            raise _refuse(value, f"has coefficients in {tower[-1]}, and not in Q or a prime field")

        # All names below a field of fractions are constants.
        is_in_field = False
        for below in tower[:-1]:
            is_in_field |= _sage.is_fraction_field(below)
            if is_in_field:
                self.origin.constants.update(map(self.name, below.variable_names()))
        self.origin.is_integral |= _sage.is_integers(tower[-1]) and not is_in_field

        if _sage.is_polynomial_ring(ring):
            order = ring.term_order() if hasattr(ring, "term_order") else None
            names = tuple(map(self.name, ring.variable_names()))
            if order is None or _orders.is_global_in_sage(order):
                self.origin.add_order(names, "lex" if order is None else _orders.of_sage(order))
            else:
                self.origin.add_order(names, order.name())
                self.origin.local_order = order.name()

    def _sage(self, value: Any) -> str:
        if not hasattr(value, "parent"):
            raise _refuse(value, "is no polynomial with rational coefficients")
        parent = value.parent()
        if _sage.is_prime_ring(parent):
            self._meet(Ring((), (), int(parent.characteristic())))
        elif _sage.is_fraction_field(parent):
            self._note_sage_ring(value, parent.ring())
        elif not _sage.is_symbolic(parent):
            self._note_sage_ring(value, parent)
        return self._sage_element(value)

    def _sage_element(self, value: Any) -> str:
        """An element of a ring that was found to be ours, or one of its coefficients."""
        parent = value.parent()
        if _sage.is_prime_ring(parent):
            return self.text(int(value) if parent.characteristic() else value)
        if _sage.is_symbolic(parent):
            return self._sympy_value(value._sympy_())
        if _sage.is_fraction_field(parent):
            return f"({self._sage_element(value.numerator())})/({self._sage_element(value.denominator())})"

        is_weyl = _sage.is_weyl_algebra(parent)
        names = tuple(map(self.name, parent.variable_names()))
        ring = Ring.weyl(names[: len(names) // 2]) if is_weyl else Ring(names)
        self._meet(replace(ring, characteristic=int(parent.characteristic())))
        terms = value.monomial_coefficients() if hasattr(value, "monomial_coefficients") else value.dict()
        if _sage.is_symbolic(parent.base_ring()):
            self.origin.constants.update(self.name(symbol) for c in terms.values() for symbol in c._sympy_().free_symbols)
        monomials = ((*key[0], *key[1]) if is_weyl else key if hasattr(key, "__len__") else (key,) for key in terms)
        coefficients = map(str if _sage.is_prime_ring(parent.base_ring()) else self._sage_element, terms.values())
        return self._sum(ring.names, zip(monomials, coefficients, strict=True), commute=not is_weyl)
