"""The `holonome` program."""

import sys

from holonome import _native


def main() -> None:
    # A script in the current folder must not stand in for the package when a batch starts its jobs.
    again = "import sys; sys.path[:] = filter(None, sys.path); from holonome.__main__ import main; main()"
    sys.exit(_native.program(["holonome", *sys.argv[1:]], [sys.executable, "-c", again]))


if __name__ == "__main__":
    main()
