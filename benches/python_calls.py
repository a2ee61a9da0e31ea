"""What the Python package costs. Run it with the interpreter that has the package, SymPy and psutil."""

import subprocess
import sys
import time
from collections.abc import Callable
from functools import partial
from importlib import import_module

from tables import agree, heading, row

CALLS = 10_000


def seconds(work: Callable[[], object], count: int = 1) -> float:
    """The least of five runs, for each of `count` calls."""

    def once() -> float:
        started = time.perf_counter()
        for _ in range(count):
            work()
        return (time.perf_counter() - started) / count

    return min(once() for _ in range(5))


def import_seconds(module: str) -> float:
    code = f"import time; started = time.perf_counter(); import {module}; print(time.perf_counter() - started)"
    return min(float(subprocess.check_output([sys.executable, "-c", code])) for _ in range(5))


def python_calls(_limit: float) -> None:
    try:
        holonome, sympy, psutil = map(import_module, ("holonome", "sympy", "psutil"))
    except ImportError as error:
        print(f"\nThe Python package is not measured: {error}")
        return
    heading("Python", "what", "measured")
    call = partial(holonome.bfunction, "x", threads=1)
    row("a whole call of `bfunction('x')`", f"{1e3 * seconds(call, 1000):.2f} ms")
    row("`import holonome`, and `import sympy`", ", ".join(f"{1e3 * import_seconds(module):.1f} ms" for module in ("holonome", "sympy")))
    x, y = sympy.symbols("x y")
    for count in (10_000, 100_000):
        f = sympy.Add(*((k + 1) * x ** (k % 317) * y ** (k // 317) for k in range(count)))
        agree("conversion", [count, len(holonome.polynomial(f, [x, y]).terms())])
        row(f"{count} terms from SymPy", f"{seconds(partial(holonome.polynomial, f, [x, y])):.2f} s")
    before = psutil.Process().memory_info().rss
    seconds(partial(holonome.bfunction, x**3 + y**4 + x * y**3), CALLS // 5)
    row(f"growth over {CALLS} calls", f"{(psutil.Process().memory_info().rss - before) / 2**20:.1f} MiB")
    jobs = [{"args": ["bfunction", f"x^4+y^6+{k}*x^2*y^3+x*y^5+x^2*y^2"]} for k in range(1000)]
    rows: list[object] = []
    one, two = (seconds(partial(lambda workers: rows.append(holonome.survey(jobs, workers=workers)), workers)) for workers in (1, 2))
    agree("survey", rows)
    row("a survey of 1,000 members on one worker and on two", f"{one:.2f} s, {two:.2f} s: {one / two:.2f}×")
