"""One file's fish as records, whatever its layout."""

import math
import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from datetime import date
from typing import Any, get_args

import numpy as np
import pandas as pd

from fishcore.core.arrays import Floats
from fishcore.core.cache import cached
from fishcore.core.notices import FishcoreError, info, warning
from fishcore.io.choices import ClassLabel, Factor, FileChoices
from fishcore.io.lengths.classes import class_limits, commonest
from fishcore.io.lengths.frequencies import is_sex
from fishcore.io.lengths.reading import FileReading
from fishcore.io.lengths.roles import columns_with, find_roles, header_class
from fishcore.io.limits import MAX_CLASSES, MAX_SAMPLES
from fishcore.io.sheets import vocabulary as terms
from fishcore.io.sheets.block import Block, find_block
from fishcore.io.sheets.categories import as_category, category
from fishcore.io.sheets.date_columns import date_cells
from fishcore.io.sheets.dates import Dates, is_date, month_number
from fishcore.io.sheets.files import read_first
from fishcore.io.sheets.grid import Grid
from fishcore.io.sheets.numbers import is_missing, to_class
from fishcore.io.sheets.units import stated_unit
from fishcore.io.source import Source

# More labels than this over the range of lengths are measurements that were tallied, not classes.
_MOST_TALLIED_CLASSES = 150
_MOST_RECORDS = 5_000_000
_HEADERS = terms.COUNT | terms.DATE | terms.YEAR | terms.MONTH | terms.LOWER | terms.SPECIES


def length_block(grid: Grid, choices: FileChoices) -> Block:
    def knows(word: str) -> bool:
        return terms.length_score(word) > 0 or terms.mentions(word, _HEADERS)

    return find_block(grid, knows, choices.decimal_mark)


@cached
def read_file(source: Source, choices: FileChoices) -> FileReading:
    return read_first(
        source,
        choices.sheet,
        lambda grid: _Reader(length_block(grid, choices), choices).read(source.name),
    )


