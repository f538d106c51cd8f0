"""What the user may decide about a length file. Whatever is left as None is worked out."""

from dataclasses import dataclass
from datetime import date
from typing import Literal

from fishcore.core.units import LengthKind, Unit
from fishcore.io.sheets.dates import DateOrder
from fishcore.io.sheets.numbers import DecimalMark

Layout = Literal["individuals", "counts", "classes_by_sample", "samples_by_class", "raw_columns"]
Factor = Literal["species", "sex", "site", "gear", "sample"]
Role = Literal[
    "length",
    "lower",
    "upper",
    "count",
    "date",
    "year",
    "month",
    "day",
    "species",
    "sex",
    "site",
    "gear",
    "sample",
    "ignore",
]
ClassLabel = Literal["mid", "lower", "upper"]
Grouping = Literal["date", "month", "quarter", "year", "species", "sex", "site", "gear", "all"]

ALL_SPECIES = ALL_SHEETS = "all"


@dataclass(frozen=True)
class FileChoices:
    """How each file is understood. The settings of the same names describe the fields."""

    sheet: str | None = None
    layout: Layout | None = None
    column_roles: tuple[tuple[str, Role], ...] = ()
    date_order: DateOrder | None = None
    decimal_mark: DecimalMark | None = None
    class_label: ClassLabel | None = None


@dataclass(frozen=True)
class SampleChoices:
    """Which fish are kept, and how they are put into samples and classes."""

    unit: Unit | None = None
    length_kind: LengthKind | None = None
    class_width: float | None = None
    group_by: Grouping | None = None
    species: tuple[str, ...] = ()
    sexes: tuple[str, ...] = ()
    sites: tuple[str, ...] = ()
    gears: tuple[str, ...] = ()
    date_from: date | None = None
    date_to: date | None = None
    length_range: tuple[float, float] | None = None
    are_counts: bool | None = None
    measured: tuple[float, ...] = ()
