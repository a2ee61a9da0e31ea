"""Input is read in the ring that it came from, or refused."""

import pickle
from fractions import Fraction

import flint
import holonome
import numpy
import pytest
import sage.all__sagemath_modules as sage
import sympy
from sage.algebras.weyl_algebra import DifferentialWeylAlgebra

x, y, z, t, a = sympy.symbols("x y z t a")


def refused(cause):
    return pytest.raises(holonome.InputError, match=cause)


def texts(result):
    return [str(p) for p in result]


@pytest.mark.parametrize(
    "arguments",
    [([x**2 - 1], x), ([x * y - 1], x, y), ([x * y - 1], [x, y]), ((x * y - 1,), (x, y)), (x**2 - 1, [x]), (["x^2-1"], "x"), (iter([x**2 - 1]), x),
     (sympy.groebner([x**2 - 1], x), x), ([x * y, x + y], [x, y])],
)
def test_variables_after_the_generators_have_two_readings(arguments):
    with refused("vars="):
        holonome.groebner(*arguments)


def test_generators_that_are_variables_have_one():
    assert texts(holonome.groebner(x**2 - 1, x)) == texts(holonome.groebner([x**2 - 1, x])) == ["1"]
    assert texts(holonome.groebner([x**2 - 1], vars=[x])) == ["x^2-1"]
    assert holonome.holonomic(["x*dx-1"], "dy").rank == 1


@pytest.mark.parametrize(
    "arguments",
    [(["dt", "-1"], ["-t", "dt"]), ([["dt", "-1"], ["-t", "dt"]],), ([["dt", "-1"]],), (numpy.array([[t, 1], [2, t]]),),
     (sage.vector(sage.QQ["t"], [1, 2]),)],
)
def test_a_matrix_is_not_flattened(arguments):
    with pytest.raises(holonome.InputError):
        holonome.holonomic(*arguments)


def test_a_matrix_is_a_module_where_there_is_a_rank():
    for matrix in (sympy.Matrix([[t, 1], [2, t]]), sage.matrix(sage.QQ["t"], [["t", 1], [2, "t"]])):
        assert holonome.holonomic(matrix) == holonome.holonomic("[t, 1]", "[2, t]", rank=2)
        with pytest.raises(holonome.InputError):
            holonome.radical(matrix)


def test_lists_that_are_no_rows_are_joined():
    assert texts(holonome.groebner([x**2, y**2], [x * y])) == texts(holonome.groebner([[x**2], [y**2], [x * y]])) == ["y^2", "x*y", "x^2"]
    with refused("rows of a matrix"):
        holonome.reduce(x, ideal=[[x, 1], [1, y]])
    with refused("several lists"):
        holonome.radical(holonome.syzygies(x, y, z))


def test_an_equation_is_the_difference_of_its_sides():
    assert holonome.groebner(sympy.Eq(x**2 + y**2, 1), sympy.Eq(x * y, 2 - y)) == holonome.groebner(x**2 + y**2 - 1, x * y - 2 + y)
    assert holonome.reduce(x**2, ideal=sympy.Eq(x, y + 1)) == holonome.reduce(x**2, ideal=x - y - 1)
    for other in (x < 1, sympy.Ne(x, 1), x == 1):
        with refused("no polynomial"):
            holonome.groebner(other)
    with refused("no polynomial"):
        holonome.telescope(sympy.Eq(x, t), over=[x])


def test_a_relation_of_sage_is_too():
    from sage.all__sagemath_symbolics import SR

    u, v = SR.var("u v")
    assert holonome.groebner(u**2 == v + 1) == holonome.groebner("u^2-v-1")
    with refused("no equation"):
        holonome.groebner(u < v)


