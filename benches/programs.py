"""Runs Holonome and its peers, each on one thread, and reads what they print.

Holonome and msolve are charged the CPU time of their whole process. The other peers are charged
only what their own timer shows for the one call, without start-up and loading.
"""

import json
import math
import os
import re
import shutil
import statistics
import subprocess
import tempfile
import time
from dataclasses import dataclass
from fractions import Fraction
from pathlib import Path
from typing import Any, Optional, Sequence

ROOT = Path(__file__).resolve().parent.parent
HOLONOME = os.environ.get("HOLONOME", str(ROOT / "target/release/holonome"))
GNU_TIME = shutil.which("time") if os.uname().sysname == "Linux" else None
# Allowed to a peer for loading its libraries, and taken off the time of a stopped run.
START_UP = 1.0

Roots = dict[str, int]


@dataclass
class Run:
    """One measurement. If the run was stopped, `answer` is None and `seconds` is a lower bound."""

    seconds: float
    answer: Any = None
    mib: float = 0.0
    wall: float = 0.0

    @property
    def finished(self) -> bool:
        return self.answer is not None

    def __str__(self) -> str:
        return f"{self.seconds:.3g}" if self.finished else f">{self.seconds:.3g}"


def execute(command: Sequence[str], limit: Optional[float], script: str = "") -> Run:
    """Runs a command. With a `limit` in CPU seconds it goes through a shell and GNU time, which
    costs a millisecond and gives the peak memory without Python's own."""
    with tempfile.TemporaryFile("w+") as given, tempfile.TemporaryFile("w+") as printed, tempfile.NamedTemporaryFile("r") as peak:
        given.write(script + "\n")
        given.seek(0)
        meter = [GNU_TIME, "-f", "%M", "-o", peak.name] if GNU_TIME else []
        wrapper = [] if limit is None else ["sh", "-c", f'ulimit -t {math.ceil(limit)}; exec "$@"', "sh", *meter]
        started = time.perf_counter()
        process = subprocess.Popen([*wrapper, *command], stdin=given, stdout=printed, stderr=subprocess.STDOUT)
        _, status, usage = os.wait4(process.pid, 0)
        wall = time.perf_counter() - started
        process.returncode = os.waitstatus_to_exitcode(status)
        printed.seek(0)
        text, kib = printed.read(), (peak.read().split() or [usage.ru_maxrss])[-1]
    if 0 < process.returncode < 128:
        raise RuntimeError(f"{' '.join(command)} failed: {text[-500:]}")
    return Run(usage.ru_utime + usage.ru_stime, text if process.returncode == 0 else None, int(kib) / 1024, wall)


def holonome(*arguments: str, limit: float = 300, threads: int = 1, repeats: bool = True) -> Run:
    """The JSON answer. With `repeats`, runs under a tenth of a second are the median of five."""
    command = [HOLONOME, *arguments, "--json", "--threads", str(threads)]
    run = execute(command, limit)
    if repeats and run.seconds < 0.1:
        run.seconds = statistics.median(execute(command, None).seconds for _ in range(5))
    run.answer = json.loads(run.answer) if run.finished else None
    return run


def timed_inside(command: Sequence[str], script: str, limit: float) -> Optional[Run]:
    """For a script that prints `TIME milliseconds` and then its answer. None if the peer is absent."""
    if not shutil.which(command[0]):
        return None
    run = execute(command, limit + START_UP, script)
    if not run.finished:
        return Run(max(run.seconds - START_UP, 0.01))
    found = re.search(r"TIME[ ,]*([\d.e+-]+)(.*)", run.answer, re.S)
    if not found or "   ? " in run.answer:
        raise RuntimeError(f"{command[0]} failed on\n{script}\nwith\n{run.answer[-800:]}")
    lines = [line for line in found[2].strip("]\n ").splitlines() if line.strip() and not line.startswith("//")]
    return Run(float(found[1]) / 1000, lines, run.mib)


def singular(library: str, setup: str, call: str, report: str, limit: float) -> Optional[Run]:
    script = f"""LIB "{library}.lib"; system("--ticks-per-sec", 1000); {setup} short = 0;
        int started = timer; {call} "TIME", timer - started; {report} quit;"""
    return timed_inside(["Singular", "-q", "--no-rc", "--no-warn", "--cpus=1"], script, limit)


def ring(variables: Sequence[str], order: str = "dp") -> str:
    return f"ring R0 = 0,({','.join(variables)}),{order};"


