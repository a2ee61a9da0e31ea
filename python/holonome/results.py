"""Answers: the keys of the program's JSON as attributes, with exact values."""

from __future__ import annotations

import json
import re
import warnings
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from decimal import Decimal
from fractions import Fraction
from functools import cached_property
from typing import Any

from holonome import _display, _native, _numbers
from holonome._rings import numbers_of
from holonome.derivations import Derivation
from holonome.enclosures import Enclosure
from holonome.errors import HypothesisError, InputError, LimitError
from holonome.polynomials import EulerOperator, Polynomial, RationalFunction, Ring, Symbols, _all_to_sage, _all_to_sympy, names_in, read_point
from holonome.roots import Roots

FORMAT_VERSION = 2
_NUMBER = re.compile(r"-?\d+(/\d+)?")
_ROOTS = ("roots", "divisor")
_QUOTIENTS = ("matrices", "solutions", "integral", "topological", "unknowns", "factor")
_BY_NUMBER = ("poles", "places")
_BY_VARIABLE = ("matrices", "numerators", "decimals", "real", "complex")
_FRAME = ("variables", "parameters", "rings", "format_version")
# What an answer stands for, when it is converted or passed to another call.
_MAIN = ("roots", "basis", "operator", "polynomial", "solutions", "normal_forms", "syzygies", "ideals", "matrices", "spectrum", "betti", "derivations")


@dataclass(frozen=True)
class _Context:
    """What a part of an answer needs to know of the whole."""

    frame: Mapping[str, Any]
    symbols: Symbols
    point: Mapping[str, Fraction] = field(default_factory=dict)

    def value(self, key: str, raw: Any) -> Any:
        if isinstance(raw, list):
            return [self.value(key, entry) for entry in raw]
        if not isinstance(raw, dict):
            return self._string(key, raw) if isinstance(raw, str) else raw
        if key in _ROOTS:
            return Roots({_numbers.read(root): m for root, m in raw.items()})
        if key in _BY_NUMBER:
            return {_numbers.read(number): count for number, count in raw.items()}
        if raw.keys() == {"re", "im", "radius"} and key in ("value", "values", "transition"):
            return Enclosure(*(Decimal(raw[part]) for part in ("re", "im", "radius")))
        if key == "modules" and all(degree.isdigit() for degree in raw):
            return {int(degree): Result(module, self) for degree, module in raw.items()}
        if key == "derivation":
            return Derivation._from_json(raw)
        if key in _BY_VARIABLE:
            return {name: Result(entry, self) if isinstance(entry, dict) else self.value(key, entry) for name, entry in raw.items()}
        return Result(raw, self)

    def basis(self, texts: list[str], elements: list[_native.Element]) -> Any:
        """The value of the key `basis`, whose texts are those of `elements`."""
        rings = [Ring.from_json(entry) for entry in self.frame["rings"] if "basis" in entry["keys"]]
        if len(rings) > 1:
            return self.value("basis", texts)
        found = [Polynomial(rings[0], text, self.symbols) for text in texts]
        for p, element in zip(found, elements, strict=True):
            p._element = element
        return found

    def _string(self, key: str, text: str) -> Any:
        for entry in self.frame.get("rings", ()):
            if key in entry["keys"] and set(names_in(text)) <= {*entry["names"], *numbers_of(entry.get("extension"))}:
                found = (EulerOperator if key == "theta" else Polynomial)(Ring.from_json(entry), text, self.symbols)
                return found.subs(self.point) if self.point and key not in ("zero", "nonzero") else found
        if key in _QUOTIENTS and "[" not in text:
            quotient = RationalFunction.read(text, self.symbols)
            return quotient.subs(self.point) if self.point else quotient
        return _numbers.read(text) if _NUMBER.fullmatch(text) else text


def _share_a_ring(values: list[Any]) -> bool:
    return bool(values) and all(isinstance(p, Polynomial) and (p.ring, p.ring.order) == (values[0].ring, values[0].ring.order) for p in values)


def _mapped(value: Any, method: str) -> Any:
    if isinstance(value, list) and _share_a_ring(value):
        return _all_to_sympy(value) if method == "to_sympy" else _all_to_sage(value)
    if isinstance(value, list):
        return [_mapped(entry, method) for entry in value]
    if isinstance(value, dict):
        return {key: _mapped(entry, method) for key, entry in value.items()}
    if isinstance(value, Fraction):
        return getattr(Polynomial(Ring(()), _numbers.write(value)), method)()
    return getattr(value, method)() if hasattr(value, method) else value


