"""One axis of a chart: where values fall on it, its limits and its ticks."""

import textwrap
from collections.abc import Sequence
from datetime import date
from typing import Any

import numpy as np
import pandas as pd
from matplotlib import dates, ticker

from fishcore.core.arrays import Floats
from fishcore.locale import number, short_date
from fishcore.report.redraw.style import Spec, plain

_MILLISECONDS_A_DAY = 86_400_000
_LONGEST_LABEL = 30


class Scale:
    """Turns numbers, dates or categories into positions."""

    def __init__(self, spec: Spec, columns: Sequence[Any]) -> None:
        self.spec = spec
        self.kind = spec.get("type", "-")
        if self.kind == "-":
            self.kind = _kind_of(next((v for c in columns for v in c if v is not None), 0.0))
        self.categories: list[str] = []
        if self.kind == "category":
            named = (v for c in (spec.get("categoryarray", ()), *columns) for v in c)
            self.categories = list(dict.fromkeys(str(v) for v in named if v is not None))

    def place(self, values: Any) -> Floats:
        if self.kind == "date":
            moments = pd.to_datetime(np.asarray(values), format="mixed")
            return np.asarray(dates.date2num(moments.to_numpy()), dtype=float)
        if self.kind == "category":
            at = {name: i for i, name in enumerate(self.categories)}
            return np.array([at.get(str(value), value) for value in values], dtype=float)
        return np.asarray(values, dtype=float)

    def span(self, sizes: Any) -> Floats:
        """Convert widths, which plotly gives in milliseconds on an axis of dates."""
        return np.asarray(sizes, dtype=float) / (_MILLISECONDS_A_DAY if self.kind == "date" else 1)

    def limits(self, fitted: tuple[float, float]) -> tuple[float, float]:
        """Give the ends that the figure asks for, or else those that fit the data."""
        ends = list(fitted)
        if self.spec.get("rangemode") == "tozero" and self.kind == "linear":
            ends = [0 if ends[0] > -0.06 * ends[1] else ends[0], max(ends[1], 0)]
        for i, end in enumerate(self.spec.get("range", ())):
            if end is not None:
                ends[i] = 10.0**end if self.kind == "log" else self.place([end])[0]
        if self.spec.get("autorange") == "reversed":
            ends.reverse()
        return ends[0], ends[1]

    def ticks(self, limits: tuple[float, float], most: int) -> tuple[list[float], list[str]]:
        if self.spec.get("showticklabels") is False or self.spec.get("visible") is False:
            return [], []
        low, high = sorted(limits)
        if "tickvals" in self.spec:
            places = self.place(self.spec["tickvals"])
        else:
            places = self._round_places(low, high, most)
        texts = self.spec.get("ticktext")
        labels = self._labels(places) if texts is None else [_wrapped(each) for each in texts]
        slack = 1e-9 * (high - low)
        pairs = zip(places, labels, strict=False)
        shown = [(at, label) for at, label in pairs if low - slack <= at <= high + slack]
        return [float(at) for at, _label in shown], [label for _at, label in shown]

    def _round_places(self, low: float, high: float, most: int) -> Floats:
        if self.kind == "category":
            count = len(self.categories)
            return np.arange(0.0, count, max(1, -(-count // (2 * most))))
        if self.kind == "date":
            locator = dates.AutoDateLocator(minticks=3, maxticks=most)
            return np.asarray(locator.tick_values(dates.num2date(low), dates.num2date(high)))
        if self.kind == "log" and high > 4 * low:
            steps = (1.0,) if high > 500 * low else (1.0, 2.0, 5.0)
            return np.asarray(ticker.LogLocator(subs=steps, numticks=12).tick_values(low, high))
        whole = self.spec.get("tickformat") == "d" or self.spec.get("dtick") == 1
        rounded = ticker.MaxNLocator(most, steps=[1, 2, 5, 10], integer=whole)
        return np.asarray(rounded.tick_values(low, high))

    def _labels(self, places: Floats) -> list[str]:
        if self.kind == "category":
            return [_wrapped(self.categories[round(at)]) for at in places]
        if self.kind == "date":
            days = [dates.num2date(at).date() for at in places]
            if all(day.timetuple().tm_yday == 1 for day in days):
                return [str(day.year) for day in days]
            with_day = any(day.day != 1 for day in days)
            return [short_date(day, with_day=with_day) for day in days]
        form = self.spec.get("tickformat", "")
        factor, suffix = (100, "%") if form.endswith("%") else (1, self.spec.get("ticksuffix", ""))
        return [tick_label(at * factor, signed="+" in form) + suffix for at in places]


def tick_label(value: float, *, signed: bool = False) -> str:
    value = round(value, 12)
    # Four digits may be a year, which takes no separator.
    text = f"{value:g}" if 1000 <= abs(value) < 10_000 else number(value, 6)
    return ("+" if signed and value > 0 else "") + text.replace("-", "−")


def _wrapped(label: object) -> str:
    return "\n".join(textwrap.fill(line, _LONGEST_LABEL) for line in plain(label).split("\n"))


def _kind_of(value: object) -> str:
    if isinstance(value, date | np.datetime64):
        return "date"
    if not isinstance(value, str):
        return "linear"
    try:
        date.fromisoformat(value[:10])
    except ValueError:
        return "category"
    return "date"
