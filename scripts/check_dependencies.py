#!/usr/bin/env python3
"""Fails if a dependency has a licence that the README does not allow for, or needs a newer Rust."""

import json
import re
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parent.parent
PERMISSIVE = {"MIT", "Apache-2.0", "BSD-2-Clause", "BSD-3-Clause", "Zlib", "Unicode-3.0", "Unlicense", "BSL-1.0"}
# The big-number libraries, which the README names; and cbindgen, which only a test runs.
EXCEPTIONS = {
    "malachite-base": "LGPL-3.0",
    "malachite-nz": "LGPL-3.0",
    "malachite-q": "LGPL-3.0",
    "rug": "LGPL-3.0",
    "gmp-mpfr-sys": "LGPL-3.0",
    "cbindgen": "MPL-2.0",
}


def is_allowed(name: str, expression: str) -> bool:
    """Whether each part that AND joins offers a licence that we may take."""
    allowed = PERMISSIVE | {EXCEPTIONS.get(name)}
    parts = [re.findall(r"[\w.-]+", part) for part in expression.split(" AND ")]
    return all(any(word.removesuffix("-only") in allowed for word in part) for part in parts)


def version(text: str) -> list[int]:
    return [int(number) for number in text.split(".")[:2]]


def faults(packages: list[dict[str, Any]]) -> Iterator[str]:
    oldest = next(package["rust_version"] for package in packages if package["name"] == "holonome-core")
    for package in packages:
        name, needed = package["name"], package["rust_version"]
        if not is_allowed(name, package["license"] or ""):
            yield f"{name} has the licence {package['license']}"
        if needed and version(needed) > version(oldest):
            yield f"{name} needs Rust {needed}, and we support {oldest}"


if __name__ == "__main__":
    command = ["cargo", "metadata", "--format-version=1", "--all-features", "--locked"]
    metadata = json.loads(subprocess.run(command, cwd=ROOT, check=True, stdout=subprocess.PIPE).stdout)
    sys.exit("\n".join(faults(metadata["packages"])) or None)