def test_a_basis_is_a_list():
    basis = holonome.groebner([x**2 - 1, x**3 - 1, y])
    assert list(basis) == basis.basis == [y, x - 1] == [basis[0], basis[-1]] == basis[:]
    assert len(basis) == 2 and "basis" in basis and "roots" not in basis and dict(basis)["colength"] == 1
    assert x - 1 in basis and "x-1" in basis and "y" in basis and x - 1 in basis.basis
    assert x - 2 not in basis and z not in basis
    with refused("holonome.reduce"):
        _ = x**2 - 1 in basis
    assert "dx" not in holonome.annihilator("x^2")
    assert -1 in holonome.bfunction(x**2) and "-1/2" in holonome.bfunction(x**2) and Fraction(1, 2) not in holonome.bfunction(x**2)
    assert 1 / x in holonome.solve("x*dx+1") and holonome.solve("x*dx+1")[0] != 2 / x
    assert holonome.solve("dx-1") and len(holonome.solve("dx-1")) == 0
    with pytest.raises(TypeError, match="no list"):
        list(holonome.tame(x))


def test_a_modulus_of_sympy_is_kept():
    generators = [x**2 - 8 * y, y**2 + 7 * x]
    ring = sympy.ring([x, y], sympy.GF(7))[0]
    for given in (sympy.groebner(generators, x, y, modulus=7), [sympy.Poly(g, x, y, modulus=7) for g in generators], [ring(g) for g in generators]):
        assert holonome.groebner(given) == holonome.groebner(generators, char=7)
        with refused("characteristic 7"):
            holonome.bfunction(given)
    with refused("characteristic"):
        holonome.groebner(sympy.Poly(x, modulus=7), sympy.Poly(y, modulus=5))
    with refused("floats"):
        holonome.groebner(sympy.Poly(x, domain="RR"))


def test_a_field_of_coefficients_gives_no_variables():
    field = sage.QQ["a"].fraction_field()
    u = field["x"].gen()
    for given in (sympy.groebner([a * x**2 - 1], x), sympy.Poly(a * x**2 - 1, x, domain="QQ(a)"), field.gen() * u**2 - 1, u.parent().ideal(u**2 - field.gen())):
        with refused("`a` lies in the field"):
            holonome.groebner(given)
    assert holonome.groebner(field.gen() * u**2 - 1, params="a").at(a=1).colength == 2


def test_the_order_of_a_ring_is_taken_when_asked_for():
    generators = [x**2 + y**2 - 1, x * y - 2]
    expected = holonome.groebner(generators, vars=[y, x], order="lex")
    assert set(expected.to_sympy()) == {g.monic().as_expr() for g in sympy.groebner(generators, y, x, order="lex").polys}
    in_sympy = sympy.ring([y, x], sympy.QQ, "lex")[0]
    in_sage = sage.PolynomialRing(sage.QQ, "y,x", order="lex")
    for v, u in (in_sympy.gens, in_sage.gens(), flint.fmpq_mpoly_ctx.get(("y", "x"), "lex").gens()):
        assert holonome.groebner(u**2 + v**2 - 1, u * v - 2, order="ring") == expected
        assert holonome.groebner(u**2 + v**2 - 1, u * v - 2) == holonome.groebner(generators, vars=[y, x])
    for given in (sympy.groebner(generators, y, x, order="lex"), expected):
        assert holonome.groebner(given, order="ring") == expected
    assert expected.to_sage()[0].parent() is in_sage
    with refused("one ring"):
        holonome.groebner("x", order="ring")
    u, v = sage.PolynomialRing(sage.QQ, "x,y", order="invlex").gens()
    assert set(holonome.groebner(u**2 - v, u * v - 1, order="ring").to_sage()) == {u**3 - 1, v - u**2}
    with refused("local order"):
        holonome.groebner(sage.PolynomialRing(sage.QQ, "x,y", order="neglex").gen() + 1)


