"""Pictures of roots, spectra, dual graphs, solutions and strata. They need matplotlib: `pip install holonome[plots]`."""

from __future__ import annotations

import json
from collections import Counter
from collections.abc import Iterable, Mapping
from fractions import Fraction
from typing import Any

import numpy
from matplotlib import pyplot
from matplotlib.lines import Line2D
from matplotlib.patches import Patch

from holonome import _display, _native
from holonome._display import Keyed, Strata
from holonome._stems import stems
from holonome.errors import InputError
from holonome.polynomials import Polynomial, Ring
from holonome.roots import Roots

Window = tuple[float, float, float, float]
_GRID = 601


def roots(multiplicities: Mapping[Fraction, int], axes: Any = None) -> Any:
    """The roots of a b-function, each as high as its multiplicity.

    >>> holonome.plots.roots(holonome.bfunction("x^2+y^3").roots).get_xlabel()
    'root'
    """
    return stems(multiplicities, "root", axes)


def spectrum(numbers: Iterable[Fraction], axes: Any = None) -> Any:
    """The same for spectral numbers.

    >>> holonome.plots.spectrum(holonome.singularity("x^2+y^3").spectrum).get_xlabel()
    'spectral number'
    """
    return stems(Counter(numbers), "spectral number", axes)


def solution(points: Any, values: Any, poles: Any, axes: Any = None) -> Any:
    """A real function. A singular point on the axis is a dashed line, and one off it a cross at its real part."""
    axes = axes or pyplot.subplots(layout="constrained")[1]
    axes.plot(points, values)
    for pole in (pole for pole in poles if points[0] <= pole.real <= points[-1] and pole.imag >= 0):
        if pole.imag <= 1e-6 * max(1, abs(pole)):
            axes.axvline(pole.real, color="C3", linestyle="dashed", linewidth=1)
        else:
            axes.plot(pole.real, 0, "x", color="C3", transform=axes.get_xaxis_transform(), clip_on=False)
    axes.set(xlim=(points[0], points[-1]))
    return axes


def dual_graph(resolution: Keyed, axes: Any = None) -> Any:
    """The exceptional curves of the answer of `zeta`, each with its (N, ν), and an arrow for each branch.

    >>> len(holonome.zeta("x^2+y^3").plot().collections[0].get_offsets())
    3
    """
    axes = axes or pyplot.subplots(layout="constrained")[1]
    divisors, branches = resolution["divisors"], resolution["branches"]
    count = len(divisors)
    # The branches are nodes too, after the curves. Without a curve they leave one point.
    neighbours: dict[int, list[int]] = {node: [] for node in range(-1, count + len(branches))}
    for a, b in [*resolution["edges"], *((-1 if own.meets is None else own.meets, count + k) for k, own in enumerate(branches))]:
        neighbours[a].append(b)
        neighbours[b].append(a)

    # A node stands right of its parent, and level with its first child.
    places, height = {}, 0
    pending = [(0 if count else -1, -2, 0)]
    while pending:
        node, parent, depth = pending.pop()
        places[node] = (depth, -height)
        children = sorted((other for other in neighbours[node] if other != parent), reverse=True)
        pending += [(child, node, depth + 1) for child in children]
        height += not children
        if parent in places:
            style = {"arrowstyle": "-|>" if node >= count else "-", "color": "black"}
            axes.annotate("", places[node], places[parent], arrowprops=style, zorder=1)

    axes.scatter([places[k][0] for k in range(count)], [places[k][1] for k in range(count)], s=70, zorder=2)
    labels = [*(f"({order}, {shift})" for order, shift in divisors), *(f"({own.order})" for own in branches)]
    for node, label in enumerate(labels):
        axes.annotate(label, places[node], xytext=(0, 9), textcoords="offset points", ha="center")
    axes.set(xlim=(-0.5, max(x for x, _ in places.values()) + 0.5), ylim=(0.5 - height, 0.5))
    axes.set_axis_off()
    return axes


def _values(p: Polynomial, a: Any, b: Any) -> Any:
    return sum((float(c) * a**i * b**j for (i, j), c in p.terms().items()), 0.0 * a)


def _vanishes(p: Polynomial, a: float, b: float) -> bool:
    sizes = [abs(float(c) * a**i * b**j) for (i, j), c in p.terms().items()]
    return bool(abs(_values(p, a, b)) <= 1e-7 * sum(sizes))


def _factors(p: Polynomial) -> list[Polynomial]:
    """Those that the table prints it with."""
    parts, depth = [""], 0
    for c in str(p):
        depth += (c == "(") - (c == ")")
        if depth == 0 and c in "+-":
            return [p]
        parts[-1:] = [parts[-1], ""] if depth == 0 and c == "*" else [parts[-1] + c]
    return [Polynomial(p.ring, part) for part in parts]


def _run(command: str, ring: Ring, input: Iterable[object], **flags: object) -> Any:
    """The JSON of the answer of a command on ideals."""
    request = {"command": command, "input": list(input), "vars": ring.names, **flags}
    return json.loads(_native.run(json.dumps(request, default=str))[0])