def singular_roots(library: str, setup: str, call: str, limit: float) -> Optional[Run]:
    run = singular(library, setup, f"list found = {call};", "string(found[1]); string(found[2]);", limit)
    if run and run.finished:
        run.answer = dict(zip(run.answer[0].split(","), map(int, run.answer[1].split(","))))
    return run


def asir_roots(f: str, limit: float) -> Optional[Run]:
    script = f"""load("nn_ndbf.rr")$ T = time()$ B = ndbf.bfunction({f})$ U = time()$
        print(["TIME", 1000*(U[0]+U[1]-T[0]-T[1])])$
        for (L = cdr(fctr(B)); L != []; L = cdr(L)) print([-coef(L[0][0],0,s)/coef(L[0][0],1,s), L[0][1]])$ quit;"""
    run = timed_inside(["asir", "-quiet"], script, limit)
    if run and run.finished:
        run.answer = {root: int(count) for root, count in re.findall(r"(-[\d/]+),(\d+)", "".join(run.answer))}
    return run


def macaulay2_roots(f: str, variables: Sequence[str], limit: float) -> Optional[Run]:
    pairs = ",".join(f"{x}=>d{x}" for x in variables)
    script = f"""needsPackage "Dmodules"; W = QQ[{",".join([*variables, *("d" + x for x in variables)])}, WeylAlgebra => {{{pairs}}}];
        t0 = cpuTime(); found = globalBFunction({f}); print("TIME " | toString(1000*(cpuTime()-t0)));
        scan(toList factor found, p -> if first degree p#0 > 0 then print(toString(-sub(p#0, (ring found)_0 => 0) / leadCoefficient p#0) | "," | p#1));"""
    run = timed_inside(["M2", "--script", "/dev/stdin"], script, limit)
    if run and run.finished:
        run.answer = {root: int(count) for root, count in (line.split(",") for line in run.answer)}
    return run


def msolve(path: str, limit: float) -> Optional[Run]:
    if not shutil.which("msolve"):
        return None
    runs = []
    for linear_algebra in ("44", "2"):
        with tempfile.NamedTemporaryFile("r") as out:
            run = execute(["msolve", "-l", linear_algebra, "-g", "2", "-t", "1", "-f", path, "-o", out.name], limit)
            if run.finished:
                run.answer = re.sub(r"#.*|[\s\[\]:]", "", out.read()).split(",")
        runs.append(run)
        limit = min(limit, run.seconds)
    return min(runs, key=lambda run: (not run.finished, run.seconds))


def variables_of(text: str, parameters: Sequence[str] = ()) -> list[str]:
    return sorted(set(re.findall(r"[a-z]\w*", text)) - set(parameters))


def specialize(text: str, point: dict[str, str]) -> str:
    return re.sub(r"[a-z]\w*", lambda name: f"({point[name[0]]})" if name[0] in point else name[0], text)


def stratum_at(answer: dict, point: dict[str, str]) -> dict:
    def vanishes(text: str) -> bool:
        exact = re.sub(r"(?<![\^\d])(\d+)", r"Fraction(\1)", specialize(text, point)).replace("^", "**")
        return eval(exact, {"Fraction": Fraction}) == 0

    (found,) = [s for s in answer["strata"] if all(map(vanishes, s["zero"])) and not all(map(vanishes, s["nonzero"]))]
    return found


def monic(text: str) -> list[str]:
    """A polynomial or operator, multiplied out and scaled, with all its names commuting."""
    return json.loads(execute([HOLONOME, "groebner", "--json", "--vars", ",".join(variables_of(text)), "--file", "-"], None, text).answer)["basis"]


def fingerprint(basis: Sequence[str], p: int = 0) -> set[frozenset]:
    """The monic polynomials, which must be written out with their leading terms first."""

    def monic(text: str) -> frozenset:
        terms = []
        for sign, body in re.findall(r"([+-]?)([^+-]+)", text):
            factors = [re.sub(r"\^1$", "", factor) for factor in body.split("*")]
            number = Fraction(factors.pop(0)) if factors[0][0].isdigit() else Fraction(1)
            terms.append((frozenset(factors), -number if sign == "-" else number))
        scale = pow(int(terms[0][1]), -1, p) if p else 1 / terms[0][1]
        return frozenset((monomial, int(c) * scale % p if p else c * scale) for monomial, c in terms)

    return {monic(text) for text in basis if text != "0"}