def test_rings_of_sage_that_are_not_ours_are_refused():
    from sage.rings.polynomial.ore_polynomial_ring import OrePolynomialRing

    line, plane = sage.QQ["t"], sage.QQ["u,v"]
    integers = sage.ZZ["u,v"]
    for given, cause in [
        (OrePolynomialRing(line, line.derivation(), "d").gen(), "no polynomial ring"),
        (sage.LaurentPolynomialRing(sage.QQ, "u,v").gen(), "no polynomial ring"),
        (line.quotient(line.gen() ** 2, "w").gen(), "no polynomial ring"),
        (sage.PolynomialRing(line.quotient(line.gen() ** 2, "w"), "u").gen(), "not in Q or a prime field"),
        (sage.RDF["u"].gen(), "not in Q or a prime field"),
        (sage.ZZ.ideal(2), "no polynomial ring"),
        (integers.ideal(2 * integers.gen()), "over ZZ"),
        (2 * integers.gen(), "over ZZ"),
        ([plane.gen(), sage.GF(7)(3)], "characteristics"),
        (sage.Zmod(6)["u"].gen(), "prime"),
    ]:
        with refused(cause):
            holonome.groebner(given)
    assert texts(holonome.groebner(2 * integers.gen(), char=0)) == ["u"]
    assert holonome.bfunction(integers.gen() ** 2).degree == 2


def test_a_g_algebra_of_sage_is_not_read_as_commutative():
    from sage.algebras.free_algebra import FreeAlgebra

    free = FreeAlgebra(sage.QQ, 2, "u,d")
    u, d = free.gens()
    algebra = free.g_algebra({d * u: u * d + 1})
    for given in (algebra.gens(), algebra.ideal(algebra.gens())):
        with refused("relation="):
            holonome.groebner(given)
    with refused("not in Q or a prime field"):
        holonome.groebner(sage.GF(4, "w")["u"].gen())


def test_a_weyl_algebra_of_sage_keeps_its_side_and_its_characteristic():
    algebra = DifferentialWeylAlgebra(sage.QQ["u"])
    u, du = algebra.gens()
    assert texts(holonome.groebner(algebra.ideal([u * du], side="left"))) == ["u*du"]
    assert texts(holonome.groebner(algebra.ideal([u * du]), two_sided=True)) == ["1"]
    for side, cause in [("right", "right ideal"), ("twosided", "two-sided")]:
        for command in (holonome.groebner, holonome.holonomic):
            with refused(cause):
                command(algebra.ideal([u * du], side=side))
    u, du = DifferentialWeylAlgebra(sage.GF(3)["u"]).gens()
    assert texts(holonome.groebner(u**3, du)) == ["du", "u^3"]


def test_noncommutative_symbols_never_commute_unasked():
    p, q, u, du = sympy.symbols("p q x dx", commutative=False)
    for call in (
        lambda: holonome.groebner(q * p - p * q - 1),
        lambda: holonome.groebner(du * u),
        lambda: holonome.holonomic(q * p),
        lambda: holonome.bfunction(q * p),
        lambda: holonome.polynomial(q * p, "pq"),
    ):
        with refused("noncommutative symbols"):
            call()
    assert texts(holonome.groebner(du * u, weyl=True)) == ["x*dx+1"]
    assert texts(holonome.groebner(q * p, relation=sympy.Eq(q * p, p * q + 1))) == ["p*q+1"]


def test_names_that_commute_mean_the_normal_form():
    du, u = sage.QQ["dx,x"].gens()
    assert texts(holonome.groebner(du * u, weyl=True)) == ["x*dx"]
    assert texts(holonome.groebner(x * y, vars=[y, x], relation="x*y = y*x+1")) == ["y*x"]


def test_theta_is_an_operator():
    found = holonome.ode("t^2*dt^2+t*dt+t^2-a", params="a", theta=True).at
    with pytest.warns(UserWarning):
        theta = found(a=4).theta
    f = sympy.Function("f")(t)
    assert sympy.expand(theta.apply(f) - (t**2 * f.diff(t, 2) + t * f.diff(t) + (t**2 - 4) * f)) == 0
    assert sympy.expand((theta * theta)(f) - theta(theta(f))) == sympy.expand((theta**2)(f) - theta(theta(f))) == 0
    assert pickle.loads(pickle.dumps(theta))(t**2) == theta(t**2)
    assert holonome.holonomic(theta).rank == 2
    assert theta == holonome.polynomial("theta^2+t^2-4", ["t", "theta"]) and theta == holonome.operator("t^2*dt^2+t*dt+t^2-4", "t")
    with refused("no derivation"):
        holonome.polynomial("x*dx", ["x", "dx"]).apply(x)
