"""Solutions at many points, in double precision: the holonomic gradient method. It needs NumPy."""

from __future__ import annotations

import copy
from typing import Any, NamedTuple, TypeAlias

import numpy
from numpy.typing import ArrayLike, NDArray

from holonome import _calls, _native
from holonome._signatures import commands
from holonome.errors import InputError

Array: TypeAlias = NDArray[numpy.float64]


class Column(NamedTuple):
    """The entries of the frame at some points. The last index runs over the frame."""

    values: Array
    errors: Array
    """An estimate, and no bound."""


def _doubles(values: ArrayLike) -> Array:
    if numpy.iscomplexobj(values):
        raise InputError("points and values must be real here; `holonome.evaluate` takes complex ones")
    return numpy.asarray(values, dtype=numpy.float64)


class Solution:
    """The solution of a system of finite rank whose frame, as `pfaffian` gives it, is `initial` at `start`.

    It is continued along straight lines, and is NaN beyond a singular point. The other keywords are those of
    `holonome.evaluate`, such as `vars`, `rank` and `at`.

    >>> sine = holonome.numeric.Solution("dt^2+1", start=0, initial=[0, 1])
    >>> sine([1, 2]).round(6).tolist()
    [0.841471, 0.909297]
    """

    def __init__(self, *equations: object, start: ArrayLike, initial: ArrayLike, **flags: object) -> None:
        command = commands()["evaluate"]
        if unknown := [key for key in flags if key not in command.keywords]:
            raise TypeError(f"there is no keyword `{unknown[0]}`")
        self._system = _native.DoubleSystem(_calls.request(command, equations, flags)[0])
        self._start = _doubles(start).ravel()
        self._initial = _doubles(initial).ravel()

    def column(self, points: ArrayLike) -> Column:
        """The whole frame at each point. With several variables, the last index of `points` runs over them."""
        given = _doubles(points)
        count = len(self._start)
        if count > 1 and given.shape[-1:] != (count,):
            raise InputError(f"each point needs {count} coordinates")
        shape = (*(given.shape[:-1] if count > 1 else given.shape), len(self._initial))
        found = self._system.at(self._start.tolist(), self._initial.tolist(), given.tobytes())
        return Column(*(numpy.frombuffer(part).reshape(shape).copy() for part in found))

    def __call__(self, points: ArrayLike) -> Array:
        """The first entry of the frame, which is the function itself."""
        return self.column(points).values[..., 0]

    def moved_to(self, point: ArrayLike) -> Solution:
        """The same solution, whose lines start at `point`. That keeps them short while a fit moves on."""
        moved = copy.copy(self)
        moved._start = _doubles(point).ravel()
        moved._initial = self.column(point).values.ravel()
        return moved

    def singular_points(self) -> NDArray[numpy.complex128]:
        """The poles of the system, for one variable."""
        if len(self._start) != 1:
            raise InputError("only a system in one variable has finitely many singular points")
        terms = {exponents[0]: c for exponents, c in self._system.denominator()}
        return numpy.roots([terms.get(power, 0.0) for power in range(max(terms), -1, -1)]).astype(numpy.complex128)

    def plot(self, low: float, high: float, axes: Any = None) -> Any:
        """Draws it between two points, with the singular points of the system. Needs matplotlib."""
        from holonome import plots

        poles = self.singular_points()
        points = numpy.linspace(low, high, 801)
        return plots.solution(points, self(points), poles, axes)
