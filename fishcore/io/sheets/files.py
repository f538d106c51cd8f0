"""Opening any supported file, and finding the sheet that holds what is wanted."""

from collections.abc import Callable
from dataclasses import replace
from typing import TypeVar

from fishcore.core.cache import cached
from fishcore.core.notices import FishcoreError
from fishcore.io.sheets import workbook
from fishcore.io.sheets.grid import Grid
from fishcore.io.sheets.text import read_text
from fishcore.io.source import Source, check_size

R = TypeVar("R")

# Refusals that mean "not on this sheet", as against "here, but with a fault".
ELSEWHERE = ("file_empty", "no_table", "no_length_column", "column_missing", "no_usable_rows")
MOST_SHEETS_TRIED = 30


@cached
def sheet_names(source: Source) -> tuple[str, ...]:
    """Name a workbook's sheets. A text file has none."""
    check_size(len(source.content))
    return workbook.sheet_names(source.content) if workbook.is_workbook(source.content) else ()


@cached
def read_grid(source: Source, sheet: str | None = None) -> Grid:
    """Read the named sheet, or the first. The content tells the format, whatever the name says."""
    sheets = sheet_names(source)
    if not workbook.is_workbook(source.content):
        return read_text(source.content)
    if not sheets:
        raise FishcoreError("file_empty")
    if sheet is not None and sheet not in sheets:
        raise FishcoreError("no_such_sheet", sheet=sheet, sheets=sheets)
    return replace(workbook.read_sheet(source.content, sheet or sheets[0]), sheets=sheets)


def read_first(source: Source, sheet: str | None, read: Callable[[Grid], R]) -> R:
    """Apply `read` to the chosen sheet, or else to the first that holds what it looks for."""
    refusals = []
    for name in [sheet] if sheet else sheet_names(source)[:MOST_SHEETS_TRIED] or [None]:
        try:
            return read(read_grid(source, name))
        except FishcoreError as error:
            if error.code not in ELSEWHERE:
                raise
            refusals.append(error.fresh())
    raise max(refusals, key=lambda error: ELSEWHERE.index(error.code))
