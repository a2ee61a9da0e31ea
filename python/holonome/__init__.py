"""D-modules: b-functions, Gröbner bases in Weyl algebras, and differential equations of integrals.

Each command of the program is a function here. Its flags are keywords, and its JSON keys are attributes.

>>> import holonome
>>> print(holonome.bfunction("x^2+y^3").roots)
(s+5/6)*(s+1)*(s+7/6)
"""

from importlib import import_module as _import

# Nothing else is loaded before it is used, so that the import costs next to nothing.
from holonome._homes import HOMES as _HOMES


def _public() -> list[str]:
    return [*(name for names in _HOMES.values() for name in names), *_import("holonome._signatures").commands()]


def __getattr__(name: str) -> object:
    home = next((home for home, names in _HOMES.items() if name in names), None)
    value: object
    if home is not None:
        value = getattr(_import(f"holonome.{home}"), name)
    elif name in (*_HOMES, "hosts", "numeric", "plots"):
        value = _import(f"holonome.{name}")
    elif name == "__version__":
        value = _import("holonome._native").VERSION
    elif name == "__all__":
        value = _public()
    elif not name.startswith("_") and name in _public():
        value = _import("holonome._calls").function(name)
    else:
        raise AttributeError(f"module 'holonome' has no attribute {name!r}")
    globals()[name] = value
    return value


def __dir__() -> list[str]:
    return sorted({*globals(), *_public()})
