from fractions import Fraction

import holonome
import pytest
import sympy

x, y = sympy.symbols("x y")


def test_rows_are_lists_matrices_or_texts():
    rows = [[x, y], [y, x], [x + y, x + y]]
    expected = holonome.syzygies("[x,y]", "[y,x]", "[x+y,x+y]", rank=2).syzygies
    assert len(expected) == 1
    assert holonome.syzygies(rows, rank=2).syzygies == expected
    assert holonome.syzygies(sympy.Matrix(rows)).syzygies == expected


def test_a_short_row_is_named():
    with pytest.raises(holonome.InputError, match="row 2"):
        holonome.groebner([[x, y], [x]], rank=2)


def test_results_chain():
    restricted = holonome.restrict("dx^2-x", "dy^2-1", set="y=0")
    dual = holonome.dual(restricted.module)
    answer = holonome.holonomic(dual.module)
    assert answer.holonomic and answer.rank == 4


def test_equations_in_unknown_functions_are_a_module():
    assert holonome.pfaffian("u' = t*v", "v' = u", unknowns="u,v").rank == 2


def test_the_dual_graph_of_a_cusp_is_drawn():
    cusp = holonome.zeta(x**2 + y**3)
    assert cusp.poles == {Fraction(-5, 6): 1, -1: 1}
    assert {"(2, 2)", "(3, 3)", "(6, 5)"} <= {text.get_text() for text in cusp.plot().texts}


def test_a_certificate_is_checked_and_a_forgery_is_not(tmp_path):
    path = tmp_path / "cusp.json"
    holonome.bfunction(x**2 + y**3, certificate=path)
    assert holonome.check(path).valid
    with pytest.raises(holonome.InputError):
        holonome.check(path.read_text().replace("-5/6", "-1/6"))


def test_by_is_a_row_for_a_quotient_and_a_polynomial_for_a_localization():
    assert holonome.quotient([[x, 0], [0, y]], by=[1, 1], rank=2).basis == holonome.groebner(x * y).basis
    assert holonome.localize("[dx, 0]", "[0, x]", by=x, rank=2).module.rank > 0
