"""The report as a PDF, typeset in memory by Typst.

The template is fixed and takes the report as JSON, so no text is ever read as markup.
"""

import json
import re
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING, Any

from fishcore.report.content import Report
from fishcore.report.document import TEMPLATES, Node, document

if TYPE_CHECKING:
    from typst import Fonts

_MOST_ROWS = 60
# What a line of the page holds in a table's type, counting the gaps between columns.
_LETTERS_A_LINE = 118
_LETTERS_A_GAP = 2
_LONGEST_WORD = 32


def to_pdf(report: Report) -> bytes:
    import typst

    content = json.dumps(_printable(document(report, _fits)), ensure_ascii=False)
    return typst.compile(
        (TEMPLATES / "report.typ").read_bytes(),
        root=str(TEMPLATES),  # type: ignore[call-overload]
        font_paths=_fonts(),
        sys_inputs={"report": content},
    )


def _fits(table: Node) -> bool:
    """Whether the table is short, and its columns fit side by side without splitting a word."""
    if len(table["rows"]) > _MOST_ROWS:
        return False
    widths = [
        min(max(map(len, " ".join(column).split(" "))), _LONGEST_WORD)
        for column in zip(table["header"], *table["rows"], strict=True)
    ]
    # The template shares what is left of the line among the columns that would wrap.
    table["least"] = [width + _LETTERS_A_GAP for width in widths]
    table["letters"] = _LETTERS_A_LINE
    return bool(sum(table["least"]) <= _LETTERS_A_LINE)


def _printable(value: Any) -> Any:
    """Drop control characters, and let very long words, such as file names, break anywhere."""
    if isinstance(value, dict):
        return {key: each if key == "svg" else _printable(each) for key, each in value.items()}
    if isinstance(value, list):
        return [_printable(each) for each in value]
    if isinstance(value, str):
        text = re.sub(r"[\x00-\x1f\ud800-\udfff]+", " ", value)
        return re.sub(rf"\S{{{_LONGEST_WORD + 1},}}", lambda word: "\u200b".join(word[0]), text)
    return value


@cache
def _fonts() -> "Fonts":
    """Typst's own fonts and those of the charts, so that every machine prints the same."""
    import matplotlib
    from typst import Fonts

    folder = Path(matplotlib.get_data_path()) / "fonts" / "ttf"
    return Fonts(include_system_fonts=False, font_paths=[folder])
