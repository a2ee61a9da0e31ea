"""Many jobs on any executor, with results in the file format of `holonome batch`."""

from __future__ import annotations

import json
import os
from collections.abc import Iterable, Iterator, Mapping
from contextlib import closing
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from holonome import _calls, _native
from holonome._dispatch import Task, lines
from holonome._signatures import commands
from holonome.errors import HolonomeError, InputError
from holonome.results import DECODER, Result, from_parsed


@dataclass(frozen=True)
class Row:
    """The outcome of one job: a result, or the message of an error."""

    id: Any
    result: Result | None = None
    error: str | None = None


def _key(id: object) -> str:
    return json.dumps(id, separators=(",", ":"), ensure_ascii=False)


def _work(job: object) -> str | tuple[str, ...]:
    if not isinstance(job, Mapping):
        raise InputError('a job is a mapping with "args" or "command"')
    if "command" not in job:
        arguments = job.get("args")
        if not isinstance(arguments, list | tuple) or not all(isinstance(argument, str) for argument in arguments):
            raise InputError('a job needs "args", a list of strings')
        return tuple(arguments)
    command = commands().get(str(job["command"]).replace("-", "_"))
    if command is None:
        raise InputError(f"there is no command `{job['command']}`")
    values = {str(key).rstrip("_"): value for key, value in job.items() if key not in ("id", "command", "input")}
    if unknown := values.keys() - command.keywords.keys():
        raise InputError(f"`{command.name}` has no key `{min(unknown)}`")
    return _calls.request(command, [job.get("input", ())], values)[0]


def _task(job: object, place: int | None) -> Task:
    id = "null"
    try:
        id = _key(job.get("id", place) if isinstance(job, Mapping) else place)
        return Task(id, _work(job))
    except (HolonomeError, TypeError) as error:
        return Task(id, error=str(error))


def _tasks(jobs: Iterable[object] | str | os.PathLike[str]) -> Iterator[Task]:
    if isinstance(jobs, str | os.PathLike):
        return (_task(json.loads(text), None) if is_json else Task("null", error=text) for is_json, text in _native.read_jobs(jobs))
    return (_task(job, place) for place, job in enumerate(jobs))


def _row(line: str) -> Row:
    entry = DECODER.decode(line)
    return Row(entry["id"], from_parsed(entry["result"], {}) if "result" in entry else None, entry.get("error"))


def _earlier(path: Path) -> tuple[dict[str, Row], bool]:
    """The rows of the complete lines of a file, and whether it was cut off in a line."""
    data, rows = path.read_bytes() if path.exists() else b"", {}
    if data[:2] in (b"\xff\xfe", b"\xfe\xff"):
        raise InputError(f"{path} is in UTF-16, and cannot be continued: save it as UTF-8")
    for line in data.decode("utf-8-sig", "replace").split("\n"):
        try:
            row = _row(line)
        except (json.JSONDecodeError, KeyError, TypeError):
            continue
        if row.id is not None:
            rows[_key(row.id)] = row
    return rows, not data.endswith(b"\n") and bool(data)


def survey(
    jobs: Iterable[object] | str | os.PathLike[str],
    executor: Any = None,
    *,
    output: str | os.PathLike[str] | None = None,
    workers: int | None = None,
    timeout: float | None = None,
    max_memory: int | str | None = None,
) -> list[Row]:
    """Runs many jobs, each on one thread, and returns their rows in the order of the jobs. A bad job gives an error row.

    Args:
        jobs: Mappings such as `{"id": 1, "command": "bfunction", "input": f, "local": True}` or `{"id": 1, "args": ["bfunction", "x^2"]}`,
            or the path of a file of them. In a list, a job without an id gets its place.
        executor: Any `concurrent.futures` executor, or a Dask client; by default a pool of local processes.
        output: A file that each row is appended to as it is done. The ids that it already holds are not run again.
        workers: The size of the default pool; by default all cores.
        timeout: Seconds for each job.
        max_memory: By how much a worker may grow during one job.
    """
    limits = _calls.seconds(timeout), _calls.size(max_memory)
    earlier, is_cut = ({}, False) if output is None else _earlier(Path(output))
    rows: dict[int, Row] = {}

    def remaining() -> Iterator[tuple[int, Task]]:
        for place, task in enumerate(_tasks(jobs)):
            if task.id in earlier:
                rows[place] = earlier[task.id]
            else:
                yield place, task

    executor = executor.get_executor(pure=False) if hasattr(executor, "get_executor") else executor
    done = lines(remaining(), executor, workers, limits)
    with closing(done), open(os.devnull if output is None else output, "a", encoding="utf-8", newline="\n") as file:
        file.write("\n" * is_cut)
        for place, line in done:
            print(line, file=file, flush=True)
            rows[place] = _row(line)
    return [rows[place] for place in sorted(rows)]
