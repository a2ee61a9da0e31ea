"""Values of Python, SymPy, python-flint and Sage as Holonome's input, term by term."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from typing import Any

from holonome import _native, _numbers
from holonome.errors import InputError
from holonome.polynomials import Polynomial, RationalFunction, Ring
from holonome.results import Result
from holonome.roots import Roots

# The names that have one reading without being declared.
PLAIN = re.compile(r"[a-ce-zA-CFGHJ-Z](_?\d+)?")


def flatten(values: object) -> list[Any]:
    """The polynomials in nested lists, in answers and in the ideals and bases of other libraries."""
    if isinstance(values, str):
        return [values]
    if isinstance(values, Result):
        return flatten(values.main())
    kind = _numbers.library(values), type(values).__name__
    if kind[0] == "sage" and "ideal" in kind[1].lower():
        return list(values.gens())  # type: ignore[attr-defined]
    is_list = isinstance(values, list | tuple | set | frozenset | range) or hasattr(values, "__next__") or kind[1] in ("GroebnerBasis", "ndarray", "Tuple")
    return [entry for value in values for entry in flatten(value)] if is_list else [values]  # type: ignore[attr-defined]


def _refuse(term: object, reason: str) -> InputError:
    return InputError(f"`{term}` {reason}")


class Converter:
    """Writes values as text, and notes what they say about their ring."""

    def __init__(self, ring: Ring | None = None, is_integrand: bool = False) -> None:
        self.ring = ring
        """That of the values that have one."""
        self.symbols: dict[str, Any] = {}
        """The SymPy symbols, under our spelling."""
        self.has_text = False
        self._is_integrand = is_integrand
        self._spelled: dict[str, str] = {}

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

    def text(self, value: Any) -> str:
        if isinstance(value, str):
            self.has_text = True
            return value
        if (number := _numbers.rational(value)) is not None:
            return _numbers.write(number)
        if isinstance(value, Roots):
            return str(value)
        if isinstance(value, Polynomial):
            self._meet(value.ring)
            self.symbols = {**{name: symbol for name, symbol in value._symbols.items() if name in value.ring.names}, **self.symbols}
            return str(value)
        if isinstance(value, RationalFunction):
            return f"({self.text(value.numerator)})/({self.text(value.denominator)})"
        match _numbers.library(value):
            case "sympy":
                return self._sympy_value(value)
            case "flint" if "poly" in type(value).__name__:
                return self._flint(value)
            case "sage":
                return self._sage(value)
        if isinstance(value, float | complex):
            raise _refuse(value, "is a float: give an exact number, such as a Fraction")
        raise _refuse(value, f"is a {type(value).__name__}, and no polynomial with rational coefficients")

    def _meet(self, ring: Ring) -> None:
        self.ring = ring if self.ring is None else self.ring.join(ring)

    def _sum(self, names: Sequence[str], terms: Iterable[tuple[Sequence[int], str]]) -> str:
        written = []
        for exponents, c in terms:
            powers = [f"{name}^{e}" if e > 0 else f"{name}^({e})" for name, e in zip(names, exponents, strict=True) if e]
            written.append("*".join([f"({c})", *powers]))
        return "+".join(written) or "0"

    def _sympy_value(self, value: Any) -> str:
        if getattr(value, "is_Poly", False) or type(value).__name__ == "PolyElement":
            symbols, domain = (value.gens, value.domain) if getattr(value, "is_Poly", False) else (value.ring.symbols, value.ring.domain)
            if all(symbol.is_Symbol for symbol in symbols) and (domain.is_FiniteField or domain.is_ZZ or domain.is_QQ):
                self._meet(Ring(tuple(map(self.name, symbols)), (), int(domain.characteristic())))
            elif domain.characteristic():
                raise _refuse(value, "is over a field that is not prime")
            value = value.as_expr()
        if not getattr(value, "is_scalar", False) or not hasattr(value, "free_symbols"):
            raise _refuse(value, "is no polynomial")
        # Commuting symbols keep no order, so they mean the normal form: each derivation stands right of its coordinate.
        if not self._is_integrand and any(symbol.is_commutative and _is_derivation(symbol.name) for symbol in value.free_symbols):
            value = value.expand()
        return self._sympy(value)

    def _sympy(self, value: Any) -> str:
        if value.is_Symbol:
            return self.name(value)
        if value.is_Rational:
            return f"({_numbers.write(_numbers.require_rational(value))})"
        if value.is_Add:
            return f"({'+'.join(map(self._sympy, value.args))})"
        if value.is_Mul:
            return "*".join(map(self._sympy, sorted(value.args, key=_stands_right)))
        if value.is_Pow and value.exp.is_Integer and value.exp >= 0:
            return f"{self.name(value.base)}^{value.exp.p}" if value.base.is_Symbol else f"({self._sympy(value.base)})^{value.exp.p}"
        if self._is_integrand and value.is_Pow:
            return f"({self._sympy(value.base)})^({self._sympy(value.exp)})"
        if self._is_integrand and type(value).__name__ == "exp":
            return f"exp({self._sympy(value.args[0])})"
        if value.is_Float:
            raise _refuse(f"{value}".rstrip("0") if "e" not in str(value) else value, "is a float: give an exact number, such as sympy.Rational(1, 2)")
        raise _refuse(value, "is outside the class of integrands" if self._is_integrand else "is no term of a polynomial with rational coefficients")

    def _flint(self, value: Any) -> str:
        kind = type(value).__name__
        if not kind.startswith(("fmpz_", "fmpq_", "nmod_")) or kind.endswith("_vec"):
            raise _refuse(value, f"is a {kind}, and no polynomial over Q or a prime field")
        is_multivariate = kind.endswith("mpoly")
        names = tuple(map(self.name, value.context().names())) if is_multivariate else ("x",)
        terms = value.to_dict().items() if is_multivariate else (((e,), c) for e, c in enumerate(value.coeffs()))
        modulus = int((value.context() if is_multivariate or kind.startswith("fmpz") else value).modulus()) if "mod" in kind else 0
        self._meet(Ring(names, (), modulus))
        return self._sum(names, (([int(e) for e in exponents], self.text(int(c) if modulus else c)) for exponents, c in terms))

    def _sage(self, value: Any) -> str:
        parent, kind = value.parent() if hasattr(value, "parent") else None, type(value).__name__
        if kind.startswith("IntegerMod"):
            return self.text(int(value))
        if kind == "Expression":
            return self._sympy_value(value._sympy_())
        if kind.startswith("FractionField") or kind == "FpTElement":
            return f"({self.text(value.numerator())})/({self.text(value.denominator())})"
        is_weyl = "DifferentialWeylAlgebra" in kind
        if parent is None or not (is_weyl or "Polynomial" in kind and "Quotient" not in kind and "Ring" in type(parent).__name__):
            raise _refuse(value, "is no polynomial with rational coefficients")
        names = tuple(map(self.name, parent.variable_names()))
        self._meet(Ring.weyl(names[: len(names) // 2]) if is_weyl else Ring(names, (), int(parent.characteristic())))
        terms = value.monomial_coefficients() if hasattr(value, "monomial_coefficients") else value.dict()
        flat = (([*key[0], *key[1]] if is_weyl else key if hasattr(key, "__len__") else [key], c) for key, c in terms.items())
        return self._sum(names, (([int(e) for e in exponents], self.text(c)) for exponents, c in flat))


def _is_derivation(name: str) -> bool:
    return len(name) > 1 and name[0] in "dD∂"


def _stands_right(factor: Any) -> bool:
    base = factor.base if factor.is_Pow else factor
    return bool(base.is_Symbol and base.is_commutative and _is_derivation(base.name))
