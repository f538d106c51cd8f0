"""Numbers, dates and lists as a reader expects them."""

import math
import unicodedata
from collections.abc import Iterable
from datetime import date

from babel.dates import format_date, get_month_names
from babel.lists import format_list

from fishcore.locale.catalog import current_language

MISSING = "–"
# Stands in where a file names months but no year, and is not shown.
NOMINAL_YEAR = 1901


def number(value: float | None, digits: int = 3) -> str:
    """Round to significant digits, though never within the whole part.

    Every language gets a decimal point, as the sliders do. Only English groups with a comma,
    which other readers would take for a decimal mark.
    """
    if value is None or not math.isfinite(value):
        return MISSING
    if value == 0:
        return "0"
    if not 1e-5 <= abs(value) < 1e15:
        return f"{value:.{digits - 1}e}"
    decimals = max(0, digits - 1 - math.floor(math.log10(abs(value))))
    text = f"{value:,.{decimals}f}"
    if decimals:
        text = text.rstrip("0").rstrip(".")
    return text if current_language() == "en" else text.replace(",", "\u202f")


def percent(share: float | None, *, signed: bool = False) -> str:
    """Write a share (0.25) as a whole percentage (25%)."""
    if share is None or not math.isfinite(share):
        return MISSING
    whole = round(100 * share)
    if whole == 0 and share > 0 and not signed:
        return "<1%"
    return f"{whole:+d}%".replace("-", "−") if signed and whole else f"{whole}%"


def month_name(month: int, *, short: bool = False) -> str:
    return get_month_names("abbreviated" if short else "wide", locale=current_language())[month]


def short_date(day: date, *, with_day: bool = True) -> str:
    pattern = "d MMM" if with_day else "MMM"
    pattern += "" if day.year == NOMINAL_YEAR else " y"
    return format_date(day, pattern, locale=current_language())


def to_ascii(text: str) -> str:
    """Take the accents off letters, and drop whatever else is not ASCII."""
    return unicodedata.normalize("NFKD", text).encode("ascii", "ignore").decode()


def join_words(words: Iterable[str]) -> str:
    """Join as in a sentence: "a, b, and c"."""
    return format_list(list(words), locale=current_language())