def _is_listed(value: object, entries: list[Any] | Roots) -> bool:
    if isinstance(entries, Roots) or all(isinstance(entry, Fraction | int) for entry in entries):
        return _numbers.require_rational(value) in entries
    if value in entries:
        return True
    if isinstance(value, Result):
        return False
    raise InputError(f"`{value}` is not listed in this form: compare it with the entries of `to_sympy()`")


def _lies_in_ideal(value: object, basis: list[Polynomial]) -> bool:
    """Whether the value lies in the left ideal of the polynomials."""
    if not basis:
        return not Polynomial(Ring(()), "0") + value
    element = basis[0] * 0 + value
    ring = element.ring
    algebra = {"vars": ring.names, "relation": ring.relations, "char": ring.characteristic, "extension": ring.extension}
    request = {"command": "reduce", "input": str(element), "ideal": [str(g) for g in basis], **algebra}
    return bool(DECODER.decode(_native.run(json.dumps(request))[0])["normal_forms"] == ["0"])


class Result:
    """An answer, or a part of one. `result.key` and `result["key"]` give its values.

    If it stands for a list, such as a basis, then `list`, `len`, `in` and indices go by that list.
    """

    # The basis of a fresh answer, whose text then need not be read again. It is not pickled.
    _native_basis: list[_native.Element] | None = None

    def __init__(self, raw: dict[str, Any], context: _Context) -> None:
        self._raw, self._context = raw, context

    def keys(self) -> list[str]:
        return [key for key in self._raw if key not in ("rings", "format_version")]

    def __contains__(self, key: object) -> bool:
        """Whether it has this key; or whether its list, or its roots, hold this value."""
        if isinstance(key, str) and (key in self._raw or not self._is_value(key)):
            return key in self._raw
        entries = self._entries()
        if isinstance(entries, Roots) or not all(isinstance(entry, Polynomial) for entry in entries):
            return _is_listed(key, entries)
        if any(not entry - key for entry in entries):
            return True
        if "basis" not in self._raw or "zero" in self._raw or "max_degree" in self._raw or _lies_in_ideal(key, entries):
            raise InputError(f"`{key}` is not listed, but may lie in what the list generates: test `in list(…)`, or use `holonome.reduce`")
        return False

    def _is_value(self, text: str) -> bool:
        """Whether a string that is no key is meant as a polynomial or a number."""
        is_name = any(text in ring["names"] for ring in self._context.frame.get("rings", ()))
        return (is_name or not text.isidentifier()) and isinstance(self._raw.get(self._main_key() or ""), list | dict)

    def _main_key(self) -> str | None:
        return next((key for key in _MAIN if key in self._raw), None)

    def _entries(self) -> list[Any] | Roots:
        key = self._main_key()
        entries = None if key is None else getattr(self, key)
        if not isinstance(entries, list | Roots):
            raise TypeError(f"this answer stands for no list: take one of {', '.join(self.keys())}")
        return entries

    def __iter__(self) -> Iterator[Any]:
        return iter(self._entries())

    def __len__(self) -> int:
        return len(self._entries())

    def __bool__(self) -> bool:
        return True

    def __getitem__(self, key: str | int | slice) -> Any:
        if not isinstance(key, str):
            return list(self)[key]
        if key in _FRAME:
            return self._raw[key] if key in self._raw else self._context.frame[key]
        if key == "basis" and self._native_basis:
            return self._context.basis(self._raw[key], self._native_basis)
        return self._context.value(key, self._raw[key])

    def __getattr__(self, key: str) -> Any:
        if key.startswith("_"):
            raise AttributeError(key)
        try:
            value = self.__dict__[key] = self[key]
        except KeyError:
            raise AttributeError(f"the answer has no `{key}`; it has {', '.join(self.keys())}") from None
        return value

    def __dir__(self) -> list[str]:
        return [*super().__dir__(), *self.keys()]

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Result) and self._raw == other._raw and self._context.point == other._context.point

    def __hash__(self) -> int:
        return hash(tuple(sorted(self._raw)))

    def __reduce__(self) -> tuple[type[Result], tuple[dict[str, Any], _Context]]:
        return type(self), (self._raw, self._context)

    def __repr__(self) -> str:
        return f"{type(self).__name__}({', '.join(f'{key}={_shown(self[key])}' for key in self.keys())})"

    def _repr_html_(self) -> str:
        return _display.record(self)

    def main(self) -> Any:
        """The value that the answer stands for: its roots, its basis, its operator, and so on."""
        key = self._main_key()
        if key is None:
            raise InputError(f"this answer stands for no one value: take one of {', '.join(self.keys())}")
        return self[key]

    def to_sympy(self) -> Any:
        """`main()` in SymPy; or if there is none, a dictionary of all values."""
        return self._converted("to_sympy")

    def to_sage(self) -> Any:
        """The same in Sage."""
        return self._converted("to_sage")

    def _converted(self, method: str) -> Any:
        return _mapped(self.main() if self._main_key() else dict(self), method)

    def to_json(self) -> str:
        """What `--json` prints, which `holonome.load` and `verify` read. Parameters stay names, even after `at`."""
        return json.dumps({**self._raw, **self._context.frame} if "certainty" in self._raw else self._raw, separators=(",", ":"), ensure_ascii=False)

    def plot(self, axes: Any = None) -> Any:
        """Draws the dual graph, the roots or the spectrum, and returns the axes. Needs matplotlib."""
        from holonome import plots

        if "divisors" in self.keys():
            return plots.dual_graph(self, axes)
        if "roots" not in self and "spectrum" not in self:
            raise InputError("only roots, a spectrum, a dual graph and a table can be drawn")
        return plots.roots(self.roots, axes) if "roots" in self else plots.spectrum(self.spectrum, axes)


