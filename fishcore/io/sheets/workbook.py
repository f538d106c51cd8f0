"""Workbooks: xlsx, xls and ods."""

import io
import re
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from datetime import date

from python_calamine import CalamineWorkbook, PasswordError, SheetTypeEnum, SheetVisibleEnum

from fishcore.core.notices import FishcoreError
from fishcore.io.sheets.grid import Grid, build_grid, check_shape
from fishcore.io.source import check_unpacked_size

_ZIP, _OLD_EXCEL = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
ZIP_ERRORS = (zipfile.BadZipFile, zlib.error, OSError, EOFError, RuntimeError, ValueError)
_XLSX_CELL = re.compile(rb'<(?:\w+:)?c [^>]*?\br="([A-Z]{1,3})(\d+)"[^>]*(?<!/)>')
# Columns A to Z of under a million rows are within every limit.
_FAR_CELL = re.compile(rb'r="[A-Z](?:[A-Z]|\d{7})')
_ODS_PART = re.compile(rb"<table:(table|table-row|table-cell|covered-table-cell)\b(?!-)([^>]*)>")
_ODS_REPEAT = re.compile(rb'number-(?:rows|columns)-repeated="(\d{1,18})"')


def is_workbook(content: bytes) -> bool:
    return content.startswith((_ZIP, _OLD_EXCEL))


def sheet_names(content: bytes) -> tuple[str, ...]:
    """Name the sheets of cells, hidden ones last."""
    if content.startswith(_ZIP):
        _check_unpacked(content)
    with _opened(content) as book:
        sheets = [each for each in book.sheets_metadata if each.typ == SheetTypeEnum.WorkSheet]
    sheets.sort(key=lambda each: each.visible != SheetVisibleEnum.Visible)
    return tuple(each.name for each in sheets)


def read_sheet(content: bytes, name: str) -> Grid:
    """Read one of the sheets that `sheet_names` gave."""
    with _opened(content) as book:
        sheet = book.get_sheet_by_name(name)
        if sheet.end is None:
            raise FishcoreError("file_empty")
        check_shape(sheet.end[0] + 1, sheet.end[1] + 1)
        grid = build_grid(sheet.to_python(skip_empty_area=False), _as_text)
        # A date or a site merged down over several rows belongs to each of them.
        for (top, left), (bottom, right) in sheet.merged_cell_ranges or ():
            if left == right and top < len(grid.codes) and left < grid.codes.shape[1]:
                grid.codes[top : bottom + 1, left] = grid.codes[top, left]
    return replace(grid, sheet=name)


@contextmanager
def _opened(content: bytes) -> Iterator[CalamineWorkbook]:
    try:
        with CalamineWorkbook.from_filelike(io.BytesIO(content)) as book:
            yield book
    except (FishcoreError, KeyboardInterrupt, SystemExit):
        raise
    except PasswordError:
        raise FishcoreError("workbook_locked") from None
    # A damaged file can make the Rust reader panic, which is not an Exception.
    except BaseException:
        raise FishcoreError("workbook_damaged") from None


def _as_text(value: object) -> str:
    if isinstance(value, float):
        if value.is_integer() and abs(value) < 1e12:
            return str(int(value))
        text = f"{value:.12g}"
        # A stored 1.234 must never be mistaken for 1234 written with a thousands mark.
        return f"{text}0" if text[-4:-3] == "." else text
    return value.isoformat()[:10] if isinstance(value, date) else str(value)


def _check_unpacked(content: bytes) -> None:
    """The reader fills the rectangle around a sheet's cells, so measure that before it does."""
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            check_unpacked_size(archive)
            for name in archive.namelist():
                if name == "content.xml":
                    _check_ods(archive.read(name))
                elif "worksheets/" in name and name.endswith(".xml"):
                    _check_xlsx(archive.read(name))
    except FishcoreError:
        raise
    except ZIP_ERRORS:
        raise FishcoreError("workbook_damaged") from None


def _check_xlsx(xml: bytes) -> None:
    if not _FAR_CELL.search(xml):
        return
    letters, last = set(), 0
    for cell in _XLSX_CELL.finditer(xml):
        letters.add(cell[1])
        last = max(last, int(cell[2]))
    columns = (sum((c - 64) * 26**i for i, c in enumerate(name[::-1])) for name in letters)
    check_shape(last, max(columns, default=1))


def _check_ods(xml: bytes) -> None:
    row = column = width = 0
    for part in _ODS_PART.finditer(xml):
        repeat = int(found[1]) if (found := _ODS_REPEAT.search(part[2])) else 1
        if part[1] == b"table":
            row = width = 0
        elif part[1] == b"table-row":
            row, column = row + repeat, 0
        else:
            column += repeat
            if b"value" in part[2]:
                width = max(width, column)
                check_shape(row, width)
