#!/usr/bin/env python3
"""Fails if the files of a crate import each other in a cycle."""

import re
import sys
from graphlib import CycleError, TopologicalSorter
from pathlib import Path

CRATES = Path(__file__).resolve().parent.parent / "crates"
DEFINITION = re.compile(r"^pub(?:\(\w+\))? (?:unsafe |const )?(?:struct|enum|trait|type|fn|const) (\w+)", re.MULTILINE)
EXTENSION = re.compile(r"^#\[ext\((\w+)\)\]", re.MULTILINE)
IMPORT = re.compile(r"^(?:pub(?:\(\w+\))? )?use (?:crate|super)::([^;]+);", re.MULTILINE)


def imports(source: Path) -> dict[Path, set[Path]]:
    """For each file, the files that define what it imports. A module's root may name its parts."""
    texts = {path: path.read_text().split("#[cfg(test)]")[0] for path in source.rglob("*.rs")}
    homes: dict[str, set[Path]] = {}
    for path, text in texts.items():
        for name in DEFINITION.findall(text) + EXTENSION.findall(text):
            homes.setdefault(name, set()).add(path)
    graph: dict[Path, set[Path]] = {}
    for path, text in texts.items():
        graph[path] = set()
        for statement in IMPORT.findall(text):
            words = re.findall(r"\w+", statement)
            for candidates in (homes.get(word, set()) - {path} for word in words if not re.search(rf"\b{word}::", statement)):
                graph[path] |= candidates if len(candidates) == 1 else {home for home in candidates if home.stem in words}
        if path.name == "mod.rs":
            graph[path] |= {path.with_name(f"{name}.rs") for name in re.findall(r"^mod (\w+);", text, re.MULTILINE)}
    return graph


def main() -> int:
    failures = 0
    for source in sorted(CRATES.glob("*/src")):
        try:
            TopologicalSorter(imports(source)).prepare()
        except CycleError as error:
            print(" <- ".join(str(path.relative_to(CRATES)) for path in error.args[1]))
            failures += 1
    return min(failures, 1)


if __name__ == "__main__":
    sys.exit(main())
