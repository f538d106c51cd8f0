"""A small example of each layout, with its headers in the user's language."""

from fishcore.io.choices import Layout
from fishcore.locale import _

_DAYS = ("2024-01-15", "2024-02-15", "2024-03-15")
_MIDS = (10.5, 11.5, 12.5, 13.5, 14.5)
_COUNTS = ((3, 12, 7, 2, 0), (1, 8, 14, 5, 1), (0, 4, 11, 9, 3))
_FISH = ((11.2, 12.6, 10.8, 11.9), (12.4, 13.1, 11.7, 12.2), (13.3, 12.8, 14.6, 13.5))


def template(layout: Layout | None) -> bytes:
    """Write a layout as CSV; None gives one undated sample."""
    day, length, count = _("Date"), _("Length ({unit})", unit="cm"), _("Count")
    mid = _("Mid-length ({unit})", unit="cm")
    by_day = list(zip(_DAYS, _COUNTS, strict=True))
    rows: list[tuple[object, ...]]
    if layout == "individuals":
        rows = [(day, length)]
        rows += [(d, fish) for d, each in zip(_DAYS, _FISH, strict=True) for fish in each]
    elif layout == "counts":
        rows = [(day, mid, count)]
        rows += [(d, *pair) for d, each in by_day for pair in zip(_MIDS, each, strict=True)]
    elif layout == "classes_by_sample":
        rows = [(mid, *_DAYS), *zip(_MIDS, *_COUNTS, strict=True)]
    elif layout == "samples_by_class":
        rows = [(mid,), (day, *_MIDS), *((d, *each) for d, each in by_day)]
    elif layout == "raw_columns":
        rows = [(length,), _DAYS, *zip(*_FISH, strict=True)]
    else:
        rows = [(mid, count), *zip(_MIDS, _COUNTS[0], strict=True)]
    return "".join(",".join(map(str, row)) + "\r\n" for row in rows).encode("utf-8-sig")
