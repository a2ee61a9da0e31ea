"""Why a call gave no answer."""


class HolonomeError(Exception):
    """The base of every error of this package."""


class InputError(HolonomeError, ValueError):
    """The input cannot be read, has two readings, or does not fit the keywords."""


class HypothesisError(HolonomeError, ValueError):
    """The input is outside the hypotheses of the algorithm."""


class LimitError(HolonomeError):
    """A limit ended the call."""

    partial: object = None
    """What was established by then, if anything: a `Table` with unresolved strata, or a `Result` with a `divisor` of b(s)."""


class TimeLimitError(LimitError, TimeoutError):
    """The call passed its `timeout`."""


class MemoryLimitError(LimitError):
    """The process grew by more than `max_memory` during the call."""


class InternalError(HolonomeError):
    """An internal check failed. This is a bug in Holonome, and no answer is given."""
