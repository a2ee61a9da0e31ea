"""What comes back: exact values, arithmetic, tables and pictures."""

import pickle
from fractions import Fraction
from pathlib import Path

import holonome
import matplotlib
import nbclient
import nbformat
import pytest
import sympy

matplotlib.use("Agg")
x, y, s, a, b = sympy.symbols("x y s a b")


def test_points_map_variables_to_values():
    found = holonome.points(["t^2-2", "roots-t"], vars=["roots", "t"], complex=True)
    low, high = found.real[1]["roots"]
    assert low**2 < 2 < high**2
    assert str(found.rur.numerators["roots"]) == "4"
    assert float(found.complex[0]["t"].re) == pytest.approx(-(2**0.5))


def test_results_are_equal_after_pickling_and_after_json():
    for result in (holonome.bfunction(x**2 + y**3), holonome.annihilator(x * y), holonome.bfunction(x**2 + a * y**2, params=[a])):
        assert pickle.loads(pickle.dumps(result)) == result == holonome.load(result.to_json())
        assert result != holonome.bfunction(x)
    basis = holonome.annihilator(x * y).basis
    assert set(pickle.loads(pickle.dumps(basis))) == set(basis)
    with pytest.raises(holonome.InputError, match="format version 99"):
        holonome.load('{"format_version": 99}')


def test_an_answer_of_version_1_is_read():
    stored = '{"strata":[{"zero":[],"nonzero":["a"],"roots":{"-1":2}},{"zero":["a"],"nonzero":["1"],"roots":{"-1":1}}],"variables":["x"],"parameters":["a"]}'
    assert holonome.load(stored).at(a=0).roots == {-1: 1}


def test_arithmetic_follows_the_relations():
    d, u = holonome.operator("dx", "x"), holonome.polynomial("x", "x")
    assert d * u - u * d == 1
    assert (d * x) ** 2 / 2 == holonome.operator("x^2*dx^2+3*x*dx+1", "x") * Fraction(1, 2)
    assert (-(u + y) ** 2 + 1).to_sympy() == sympy.expand(1 - (x + y) ** 2)
    with pytest.raises(holonome.InputError):
        d + holonome.polynomial("dx", ["x", "dx"])


def test_the_bernstein_operator_satisfies_its_identity():
    f = x**2 + y**3
    found = holonome.bfunction(f, operator=True)
    assert sympy.cancel((found.operator.apply(f ** (s + 1)) / f**s).subs({x: 1, y: 0}) - found.roots.to_sympy()) == 0
    assert sympy.cancel(found.operator.apply(f**4) / f**3) == found.roots.to_sympy().subs(s, 3)
    assert holonome.verify(f, answer=found).valid
    assert holonome.verify(f, operator=found.operator, bfunction=found.roots).valid
    assert all(sympy.cancel(p(f**s).subs(s, 5)) == 0 for p in holonome.annihilator(f).basis)


def test_one_result_is_the_input_of_the_next():
    ideal = holonome.annihilator(x**2 + y**3, alpha=-1)
    assert holonome.holonomic(ideal).rank == 1
    assert holonome.solve(ideal).to_sympy() == [1 / (x**2 + y**3)]
    assert holonome.reduce(holonome.operator("dy", "xy") * ideal.basis[0], ideal=ideal).normal_forms == [0]
    assert holonome.groebner(holonome.annihilator(x**2), x, s + 2).basis == [1]


def test_connection_matrices_are_rational_functions():
    found = holonome.pfaffian("2*x*(1-x)*dx^2+dx-3")
    assert sympy.simplify(sympy.Matrix(found.to_sympy()["x"]) - sympy.Matrix([[0, 1], [3 / (2 * x * (1 - x)), -1 / (2 * x * (1 - x))]])).is_zero_matrix


def test_a_table_agrees_with_its_members():
    f = x**3 + a * x + b + y**2
    table = holonome.bfunction(f, params=[a, b])
    assert len(table) == len(list(table)) == 3
    for point in ({a: 0, b: 0}, {a: -3, b: 2}, {a: 1, b: 1}):
        assert table.at(point).roots == holonome.bfunction(f.subs(point)).roots
    assert holonome.groebner(a * x - 1, params=[a]).at(a=2).to_sympy() == [2 * x - 1]
    with pytest.raises(holonome.InputError, match="each of a, b"):
        table.at(a=0)
    with pytest.raises(holonome.InputError, match="outside"):
        holonome.bfunction(f, params=[a, b], generic=True).at(a=0, b=0)
    with pytest.warns(match="very general"):
        holonome.solve("x*dx-a", params="a").at(a=2)


def test_names_are_escaped_in_a_notebook():
    table = holonome.bfunction("x^2+my_mass*y^2", params="my_mass")
    assert "my_mass \\neq" not in table._repr_html_() and "mass} \\neq 0$" in table._repr_html_().replace("}}", "}")
    assert "<b>" not in holonome.load('{"variables": ["<b>"], "<b>": "<b>$"}')._repr_html_()
    assert holonome.operator("x*dx/2", "x")._repr_latex_().startswith(r"$\frac{1}{2}")


def test_pictures_show_the_answer():
    assert [tick.get_text() for tick in holonome.bfunction(x**2 + y**3).plot().get_xticklabels()] == ["-7/6", "-1", "-5/6"]
    assert list(holonome.singularity(x**3 + y**3).plot().containers[0].markerline.get_ydata()) == [1, 2, 1]
    axes = holonome.bfunction(x**3 + (a - 1) * x + b + y**2, params=[a, b]).plot()
    curve, cusp = sorted(axes.collections, key=lambda drawn: drawn.zorder)
    assert cusp.get_offsets().tolist() == [[1, 0]]
    assert all(abs(4 * (u - 1) ** 3 + 27 * v**2) < 0.01 for u, v in curve.get_paths()[0].vertices)
    assert len(axes.get_legend().get_texts()) == 3
    axes.figure.canvas.draw()


@pytest.mark.parametrize("name", ["sunrise", "fisher-bingham", "lattice", "clausen"])
def test_the_notebooks_on_numbers_pass_their_checks(name, tmp_path):
    notebook = nbformat.read(Path(__file__).parents[1] / f"notebooks/{name}.ipynb", 4)
    nbclient.execute(notebook, cwd=tmp_path, timeout=300)
    assert float(notebook.cells[-1].outputs[-1].data["text/plain"].split(" ±")[0]) > 0


@pytest.mark.parametrize("name", ["family", "feynman", "survey"])
def test_the_notebooks_run(name, tmp_path):
    notebook = nbformat.read(Path(__file__).parents[1] / f"notebooks/{name}.ipynb", 4)
    nbclient.execute(notebook, cwd=tmp_path, timeout=300)
    assert any("image/png" in output.get("data", {}) or "text/latex" in output.get("data", {}) for cell in notebook.cells for output in cell.get("outputs", ()))