class _Reader:
    """Gathers what each row says and what each column says, then crosses the two."""

    def __init__(self, block: Block, choices: FileChoices) -> None:
        self.block, self.choices = block, choices
        self.layout, self.roles = find_roles(block, choices)
        self.dates = Dates(())
        self.label: ClassLabel | None = None
        self.rows_given = len(block.rows)
        self.lengths = columns_with(self.roles, "length", "lower", "upper")
        self.counts = (
            []
            if self.layout in ("individuals", "raw_columns")
            else columns_with(self.roles, "count")
        )

    def read(self, name: str) -> FileReading:
        block = self.block
        described = self.lengths or range(self.counts[0] + 1)
        header = " ".join(block.written[j] for j in list(described)[:3])
        cells = block.glance().cells(self.lengths[0]).words if self.lengths else ()
        records = self._records()
        if not records["count"].any():
            raise FishcoreError("no_fish")
        said = [*(block.written[j] for j in self.counts), *block.titles.splitlines()]
        in_percent = bool(self.counts) and any(
            "%" in w for w in block.glance().cells(self.counts).words
        )
        notices = block.notices
        if len(block.grid.sheets) > 1 and not self.choices.sheet:
            notices.append(info("sheet_chosen", sheet=block.grid.sheet))
        return FileReading(
            name,
            self.layout,
            records,
            tuple((each, self.roles.get(j, "ignore")) for j, each in enumerate(block.names)),
            block.grid.sheet,
            stated_unit(header, cells, block.titles),
            terms.length_kind(header),
            self.label,
            self.dates.order,
            self.dates.other,
            bool(self.counts)
            and (in_percent or any(terms.mentions(s, terms.NOT_COUNTS) for s in said)),
            tuple(replace(each, file=name) for each in block.left_out),
            tuple(notices),
        )

    def _records(self) -> pd.DataFrame:
        block = self.block
        has_length = self.layout not in ("raw_columns", "samples_by_class")
        if has_length:
            self._keep_rows_with_lengths()
        by_row = self._row_facts()
        if has_length:
            by_row |= self._row_limits()
        if self.layout == "individuals":
            return pd.DataFrame({"day": 0, "count": 1.0} | by_row)
        columns = self.counts or self.lengths
        if len(columns) * len(block.rows) > _MOST_RECORDS:
            raise FishcoreError("too_many_cells", limit=_MOST_RECORDS)
        values = block.numbers(columns)
        if self.layout == "raw_columns":
            block.report_unread(columns, ~(values >= 0))
            rows, places = np.nonzero(values > 0)
            own = {"low": values[rows, places], "high": values[rows, places], "count": 1.0}
        else:
            self._check_frequencies(values)
            rows, places = np.indices(values.shape).reshape(2, -1)
            own = {"count": np.nan_to_num(values).ravel()}
        by_column = (
            self._column_limits()
            if self.layout == "samples_by_class"
            else self._column_facts(columns, by_row)
        )
        crossed = {name: each[rows] for name, each in by_row.items()}
        crossed |= {name: each[places] for name, each in by_column.items()}
        if "month" in crossed:
            crossed["day"] = _in_month(crossed["day"], crossed.pop("month"))
        return pd.DataFrame({"day": 0} | crossed | own)

    def _check_frequencies(self, values: Floats) -> None:
        self.block.report_unread(self.counts, np.isnan(values))
        rows, places = np.nonzero(values < 0)
        if len(rows):
            column = self.block.names[self.counts[places[0]]]
            row = int(self.block.rows[rows[0]]) + 1
            raise FishcoreError("negative_count", row=row, column=column)
        if self.layout == "counts" and self.block.cells(self.counts).map(is_missing).mean() > 0.5:
            self.block.notices.append(
                warning("counts_mostly_empty", column=self.block.names[self.counts[0]])
            )

    def _labels(self) -> tuple[Floats, Floats]:
        """Give each row's length as written: one number twice, or the ends of a class."""
        block, first = self.block, self.lengths[0]
        numbers = block.numbers(first)
        cells = block.cells(first)
        ends = cells.map(_ends, float).reshape(-1, 2)
        # Among single fish, "12-15" or "<10" is a slip or a guess, not a class.
        if not self.counts and np.isfinite(numbers).mean() > 0.5:
            ends[:] = np.nan
        low, high = np.where(np.isnan(numbers), ends.T, numbers)
        if uppers := [j for j in columns_with(self.roles, "upper") if j != first]:
            high = np.nan_to_num(block.numbers(uppers[0]), nan=math.inf)
            high = np.where(high >= low, high, np.nan)
        return low, high

    def _keep_rows_with_lengths(self) -> None:
        block = self.block
        low, high = self._labels()
        block.leave_out_unread(self.lengths[0], np.isnan(low) | np.isnan(high))
        self._check_rows_remain()
        low, high = self._labels()
        # A class may be labelled 0, but no fish is that long.
        block.leave_out("not_positive", high < 0 if self.counts else high <= 0)
        self._check_rows_remain()
        if self.layout == "classes_by_sample" and len(self.roles) == len(
            self.lengths + self.counts
        ):
            low = pd.Series(self._labels()[0])
            again = np.flatnonzero(low.duplicated())
            if len(again) > 2 and block.rows[again[0]] - block.rows[again[0] - 1] > 1:
                block.leave_out("second_table", np.arange(len(low)) >= again[0])
            elif len(again):
                block.notices.append(warning("class_repeated", row=int(block.rows[again[0]]) + 1))

    def _check_rows_remain(self) -> None:
        if not len(self.block.rows):
            raise FishcoreError("no_usable_rows", count=self.rows_given)

    def _row_facts(self) -> dict[str, Any]:
        block, facts = self.block, {}
        parts = {
            role: j for j, role in self.roles.items() if role in ("date", "year", "month", "day")
        }
        factors = {r: category(block, j) for j, r in self.roles.items() if r in get_args(Factor)}
        keep = np.ones(len(block.rows), bool)
        if parts.keys() - {"day"}:
            cells = date_cells(block, {str(part): j for part, j in parts.items()})
            whole_samples = self.layout != "individuals"
            self.dates = block.read_dates(cells.words, self.choices.date_order, whole_samples)
            days = _ordinals(self.dates.days)[cells.codes]
            keep = days > 0
            facts["day"] = days[keep]
            if not keep.any():
                example = cells.words[0][:40]
                raise FishcoreError(
                    "no_valid_dates", column=block.names[min(parts.values())], example=example
                )
            block.leave_out_unread(min(parts.values()), ~keep, "bad_date")
        return (
            facts
            | {str(role): each[keep] for role, each in factors.items()}
            | {"row": block.rows + 1}
        )

    def _limits(self, low: Floats, high: Floats, header: str) -> dict[str, Any]:
        is_single = (low == high).mean() > 0.5
        said = _label_meaning(header)
        if (
            is_single
            and not np.isposinf(low).any()
            and (not self.counts or (not said and self._is_tally(low[low == high])))
        ):
            if terms.mentions(header, terms.SUMMARY - {"all"}):
                self.block.notices.append(warning("lengths_are_means", column=header))
            lengths = np.where(np.isfinite(low), low, high)
            return {"low": lengths, "high": lengths}
        if len(np.unique(low)) > MAX_CLASSES:
            raise FishcoreError("too_many_classes", limit=MAX_CLASSES, classes=len(np.unique(low)))
        meaning = self.choices.class_label or said or ("lower" if low.min() == 0 else "mid")
        if is_single:
            self.label = meaning
            if not said and not self.choices.class_label and meaning == "mid":
                self.block.notices.append(info("labels_as_mid_lengths"))
        low, high, notices = class_limits(low, high, meaning)
        self.block.notices += notices
        return {"low": low, "high": np.maximum(low, high)}

    def _is_tally(self, labels: Floats) -> bool:
        steps = np.diff(np.unique(labels))
        if self.layout != "counts" or self.choices.class_label:
            return False
        if not len(steps):
            return True
        is_irregular = np.isclose(steps, commonest(steps)).mean() < 0.35
        return bool(is_irregular or steps.sum() / steps.min() > _MOST_TALLIED_CLASSES)

    def _row_limits(self) -> dict[str, Any]:
        role = self.roles[self.lengths[0]]
        header = self.block.written[self.lengths[0]] if role == "length" else role
        return self._limits(*self._labels(), header)

    def _column_limits(self) -> dict[str, Any]:
        ends = [header_class(self.block.written[j]) or (math.nan,) * 2 for j in self.counts]
        low, high = np.array(ends).T
        if not (high >= 0).all():
            column = self.block.names[self.counts[int(np.argmin(high >= 0))]]
            raise FishcoreError("not_a_class", column=column)
        unused = range(self.counts[0], self.counts[-1])
        if lost := [
            self.block.names[j] for j in unused if j not in self.roles and self.block.is_numeric(j)
        ]:
            self.block.notices.append(warning("columns_not_used", columns=lost[:8]))
        return self._limits(low, high, " ".join(self.block.written[: self.counts[0]]))

    def _column_facts(self, columns: Sequence[int], by_row: Mapping[str, Any]) -> dict[str, Any]:
        block = self.block
        if len(columns) > MAX_SAMPLES:
            raise FishcoreError("too_many_samples", limit=MAX_SAMPLES)
        headers, places = [block.written[j] for j in columns], np.arange(len(columns))
        facts: dict[str, Any] = {}
        if headers == [str(month) for month in range(1, 13)]:
            headers = [f"{date(2000, month, 1):%b}" for month in range(1, 13)]
        if all(map(is_date, headers)) and "day" not in by_row:
            self.dates = block.read_dates(headers, self.choices.date_order, samples=True)
            if None in self.dates.days:
                raise FishcoreError("bad_date_header", column=headers[self.dates.days.index(None)])
            facts["day"] = _ordinals(self.dates.days)
            if len(set(headers)) < len(headers):
                block.notices.append(
                    warning("date_repeated", column=max(headers, key=headers.count))
                )
        elif all(map(month_number, headers)):
            facts["month"] = np.array([month_number(header) for header in headers])
        elif len(columns) > 1 and all(map(terms.is_binomial, headers)):
            facts["species"] = as_category(places, headers)
        elif len(columns) > 1:
            facts["sample"] = as_category(places, [block.names[j] for j in columns])
        if len(columns) > 1 and all(map(is_sex, headers)):
            sexes = [next((w for w in h.split() if is_sex(w)), h) for h in headers]
            facts["sex"] = as_category(places, sexes)
        return facts


def _ends(word: str) -> tuple[float, float]:
    if re.fullmatch(r"(?i)\+?inf(inity)?", word):
        return math.inf, math.inf
    return to_class(word) or (math.nan, math.nan)


def _ordinals(days: Sequence[date | None]) -> np.ndarray:
    return np.array([day.toordinal() if day else 0 for day in days])


def _in_month(days: np.ndarray, months: np.ndarray) -> np.ndarray:
    """Date a table that has years down the side and months across the top."""
    keys, at = np.unique(days * 100 + months, return_inverse=True)
    return _ordinals([date(date.fromordinal(k // 100).year, k % 100, 15) for k in keys.tolist()])[
        at
    ]


def _label_meaning(header: str) -> ClassLabel | None:
    if terms.mentions(header, terms.MID):
        return "mid"
    if terms.mentions(header, terms.LOWER):
        return "lower"
    return "upper" if terms.mentions(header, terms.UPPER - {"to"}) else None
