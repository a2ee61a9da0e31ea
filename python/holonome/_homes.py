"""The public names of the package that are no commands, under the modules that define them."""

HOMES = {
    "errors": ("HolonomeError", "InputError", "HypothesisError", "LimitError", "TimeLimitError", "MemoryLimitError", "InternalError"),
    "polynomials": ("Polynomial", "Ring", "RationalFunction", "polynomial", "operator"),
    "roots": ("Roots",),
    "enclosures": ("Enclosure",),
    "derivations": ("Derivation", "Source"),
    "results": ("Result", "Table", "load"),
    "surveys": ("survey", "Row"),
}
