"""From the arguments of a function to a request, and from its JSON to a result."""

from __future__ import annotations

import json
import os
from collections.abc import Callable, Mapping, Sequence
from functools import cache
from typing import Any, Literal

from holonome import _display, _native, _numbers
from holonome._convert import PLAIN, Converter
from holonome._rings import generator_of, names_in
from holonome._rows import own_rank, row_texts
from holonome._shapes import flatten, generators, listed
from holonome._signatures import LIMITS, RING_ORDER, Command, Keyword, commands
from holonome.errors import InputError, MemoryLimitError, TimeLimitError
from holonome.polynomials import Symbols
from holonome.results import DECODER, Result, from_parsed

_NAMES = ("vars", "params", "over", "drop", "unknowns")
# The keywords that hold rows, each with the one that gives their length. That of `localize` is a polynomial.
_ROWS = {"ideal": "rank", "with": "rank", "by": "rank", "frame": "rank", "to": "to_rank"}
# Those whose entries are numbers that need not be rational.
_NUMBERS = ("from", "via", "to", "initial", "series_initial", "points")


@cache
def function(name: str) -> Callable[..., Result]:
    """The function of a command."""
    command = commands()[name]
    values = ", ".join(f'"{k.key}": {k.name}' for k in command.keywords.values())
    scope: dict[str, Any] = {"__name__": "holonome", "call": _call, "command": command, "Literal": Literal, "Result": Result}
    exec(command.source(f"    return call(command, input, {{{values}}}, {', '.join(k.name for k in LIMITS)})"), scope)
    made: Callable[..., Result] = scope[name]
    return made


def _call(command: Command, input: Sequence[object], values: Mapping[str, object], timeout: Any, max_memory: Any, threads: Any) -> Result:
    text, symbols = request(command, input, values)
    with _display.Progress() as progress:
        answer, basis = _native.run(text, seconds(timeout), size(max_memory), None if threads is None else _count("threads", threads), progress)
    result = from_parsed(DECODER.decode(answer), symbols)
    result._native_basis = basis
    if "unresolved" in result:
        error = (MemoryLimitError if "memory" in result.unresolved else TimeLimitError)(result.unresolved)
        error.partial = result
        raise error
    return result


def seconds(timeout: Any) -> float | None:
    try:
        return None if timeout is None else float(timeout)
    except (TypeError, ValueError):
        raise InputError("timeout expects a number of seconds") from None


def size(memory: Any) -> int | None:
    return None if memory is None else _native.size(str(memory))


def _count(key: str, value: object) -> int:
    count = _integer(key, value)
    if not 0 < count < 1 << 32:
        raise InputError(f"{key} expects a positive integer")
    return count


def _integer(key: str, value: object) -> int:
    number = _numbers.rational(value)
    if number is None or number.denominator != 1:
        raise InputError(f"{key} expects an integer, not `{value}`")
    return number.numerator


def _entries(value: object) -> list[Any]:
    """A string may hold a whole list, as on the command line."""
    return value.split(",") if isinstance(value, str) else flatten(value)


def _value(keyword: Keyword, value: Any, converter: Converter) -> object:
    key = keyword.key
    if keyword.kind == "boolean" or keyword.choices:
        return value
    if keyword.kind == "integer":
        return [_integer(key, _numbers.require_rational(entry)) for entry in _entries(value)] if keyword.is_list else _integer(key, value)
    if key == "route":
        return _entries(value)
    if key in _NAMES:
        return [converter.name(entry) for entry in _entries(value)]
    if isinstance(value, os.PathLike):
        return os.fspath(value)
    if key == "answer" and isinstance(value, Result):
        return value.to_json()
    if key == "matrix" and isinstance(value, Result):
        return value.matrix
    if key == "limits" and isinstance(value, Mapping):
        return [f"{converter.name(name)}={_end(low, converter)}..{_end(high, converter)}" for name, (low, high) in value.items()]
    if key == "function" and isinstance(value, Mapping):
        return [f"{name}={Converter(takes_quotients=True).text(operator)}" for name, operator in value.items()]
    if key == "around":
        return _end(value, converter)
    if key == "matrix" and not isinstance(value, str):
        rows = value.tolist() if hasattr(value, "tolist") else value
        return ";".join(",".join(str(_integer(key, entry)) for entry in row) for row in rows)
    if key in ("set", "at") and isinstance(value, Mapping):
        return [f"{converter.name(name)}={converter.text(entry)}" for name, entry in value.items()]
    if key in ("at", "set", "alpha", "beta") and keyword.is_list:
        return [entry if isinstance(entry, str) else converter.text(entry) for entry in _entries(value)]
    if key == "relation":
        return [_relation(entry, converter) for entry in flatten(value)]
    texts = converter.texts(flatten(value))
    return texts if keyword.is_list else ",".join(texts)


