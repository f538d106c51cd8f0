"""The lengths, read from the user's files."""

from __future__ import annotations

import io
from datetime import date
from typing import TYPE_CHECKING

import numpy as np
import pandas as pd

from fishcore.assessment.stage import stage
from fishcore.core.lengths import LengthFrequency
from fishcore.core.notices import FishcoreError, Notice

if TYPE_CHECKING:
    from fishcore.assessment.model import Assessment


@stage
def lengths(a: Assessment) -> LengthFrequency:
    if isinstance(a.data, LengthFrequency):
        return a.data
    if not a.data:
        raise FishcoreError("no_data")
    frame = pd.read_csv(io.BytesIO(a.data[0].content))
    first, rest = frame.iloc[:, 0].to_numpy(), frame.iloc[:, 1:]
    if "upper_cm" in frame:
        return LengthFrequency(np.r_[first, frame["upper_cm"].iloc[-1]], frame["count"].to_numpy())
    if "Jan" in frame:
        days = tuple(date(1984, month, 15) for month in range(1, 13))
        return LengthFrequency(np.r_[first, first[-1] + 1], rest.to_numpy(), days, are_counts=False)
    if "date" in frame:
        values = rest.iloc[:, 0]
        edges = np.arange(np.floor(values.min()), values.max() + 1.5)
        groups = list(values.groupby(frame["date"]))
        counts = np.column_stack([np.histogram(each, edges)[0] for _, each in groups])
        return LengthFrequency(edges, counts, tuple(date.fromisoformat(d) for d, _ in groups))
    unit = "mm" if "mm" in frame.columns[0] else "cm"
    return LengthFrequency.from_mid_lengths(first, rest, map(date.fromisoformat, rest), unit)


@stage
def data_notices(a: Assessment) -> tuple[Notice, ...]:
    """What the reader has to say about the lengths."""
    return ()
