"""Tables that the user typed, pasted or corrected, as files."""

import csv
import io
from collections.abc import Iterable
from pathlib import PurePath

from fishcore.io.source import Source


def typed_source(name: str, rows: Iterable[Iterable[object]]) -> Source:
    """Write rows of cells with tabs between them, which leaves decimal commas in peace."""
    text = io.StringIO()
    csv.writer(text, delimiter="\t").writerows(rows)
    return Source(f"{PurePath(name).stem}.tsv", text.getvalue().encode())
