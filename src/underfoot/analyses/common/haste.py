"""Lets results that follow the edits leave out a curve that costs more than the analysis, and that decides nothing."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

from underfoot.results.parts import Table

_hurried = ContextVar("hurried", default=False)


@contextmanager
def hurried() -> Iterator[None]:
    """It applies to the tables that are first read within it."""
    token = _hurried.set(True)
    try:
        yield
    finally:
        _hurried.reset(token)


def is_hurried() -> bool:
    return _hurried.get()


def left_out(title: str) -> Table:
    """Stands in the place of such a curve."""
    return Table(title, {"cause": ("Live results leave this curve out. Run the project to see it.",)})
