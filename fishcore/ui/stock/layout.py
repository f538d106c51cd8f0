"""The layout that the views share."""

from collections.abc import Sequence
from dataclasses import dataclass

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from fishcore.assessment.model import Assessment
from fishcore.core.notices import Notice, info
from fishcore.ui import frame, page, show


@dataclass(frozen=True)
class Layout:
    """Places reserved in reading order, so that controls are drawn even if the answer refuses."""

    answer: DeltaGenerator
    chart: DeltaGenerator
    side: DeltaGenerator
    below: DeltaGenerator

    def notices(self, items: Sequence[Notice]) -> None:
        """Put warnings beside the answer, and lesser notes under the chart."""
        for place, urgent in ((self.answer, True), (self.below, False)):
            with place:
                show.notices(each for each in items if (each.level != "info") == urgent)


def reserve() -> Layout:
    return Layout(st.container(), *page.chart_and_controls(), st.container())


def has_dates(a: Assessment) -> bool:
    """Say so if the samples are undated, which no control on this page can mend."""
    if not a.lengths.dates:
        show.notices([info("needs_dates")])
        frame.link("data")
    return bool(a.lengths.dates)
