"""Times one call in Singular or Macaulay2, in a polynomial ring or a Weyl algebra."""

from collections.abc import Callable, Sequence

from programs import Run, ring, singular, timed_inside


def with_derivations(variables: Sequence[str]) -> list[str]:
    return [*variables, *(f"d{x}" for x in variables)]


def failing_as_absent(run: Callable[[], Run | None]) -> Run | None:
    """A peer that stops with an error has no time."""
    try:
        return run()
    except RuntimeError:
        return None


def in_singular(library: str, variables: Sequence[str], call: str, limit: float, is_weyl: bool = False, order: str = "dp") -> Run | None:
    setup = ring(with_derivations(variables)) + "def W0 = Weyl(); setring W0;" if is_weyl else ring(variables, order)
    return failing_as_absent(lambda: singular(library, setup, f"def found = {call};", '"done";', limit))


def in_macaulay2(package: str, variables: Sequence[str], call: str, limit: float, is_weyl: bool = False) -> Run | None:
    pairs = ",".join(f"{x}=>d{x}" for x in variables)
    names = f"{','.join(with_derivations(variables))}, WeylAlgebra => {{{pairs}}}" if is_weyl else ",".join(variables)
    script = f"""needsPackage "{package}"; R0 = QQ[{names}];
        t0 = cpuTime(); found = {call}; print("TIME " | toString(1000*(cpuTime()-t0))); print "done";"""
    return failing_as_absent(lambda: timed_inside(["M2", "--script", "/dev/stdin"], script, limit))
