"""What each row and each column says of its fish: the date, species, sex, site, gear or sample."""

from collections.abc import Sequence
from datetime import date
from typing import Any, get_args

import numpy as np

from fishcore.core.notices import FishcoreError, warning
from fishcore.io.choices import Factor, Layout
from fishcore.io.lengths.frequencies import is_sex
from fishcore.io.lengths.roles import DATE_ROLES, Roles
from fishcore.io.limits import MAX_SAMPLES
from fishcore.io.sheets.block import Block
from fishcore.io.sheets.categories import as_category, category
from fishcore.io.sheets.date_columns import date_cells
from fishcore.io.sheets.dates import MONTHS, DateOrder, Dates, is_date, month_number
from fishcore.io.sheets.grid import Ints
from fishcore.io.sheets.vocabulary import is_binomial

Facts = dict[str, Any]


def _ordinals(days: Sequence[date | None]) -> Ints:
    return np.array([day.toordinal() if day else 0 for day in days])


def row_facts(
    block: Block, roles: Roles, layout: Layout, order: DateOrder | None
) -> tuple[Facts, Dates]:
    """Leaves out the rows without a valid date, if the rows have dates."""
    facts: Facts = {"row": block.rows + 1}
    for j, role in roles.items():
        if role in get_args(Factor):
            # Sex is noted fish by fish, so an empty cell there means unknown.
            facts[role] = category(block, j, fill_down=role != "sex")
    parts = {str(role): j for j, role in roles.items() if role in DATE_ROLES}
    if not parts.keys() - {"day"}:
        return facts, Dates(())
    cells, column = date_cells(block, parts), min(parts.values())
    dates = block.read_dates(cells.words, order, samples=layout != "individuals")
    facts["day"] = _ordinals(dates.days)[cells.codes]
    is_dated = facts["day"] > 0
    if not is_dated.any():
        example = block.cells(column).words[0][:40]
        raise FishcoreError("no_valid_dates", column=block.names[column], example=example)
    block.leave_out_unread(column, ~is_dated, "bad_date")
    return {name: each[is_dated] for name, each in facts.items()}, dates


def column_facts(
    block: Block, columns: Sequence[int], order: DateOrder | None, rows_are_dated: bool
) -> tuple[Facts, Dates]:
    if len(columns) > MAX_SAMPLES:
        raise FishcoreError("too_many_samples", limit=MAX_SAMPLES)
    headers, places = [block.written[j] for j in columns], np.arange(len(columns))
    facts: Facts = {}
    dates = Dates(())
    if headers == [str(month) for month in range(1, 13)]:
        headers = list(MONTHS)
    if all(map(is_date, headers)) and not rows_are_dated:
        dates = block.read_dates(headers, order, samples=True)
        if None in dates.days:
            raise FishcoreError("bad_date_header", column=headers[dates.days.index(None)])
        facts["day"] = _ordinals(dates.days)
        if len(set(headers)) < len(headers):
            block.notices.append(warning("date_repeated", column=max(headers, key=headers.count)))
    elif all(map(month_number, headers)):
        facts["month"] = np.array([month_number(header) for header in headers])
    elif len(columns) > 1 and all(map(is_binomial, headers)):
        facts["species"] = as_category(places, headers)
    elif len(columns) > 1:
        facts["sample"] = as_category(places, [block.names[j] for j in columns])
    sexes = [next((word for word in header.split() if is_sex(word)), "") for header in headers]
    if len(columns) > 1 and all(sexes):
        facts["sex"] = as_category(places, sexes)
    return facts, dates


def crossed(by_row: Facts, rows: Ints, by_column: Facts, columns: Ints) -> Facts:
    """Give the facts of the cells at these rows and columns."""
    facts = {name: each[rows] for name, each in by_row.items()}
    facts |= {name: each[columns] for name, each in by_column.items()}
    if "month" in facts:
        # The years run down the side and the months across the top.
        keys, at = np.unique(facts["day"] * 100 + facts.pop("month"), return_inverse=True)
        days = [date(date.fromordinal(key // 100).year, key % 100, 15) for key in keys.tolist()]
        facts["day"] = _ordinals(days)[at]
    return facts
