"""The entries of lists, answers and ideals; and the shapes of input that have two readings."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

from holonome import _numbers
from holonome._convert import is_ideal
from holonome.errors import InputError
from holonome.polynomials import Polynomial, is_derivation
from holonome.results import Result

_ROWS = (
    "the lists can be the rows of a matrix, or generators of one ideal: for the ideal give one flat list; "
    "for the module give `rank`, if the function takes it"
)


def _is_list(value: object) -> bool:
    return isinstance(value, list | tuple | set | frozenset | range | Iterator) or type(value).__name__ in ("ndarray", "Tuple")


def listed(value: Any) -> Any:
    """The same with plain lists at every depth, so that it can be gone through twice."""
    return [listed(entry) for entry in value] if _is_list(value) else value


def flatten(value: object) -> list[Any]:
    """The entries of lists and answers. An ideal stays whole, and the rows of a matrix are refused."""
    if isinstance(value, Result):
        main = value.main()
        if isinstance(main, list) and any(isinstance(entry, list) for entry in main):
            raise InputError("this answer holds several lists: take one of them")
        return flatten(main)
    entries = listed(value)
    if not isinstance(entries, list):
        return [entries]
    widths = {len(row) if isinstance(row, list) else 0 for row in entries}
    if len(widths) == 1 and min(widths) > 1:
        raise InputError(_ROWS)
    return [entry for part in entries for entry in flatten(part)]


def _variable(value: Any) -> str | None:
    """The name, if the value is a bare variable."""
    is_ring_element = _numbers.library(value) in ("sympy", "sage", "flint") and not is_ideal(value)
    if not (is_ring_element or isinstance(value, str | Polynomial)):
        return None
    # Printing a long polynomial only to look at it would be slow.
    if getattr(value, "is_Add", False) is True or getattr(value, "is_Mul", False) is True:
        return None
    text = str(value).strip()
    return text if text.isidentifier() else None


def _ends_in_variables(arguments: Sequence[Any]) -> bool:
    """Whether it reads as SymPy's `groebner(polynomials, x, y)` or `groebner(polynomials, [x, y])`."""
    for place in reversed(range(1, len(arguments))):
        last = arguments[place]
        names = [_variable(entry) for entry in (last if isinstance(last, list) else [last])]
        if not names or None in names:
            return False
        before = arguments[place - 1]
        is_set_off = isinstance(last, list) or isinstance(before, list | Result) or is_ideal(before)
        # Nobody declares a derivation as the first variable.
        if is_set_off and not is_derivation(str(names[0])):
            return True
    return False


def generators(arguments: Sequence[object]) -> list[Any]:
    """The entries of the positional arguments of a call."""
    given = [listed(argument) for argument in arguments]
    if _ends_in_variables(given):
        raise InputError(
            "the last arguments can be the variables of the ring, or more generators: give variables as `vars=[…]`, and all generators in one list"
        )
    return flatten(given[0] if len(given) == 1 else given)
