"""One tool's result in words, which its page and the report both lay out."""

from collections.abc import Sequence
from dataclasses import dataclass

from fishcore.core.notices import Notice
from fishcore.summaries.table import Table


@dataclass(frozen=True, eq=False)
class Finding:
    """The answer in a sentence, what should be said beside it, and the numbers behind it.

    `caption` tells how to read its chart.
    """

    headline: str
    notices: Sequence[Notice] = ()
    remarks: Sequence[str] = ()
    tables: Sequence[Table] = ()
    caption: str = ""