def _end(value: object, converter: Converter) -> str:
    """A limit, which may be an infinity of Python, SymPy or Sage."""
    text = str(value).lstrip("+").lower()
    return text if not isinstance(value, str) and text.lstrip("-") in ("oo", "inf", "infinity") else converter.text(value)


def _numbers_in(value: object) -> list[object]:
    return [number for entry in value for number in _numbers_in(entry)] if isinstance(value, list) else [value]


def _number(value: object, may_be_float: bool) -> str:
    """A number such as pi or 1/2+I. A float would pass for the decimal that it prints as."""
    if may_be_float and isinstance(value, float):
        return repr(float(value))
    return Converter(is_integrand=True, takes_roots=True).text(value)


def _input(command: Command, input: Sequence[object], values: dict[str, Any], converter: Converter) -> list[str]:
    """The texts of the positional arguments. A matrix or a module puts its rank into `values`."""
    if command.name == "check":
        return [os.fspath(entry) if isinstance(entry, os.PathLike) else str(entry) for entry in input]
    for key in ("rank", "to_rank"):
        if key in command.keywords and values.get(key) is None:
            values[key] = own_rank(input if key == "rank" else [values.get("to")])
    if values.get("rank") is not None and not values.get("unknowns"):
        return row_texts(input, _count("rank", values["rank"]), converter)
    if len(input) == 1 and isinstance(input[0], Result) and "integrand" in input[0].keys() and values.get("over"):
        return [converter.text(input[0].integrand)]
    # Each entry goes alone, since the shape of the whole has been checked.
    return [text for entry in generators(input) for text in converter.texts([entry])]


def _relation(value: object, converter: Converter) -> str:
    sides = converter.sides(value)
    return converter.text(value) if sides is None else " = ".join(sides)


def _takes_integrand(command: Command, fields: Mapping[str, object]) -> bool:
    if command.name in ("evaluate", "contiguity"):
        return bool(fields.get("over"))
    return command.name in ("telescope", "verify") and not fields.get("module")


def _takes_operators(command: Command, fields: Mapping[str, object]) -> bool:
    if command.name in ("evaluate", "contiguity"):
        return not fields.get("over")
    return bool(fields.get("weyl") or fields.get("module") or ("relation" not in command.keywords and "derivation" in command.input))


def request(command: Command, input: Sequence[object], values: Mapping[str, object]) -> tuple[str, Symbols]:
    """The JSON of a call, and the SymPy symbols in it."""
    values = {key: listed(value) for key, value in values.items()}
    is_integrand = _takes_integrand(command, values)
    takes_quotients = _takes_operators(command, values) or values.get("params") is not None
    converter = Converter(is_integrand=is_integrand, takes_quotients=takes_quotients, takes_roots="extension" in command.keywords)
    if values.get("relation") is not None and values.get("vars") is not None:
        converter.normal_order = [converter.name(entry) for entry in _entries(values["vars"])]
    fields: dict[str, Any] = {"command": command.name, "input": _input(command, input, values, converter)}
    for key, value in values.items():
        if value is None or value is False:
            continue
        if command.name == "evaluate" and key in _NUMBERS:
            fields[key] = [_number(entry, values.get("points") is not None) for entry in _numbers_in(value)]
        elif values.get(_ROWS.get(key, "")) is not None and command.name != "localize":
            fields[key] = row_texts([value], _count("rank", values[_ROWS[key]]), converter)
        else:
            # The operator of `verify` has more names than its polynomial.
            own = Converter() if command.name == "verify" and key not in _NAMES else converter
            fields[key] = _value(command.keywords[key], value, own)
    if converter.ring is not None or converter.symbols or fields.get("order") == RING_ORDER:
        _declare(command, fields, converter)
    try:
        return json.dumps(fields), converter.symbols
    except (TypeError, ValueError) as error:
        raise InputError(str(error)) from None


