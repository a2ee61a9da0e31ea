import math
import random
from fractions import Fraction

import flint
import holonome
import numpy
import pytest
import sympy
from scipy import special

t, x = sympy.symbols("t x")


def ball(number):
    return flint.acb(flint.fmpq(number.numerator, number.denominator))


def assert_holds(enclosure, true):
    centre = flint.acb(flint.arb(str(enclosure.re)), flint.arb(str(enclosure.im)))
    assert abs(centre - true) <= flint.arb(str(enclosure.radius)), (enclosure, true)


def test_enclosures_hold_the_hypergeometric_functions_of_arb():
    draw = random.Random(34)
    with flint.ctx.workdps(200):
        for _ in range(60):
            # Arb has no value where a - b is an integer that its balls cannot tell.
            a, b = Fraction(3 * draw.randint(-6, 6) + 1, 3), Fraction(draw.randint(-20, 20), 5)
            # The other exponent at 0 is negative, so the function is the last of the basis.
            c = 1 + Fraction(draw.randint(1, 6), 7) + draw.randint(0, 3)
            re, im = Fraction(draw.randint(-12, 12), 4), Fraction(draw.choice([-5, -1, 1, 3, 9]), 4)
            z = ball(re) + 1j * ball(im)
            cases = [
                (f"t*(1-t)*dt^2+({c}-({a + b + 1})*t)*dt-({a * b})", z.hypgeom_2f1(ball(a), ball(b), ball(c))),
                (f"t*dt^2+({c}-t)*dt-({a})", z.hypgeom_1f1(ball(a), ball(c))),
                (f"t*dt^2+({c})*dt-1", z.hypgeom_0f1(ball(c))),
            ]
            for operator, true in cases:
                found = holonome.evaluate(operator, from_=0, to=f"{re}+({im})*I", series_initial=[0, 1], digits=draw.choice([3, 20, 80]))
                assert_holds(found.value, true)


def test_an_integral_of_sympy_has_a_value():
    found = holonome.evaluate(sympy.exp(-x) * sympy.sin(t * x), over=x, limits={x: (0, sympy.oo)}, at={t: 2}, digits=30)
    assert abs(Fraction(found.value.re) - Fraction(2, 5)) <= Fraction(found.value.radius) <= Fraction(1, 10**30)


def test_constants_are_exact_and_floats_are_refused():
    assert float(holonome.evaluate("dt-1", from_=0, to=1, initial=[sympy.pi]).value) == pytest.approx(math.pi * math.e, rel=1e-15)
    with pytest.raises(holonome.InputError):
        holonome.evaluate("dt-1", from_=0, to=0.1, initial=[1])


def test_a_monodromy_matrix_is_made_of_enclosures():
    matrix = holonome.evaluate("t*dt^2+dt", from_=1, via=["I", -1, "-I"], to=1, transition=True).transition
    assert numpy.allclose([[complex(entry) for entry in row] for row in matrix], [[1, 2j * math.pi], [0, 1]])
    with pytest.raises(holonome.InputError):
        float(matrix[0][1])


def test_many_points_agree_with_scipy_within_their_estimate():
    airy = holonome.numeric.Solution("dt^2-t", start=0, initial=special.airy(0)[:2])
    points = numpy.linspace(-20, 2, 600).reshape(3, 200)
    values, errors = airy.column(points)
    assert values.shape == (3, 200, 2) and errors.max() < 1e-9
    assert numpy.allclose(values, numpy.stack(special.airy(points)[:2], axis=-1), rtol=0, atol=1e-11)
    assert airy.moved_to(-5)(-6) == pytest.approx(special.airy(-6)[0])


def test_a_solution_ends_at_a_singular_point_and_its_picture_shows_that():
    pole = holonome.numeric.Solution("(1-t)*dt-1", start=0, initial=[1])
    assert pole(0.5) == pytest.approx(2) and numpy.isnan(pole(2))
    assert list(pole.plot(-1, 2).lines[1].get_xdata()) == [1, 1]