def _divides_all(factor: Polynomial, polynomials: list[Polynomial], ring: Ring) -> bool:
    return all(form == "0" for form in _run("reduce", ring, polynomials, ideal=[factor])["normal_forms"])


def _real_values(name: str, equations: list[Polynomial], ring: Ring) -> list[float]:
    """The real values of one coordinate at finitely many complex points."""
    line = Ring(("t",))
    minimal = Polynomial(line, _run("minimal-polynomial", ring, [name], ideal=equations)["polynomial"])
    slope = "+".join(f"({c * e})*t^{e - 1}" for (e,), c in minimal.terms().items() if e) or "1"
    square_free = Polynomial(line, _run("quotient", line, [minimal], by=[slope])["basis"][0]).terms()
    found = numpy.roots([float(square_free.get((e,), 0)) for e in range(max(square_free)[0], -1, -1)])
    return [float(root.real) for root in found if abs(root.imag) <= 1e-9 * abs(root)]


def _points(equations: list[Polynomial], ring: Ring) -> list[tuple[float, float]] | None:
    """The real solutions, if there are finitely many complex ones."""
    if not equations or not isinstance(_run("groebner", ring, equations)["colength"], int):
        return None
    across, up = (_real_values(name, equations, ring) for name in ring.names)
    return [(a, b) for a in across for b in up if all(_vanishes(p, a, b) for p in equations)]


def _parts(stratum: Keyed, ring: Ring) -> tuple[list[Polynomial], list[tuple[float, float]]]:
    """The curves that a stratum is dense in, and its isolated real points."""
    equations = stratum["zero"]
    factors = dict.fromkeys(factor for p in equations[:1] for factor in _factors(p))
    curves = [f for f in factors if _divides_all(f, equations, ring)]
    if curves:
        rest = _run("quotient", ring, equations, by=[numpy.prod(curves)], saturate=True)
        equations = [Polynomial(ring, text) for text in rest["basis"]]
    points = [point for point in _points(equations, ring) or () if not all(_vanishes(p, *point) for p in stratum["nonzero"])]
    return [f for f in curves if not _divides_all(f, stratum["nonzero"], ring)], points


def _window(points: list[tuple[float, float]]) -> Window:
    (left, right), (bottom, top) = ((min(values), max(values)) for values in zip((0.0, 0.0), *points, strict=True))
    across, up = (0.4 * (high - low) or 2.0 for low, high in ((left, right), (bottom, top)))
    return left - across, right + across, bottom - up, top + up


def _answer(stratum: Keyed) -> str:
    return str(stratum["roots"]) if "roots" in stratum else repr([stratum[key] for key in stratum.keys() if key not in ("zero", "nonzero")])


def _label(stratum: Keyed, common: Counter[Fraction]) -> str:
    where = f"${_display.conditions(stratum)}$"
    where = where if len(where) < 120 else "a curve" if stratum["zero"] else "elsewhere"
    if "roots" not in stratum:
        return where
    own = Roots(Counter(dict(stratum["roots"])) - common)
    return f"{where}:  ${'B(s)' * bool(common)}{own.latex() if own or not common else ''}$"


def strata(table: Strata, axes: Any = None, window: Window | None = None) -> Any:
    """The real points of the strata of two parameters. Equal answers have one colour, and B(s) is the factor that all share.

    >>> holonome.plots.strata(holonome.bfunction("a*x^2+b*y^3", params="a,b")).get_xlabel()
    '$a$'
    """
    if len(table.names) != 2:
        raise InputError("only a table with two parameters can be drawn")
    axes, ring = axes or pyplot.subplots(figsize=(7, 6.5), layout="constrained")[1], Ring(tuple(table.names))
    parts = [_parts(stratum, ring) for stratum in table]
    left, right, bottom, top = window or _window([point for _, points in parts for point in points])
    grid: Any = numpy.meshgrid(numpy.linspace(left, right, _GRID), numpy.linspace(bottom, top, _GRID))
    handles: list[Any] = []
    answers = list(dict.fromkeys(map(_answer, table)))
    counts = [Counter(dict(stratum["roots"])) for stratum in table if "roots" in stratum]
    common = Counter({root: min(count[root] for count in counts) for root in counts[0]} if counts else {}) + Counter()
    for stratum, (curves, points) in zip(table, parts, strict=True):
        colour, label = f"C{answers.index(_answer(stratum))}", _label(stratum, common)
        for curve in curves:
            axes.contour(*grid, _values(curve, *grid), levels=[0], colors=colour, linewidths=2.5, zorder=2)
        if points:
            axes.scatter(*zip(*points, strict=True), color=colour, edgecolors="black", s=70, zorder=3)
        if not stratum["zero"]:
            axes.set_facecolor((colour, 0.15))
            handles.append(Patch(color=colour, alpha=0.15, label=label))
        elif curves or points:
            handles.append(Line2D([], [], color=colour, linewidth=2.5 * bool(curves), marker="o" if points else "", label=label))
    across, up = (f"${Polynomial(ring, name).latex()}$" for name in ring.names)
    axes.set(xlim=(left, right), ylim=(bottom, top), xlabel=across, ylabel=up)
    axes.legend(handles=handles, loc="upper center", bbox_to_anchor=(0.5, -0.1), frameon=False)
    return axes
