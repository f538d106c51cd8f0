"""One file's fish as records, whatever its layout."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
import pandas as pd

from fishcore.core.arrays import Floats
from fishcore.core.cache import cached
from fishcore.core.notices import FishcoreError, info, warning
from fishcore.io.choices import ClassLabel, FileChoices, Layout
from fishcore.io.lengths.facts import column_facts, crossed, row_facts
from fishcore.io.lengths.labels import labels_across, labels_down, limits
from fishcore.io.lengths.reading import FileReading
from fishcore.io.lengths.roles import Roles, columns_with, find_roles
from fishcore.io.sheets import vocabulary as terms
from fishcore.io.sheets.block import Block, find_block
from fishcore.io.sheets.dates import Dates
from fishcore.io.sheets.files import read_first
from fishcore.io.sheets.grid import Grid
from fishcore.io.sheets.units import stated_unit, unit_column
from fishcore.io.source import Source

_MOST_RECORDS = 5_000_000
_HEADERS = terms.COUNT | terms.DATE | terms.YEAR | terms.MONTH | terms.LOWER | terms.SPECIES


def length_block(grid: Grid, choices: FileChoices) -> Block:
    def knows(word: str) -> bool:
        return terms.length_score(word) > 0 or terms.mentions(word, _HEADERS)

    return find_block(grid, knows, choices.decimal_mark)


@cached
def read_file(source: Source, choices: FileChoices) -> FileReading:
    return read_first(source, choices.sheet, lambda grid: _read(source.name, grid, choices))


def _read(name: str, grid: Grid, choices: FileChoices) -> FileReading:
    block = length_block(grid, choices)
    layout, roles = find_roles(block, choices)
    lengths = columns_with(roles, "length", "lower", "upper")
    counts = [] if layout in ("individuals", "raw_columns") else columns_with(roles, "count")
    records, dates, label = _records(block, layout, roles, counts or lengths, choices)
    if not records["count"].any():
        raise FishcoreError("no_fish")
    beside = lengths[:3] or range(counts[0] + 1)
    header = " ".join(block.written[j] for j in beside)
    cells = block.glance().cells(lengths[0]).words if lengths else ()
    unit = stated_unit(header, cells, block.titles) or unit_column(block)
    if len(grid.sheets) > 1 and not choices.sheet:
        block.notices.append(info("sheet_chosen", sheet=grid.sheet))
    return FileReading(
        name,
        layout,
        records,
        tuple((each, roles.get(j, "ignore")) for j, each in enumerate(block.names)),
        grid.sheet,
        unit,
        terms.length_kind(header),
        label,
        dates.order,
        bool(counts) and _says_not_counts(block, counts),
        tuple(replace(each, file=name) for each in block.left_out),
        tuple(block.notices),
    )


def _records(
    block: Block, layout: Layout, roles: Roles, columns: Sequence[int], choices: FileChoices
) -> tuple[pd.DataFrame, Dates, ClassLabel | None]:
    """Gather what each row says and what each column says, then cross the two."""
    down = (
        None if layout in ("raw_columns", "samples_by_class") else labels_down(block, roles, layout)
    )
    with_length, label = block.rows, None
    by_row, dates = row_facts(block, roles, layout, choices.date_order)
    if down:
        down = down.take(np.isin(with_length, block.rows))
        by_row["low"], by_row["high"], label = limits(block, down, layout, choices.class_label)
    if layout == "individuals":
        return pd.DataFrame({"day": 0, "count": 1.0} | by_row), dates, label
    if len(columns) * len(block.rows) > _MOST_RECORDS:
        raise FishcoreError("too_many_cells", limit=_MOST_RECORDS)
    if layout == "samples_by_class":
        across = labels_across(block, roles, columns)
        low, high, label = limits(block, across, layout, choices.class_label)
        by_column = {"low": low, "high": high}
    else:
        by_column, above = column_facts(block, columns, choices.date_order, "day" in by_row)
        dates = above if above.days else dates
    values = block.numbers(columns)
    if layout == "raw_columns":
        # Zeros only pad the shorter columns.
        block.report_unread(columns, ~(values >= 0))
        rows, places = np.nonzero(values > 0)
        own = {"low": values[rows, places], "high": values[rows, places], "count": 1.0}
    else:
        _check_frequencies(block, columns, values)
        rows, places = np.indices(values.shape).reshape(2, -1)
        own = {"count": np.nan_to_num(values).ravel()}
    return pd.DataFrame({"day": 0} | crossed(by_row, rows, by_column, places) | own), dates, label


def _check_frequencies(block: Block, columns: Sequence[int], values: Floats) -> None:
    block.report_unread(columns, np.isnan(values))
    rows, places = np.nonzero(values < 0)
    if len(rows):
        row, column = int(block.rows[rows[0]]) + 1, block.names[columns[places[0]]]
        raise FishcoreError("negative_count", row=row, column=column)
    if len(columns) == 1 and np.isnan(values).mean() > 0.5:
        block.notices.append(warning("counts_mostly_empty", column=block.names[columns[0]]))


def _says_not_counts(block: Block, counts: Sequence[int]) -> bool:
    said = [*(block.written[j] for j in counts), *block.titles.splitlines()]
    in_percent = any("%" in word for word in block.glance().cells(counts).words)
    return in_percent or any(terms.mentions(text, terms.NOT_COUNTS) for text in said)