def _declare(command: Command, fields: dict[str, Any], converter: Converter) -> None:
    """Adds what the values know of their ring, and a text would not say."""
    ring, takes_algebra = converter.whole_ring(), "relation" in command.keywords
    if ring.characteristic and (not takes_algebra or fields.setdefault("char", ring.characteristic) != ring.characteristic):
        raise InputError(f"the input has characteristic {ring.characteristic}, and this call another")
    if ring.parameters:
        fields.setdefault("params", list(ring.parameters))
    if ring.extension and ("extension" not in command.keywords or fields.setdefault("extension", ring.extension) != ring.extension):
        raise InputError(f"the input has coefficients in the field of {ring.extension}, and this call in another")
    names = [name for name in ring.names if name not in (*fields.get("params", ()), generator_of(fields.get("extension")))]
    is_plain_weyl = ring.is_weyl and len(names) == 2 * len(ring.derivations)
    if ring.relations and takes_algebra:
        fields.setdefault(*(("weyl", True) if is_plain_weyl or fields.get("weyl") else ("relation", list(ring.relations))))
    takes_operators = _takes_operators(command, fields)
    if command.name in ("telescope", "verify") or _takes_integrand(command, fields):
        # Their input is a function of all its names, wherever they stand in its ring.
        converter.origin.constants.clear()
    converter.origin.check(fields, takes_algebra, takes_operators)
    is_in_ring_order = fields.get("order") == RING_ORDER
    if is_in_ring_order:
        ranked, fields["order"] = converter.origin.order(names)
        names = list(ranked)
    if ring.relations and not takes_algebra and not (ring.is_weyl and (takes_operators or command.name == "verify")):
        raise InputError(f"{command.name} does not take elements of this noncommutative ring")
    coordinates = {name: name[1:] for name in names if takes_operators and name[0] in "dD∂" and (name[1:] in names or PLAIN.fullmatch(name[1:]))}
    names = list(dict.fromkeys(coordinates.get(name, name) for name in names))
    if is_in_ring_order:
        if fields.setdefault("vars", names) != names:
            raise InputError(f'with order="{RING_ORDER}" the variables are {", ".join(names)}, in this order')
    elif "vars" in fields:
        # Left undeclared, the symbol `xy` would be read as x*y.
        unknown = [name for name in names if name in converter.symbols and name not in fields["vars"] and len(name) > 1]
        if unknown:
            raise InputError(f"`{unknown[0]}` is neither in vars nor in params")
    elif converter.ring is not None and not converter.has_text and command.name != "gkz":
        fields["vars"] = names
    elif not converter.has_text and command.name != "gkz" and not all(len(name) == 1 and PLAIN.fullmatch(name) for name in names):
        fields["vars"] = sorted(names, key=lambda name: (name.rstrip("0123456789"), len(name), name))
    if "I" in names and "extension" in command.keywords and not _is_variable_i(fields):
        raise InputError("`I` is a variable of the input, and would be read as the imaginary unit: list it in `vars`")


def _is_variable_i(fields: Mapping[str, Any]) -> bool:
    """Whether a request takes `I` for a variable: it is declared, or else stands among other capitals."""
    if "vars" in fields:
        return "I" in fields["vars"]
    return any(len(name) == 1 and name.isupper() and name not in "IE" for name in names_in(str(fields)))
