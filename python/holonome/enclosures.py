"""Numbers with a proved bound on their error."""

from __future__ import annotations

from dataclasses import dataclass
from decimal import Decimal

from holonome.errors import InputError


@dataclass(frozen=True)
class Enclosure:
    """A disc in the complex plane that holds a true value.

    >>> float(holonome.evaluate("dt-1", from_=0, initial=[1], to=1, digits=20).value)
    2.718281828459045
    """

    re: Decimal
    im: Decimal
    radius: Decimal

    def __getitem__(self, key: str) -> Decimal:
        """The part under its JSON key."""
        return {"re": self.re, "im": self.im, "radius": self.radius}[key]

    def __complex__(self) -> complex:
        return complex(float(self.re), float(self.im))

    def __float__(self) -> float:
        if self.im.copy_abs() > self.radius:
            raise InputError("the value is not real: use complex(…)")
        return float(self.re)

    def __repr__(self) -> str:
        imaginary = f" {'-' if self.im < 0 else '+'} {self.im.copy_abs()}*I" if self.im else ""
        return f"{self.re}{imaginary} ± {self.radius:e}"
