"""What stands beside the table: more of the same columns, or another table."""

from dataclasses import replace

import numpy as np

from fishcore.core.notices import info, warning
from fishcore.io.sheets import vocabulary as terms
from fishcore.io.sheets.block import Block
from fishcore.io.sheets.dates import is_date
from fishcore.io.sheets.headings import HEADING, date_named


def side_table(block: Block) -> list[int]:
    """Find the columns of a table of another height, beyond an empty column."""
    filled, names = block.grid.codes[block.rows] > 0, block.written
    is_used = np.asarray(filled.any(axis=0))
    first = next((j for j, name in enumerate(names) if terms.length_score(name) > 1), len(names))
    for gap in range(first + 1, len(names) - 2):
        if is_used[gap] or names[gap] or not is_used[gap + 1] or is_date(names[gap + 1]):
            continue
        beside = [j for j in range(gap + 1, len(names)) if is_used[j]]
        rows = np.flatnonzero(filled[:, gap + 1 :].any(axis=1))
        is_solid = len(rows) >= max(3, 0.8 * (np.ptp(rows) + 1))
        if len(beside) > 1 and is_solid and len(rows) < 0.8 * filled[:, first].sum():
            return beside
    return []


def _date_and_rest(header: str) -> tuple[str, str]:
    """Split a header such as "January 2021 Length" that was joined from two rows."""
    words = header.split()
    splits = ((" ".join(words[:n]), " ".join(words[n:])) for n in range(len(words) - 1, 0, -1))
    return next((pair for pair in splits if date_named(pair[0])), ("", header))


def stacked(block: Block) -> Block | None:
    """Put one under another the copies of a form that stand side by side, each perhaps dated.

    Row r of a later copy becomes row r plus a multiple of the sheet's height.
    """
    grid, named = block.grid, [j for j, name in enumerate(block.written) if name]
    split = [_date_and_rest(block.written[j]) for j in named]
    dates, names = [day for day, _ in split], [name for _, name in split]
    width = len(set(names))
    copies = len(names) // max(width, 1)
    if copies < 2 or names != names[:width] * copies or not any(map(terms.length_score, names)):
        return None
    if any(dates) and (width == 1 or not all(dates)):
        return None
    height, written = len(grid.codes), names[:width]
    codes = np.vstack([grid.codes[:, part] for part in np.split(np.array(named), copies)])
    rows = (block.rows + height * np.arange(copies)[:, None]).ravel()
    rows = rows[codes[rows].any(axis=1)]
    if any(dates):
        codes = np.c_[codes, np.repeat(len(grid.words) + np.arange(copies), height)]
        written.append(HEADING + "date")
    say = info if any(dates) else warning
    return replace(
        block,
        grid=replace(grid, codes=codes, words=[*grid.words, *dates[::width]]),
        written=written,
        rows=rows,
        left_out=list(block.left_out),
        notices=[*block.notices, say("side_by_side", count=copies)],
    )
