"""Samples added up by calendar year or month."""

from collections.abc import Callable
from datetime import date
from typing import TypeVar

from fishcore.core.lengths import LengthFrequency
from fishcore.core.notices import FishcoreError

K = TypeVar("K", int, tuple[int, int])


def by_year(lengths: LengthFrequency) -> dict[int, LengthFrequency]:
    """Pool the samples of each year that has fish."""
    return _pooled_by(lengths, lambda day: day.year)


def by_month(lengths: LengthFrequency) -> dict[tuple[int, int], LengthFrequency]:
    """Pool the samples of each (year, month) that has fish."""
    return _pooled_by(lengths, lambda day: (day.year, day.month))


def _pooled_by(lengths: LengthFrequency, period: Callable[[date], K]) -> dict[K, LengthFrequency]:
    if not lengths.dates:
        raise FishcoreError("needs_dates")
    members: dict[K, list[int]] = {}
    for i, total in enumerate(lengths.counts.sum(axis=0)):
        if total > 0:
            members.setdefault(period(lengths.dates[i]), []).append(i)
    return {key: lengths.select(members[key]).pooled() for key in sorted(members)}
