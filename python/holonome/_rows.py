"""The rows of a module as input: nested lists, matrices, and the modules in answers."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from holonome import _numbers
from holonome._convert import Converter
from holonome._shapes import listed
from holonome.errors import InputError
from holonome.results import Result


def _matrix_rows(value: Any) -> list[list[Any]] | None:
    """The rows of a matrix of SymPy or Sage."""
    if _numbers.library(value) == "sympy" and getattr(value, "is_Matrix", False) is True:
        return list(value.tolist())
    if _numbers.library(value) == "sage" and hasattr(value, "nrows"):
        return [list(row) for row in value.rows()]
    return None


def _answer_rows(value: object) -> tuple[int, list[list[Any]]] | None:
    """The rank and the rows that an answer stands for. One with a plain `basis` stands for that ideal."""
    if not isinstance(value, Result):
        return None
    if "relations" in value.keys():
        # The zero module has no generator, and a free one no relation, but an input needs both.
        return (value.rank, value.relations or [[0] * value.rank]) if value.rank else (1, [[1]])
    for key in ("basis", "syzygies", "normal_forms"):
        if key in value.keys():
            rows = value[key]
            return (len(rows[0]), rows) if rows and isinstance(rows[0], list) else None
    return _answer_rows(value.module) if "module" in value.keys() else None


def own_rank(arguments: Sequence[object]) -> int | None:
    """The length of the rows, if the arguments are one matrix or one module."""
    if len(arguments) != 1:
        return None
    if rows := _matrix_rows(arguments[0]):
        return len(rows[0])
    found = _answer_rows(arguments[0])
    return None if found is None else found[0]


def row_texts(arguments: Sequence[object], rank: int, converter: Converter) -> list[str]:
    """One text for each row. A string is passed on as it is."""
    rows: Any = listed(list(arguments))
    if len(rows) == 1:
        found = _answer_rows(rows[0])
        only = found[1] if found else list(rows[0]) if isinstance(rows[0], Result) else _matrix_rows(rows[0]) or rows[0]
        is_one_row = rank > 1 and isinstance(only, list) and not any(isinstance(entry, list) or str(entry).lstrip().startswith("[") for entry in only)
        rows = only if isinstance(only, list) and not is_one_row else [only]
    texts = []
    for number, row in enumerate(rows, 1):
        entries = row if isinstance(row, list) else [row]
        if isinstance(row, str):
            texts.append(converter.text(row))
        elif len(entries) == rank:
            texts.append(f"[{', '.join(converter.texts(entries))}]")
        else:
            raise InputError(f"row {number} has length {len(entries)}, and the rank is {rank}")
    return texts
