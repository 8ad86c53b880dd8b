"""Notes the units in which files gave their numbers, for a caller that wants to write them back as they were."""

from collections import defaultdict
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

UnitsRead = defaultdict[str, set[float]]  # the size of each number that was read, by its unit, which may be empty

# Every reader ends in the same few functions, and none of them needs to know who is listening.
_NOTED: ContextVar[UnitsRead | None] = ContextVar("units read", default=None)


@contextmanager
def units_read() -> Iterator[UnitsRead]:
    noted: UnitsRead = defaultdict(set)
    token = _NOTED.set(noted)
    try:
        yield noted
    finally:
        _NOTED.reset(token)


def tidy(number: float) -> float:
    """Without the error of a conversion there and back."""
    return float(f"{number:.13g}") + 0.0


def note_unit(unit: str, *numbers: float) -> None:
    if (noted := _NOTED.get()) is not None:
        noted[unit].update(tidy(abs(number)) for number in numbers)