def _shown(value: object) -> str:
    if isinstance(value, list):
        return f"[{', '.join(map(_shown, value))}]"
    return _numbers.write(value) if isinstance(value, Fraction) else repr(value)


class Table(Result):
    """The answer for a family: a sequence of strata, each with `zero`, `nonzero` and the keys of a plain answer."""

    def _entries(self) -> list[Any]:
        return list(self.strata)

    def __iter__(self) -> Iterator[Result]:
        yield from self.strata

    def __len__(self) -> int:
        return len(self._raw["strata"])

    def __bool__(self) -> bool:
        return len(self) > 0

    @cached_property
    def names(self) -> list[str]:
        """The coordinates of the space that the strata lie in."""
        return list(self._context.frame.get("parameters") or self._context.frame["variables"])

    def at(self, values: Mapping[Any, object] | None = None, /, **more: object) -> Result:
        """The answer at a rational point, as in `table.at(a=0)` or `table.at({a: 0})`, with the values put into its polynomials."""
        point = read_point(values, more)
        if point.keys() != set(self.names):
            raise InputError(f"a point has one value for each of {', '.join(self.names)}")
        for stratum in self:
            if not any(p.subs(point) for p in stratum.zero) and any(p.subs(point) for p in stratum.nonzero):
                break
        else:
            raise InputError("the point lies outside the strata that were computed")
        if "undefined" in stratum:
            raise HypothesisError(stratum.undefined)
        if "unresolved" in stratum:
            raise LimitError(f"this stratum is unresolved: {stratum.unresolved}")
        if "note" in self:
            warnings.warn(f"the answer holds only {self.note}", stacklevel=2)
        return Result(stratum._raw, replace(self._context, point=point if "parameters" in self else {}))

    def _converted(self, method: str) -> Any:
        return [_mapped(dict(stratum), method) for stratum in self]

    def _repr_html_(self) -> str:
        return _display.table(self)

    def plot(self, axes: Any = None, window: tuple[float, float, float, float] | None = None) -> Any:
        """Draws the real points of the strata of two parameters within (left, right, bottom, top), and returns the axes."""
        from holonome import plots

        return plots.strata(self, axes, window)


def from_parsed(raw: dict[str, Any], symbols: Symbols) -> Result:
    if raw.get("format_version", 1) not in range(1, FORMAT_VERSION + 1):
        raise InputError(f"the answer has format version {raw['format_version']}, and this release reads 1 to {FORMAT_VERSION}")
    frame = {key: raw[key] for key in _FRAME if key in raw}
    if "strata" in raw and "format_version" not in raw:
        # Version 1 names no rings; that of its strata is known.
        frame["rings"] = [{"keys": ["zero", "nonzero"], "names": raw.get("parameters") or raw["variables"]}]
    return (Table if "strata" in raw else Result)(raw, _Context(frame, symbols))


DECODER = json.JSONDecoder(parse_int=_numbers.read_integer)


def load(text: str) -> Result:
    """The answer that `--json` or `to_json()` wrote.

    >>> holonome.load(holonome.bfunction("x^2").to_json()).roots
    (s+1/2)*(s+1)
    """
    try:
        raw = DECODER.decode(text)
    except ValueError as error:
        raise InputError(f"the answer cannot be read: {error}") from None
    if not isinstance(raw, dict):
        raise InputError("the answer cannot be read: it is no JSON object")
    return from_parsed(raw, {})
