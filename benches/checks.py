"""A second computation, for answers that no peer and no fixture has."""

from collections.abc import Sequence

from programs import holonome
from tables import agree


def recompute(arguments: Sequence[str], key: str, answer: object, limit: float) -> bool:
    """Compares with a proof, and says whether that finished. If not, compares with a run on other primes and points."""
    proof = holonome(*arguments, "--certify", limit=limit, repeats=False)
    second = proof if proof.finished else holonome(*arguments, "--seed=1", repeats=False)
    agree(" ".join(arguments), [answer, second.answer[key] if second.finished else "no answer"])
    return proof.finished
