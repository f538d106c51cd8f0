"""Laying out a tool that works from a table of its own."""

from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from functools import partial

import plotly.graph_objects as go
import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from fishcore.assessment.model import Assessment
from fishcore.assessment.stage import optional
from fishcore.assessment.tables import table, with_sample
from fishcore.core.notices import FishcoreError
from fishcore.io.tables import TableSpec
from fishcore.locale import _
from fishcore.summaries.examples import example_note
from fishcore.summaries.finding import Finding
from fishcore.ui import page, show
from fishcore.ui.tables import table_input


@dataclass(frozen=True)
class Tool:
    """Places reserved in reading order, so that the controls stay when the answer is a refusal.

    `a` is the visitor's assessment with the sample in place of each table that it lacks.
    """

    a: Assessment
    top: DeltaGenerator
    chart: DeltaGenerator
    side: DeltaGenerator
    inputs: DeltaGenerator
    below: DeltaGenerator
    note: str | None

    def say(self, found: Finding) -> None:
        """Open the view with its answer."""
        with self.top:
            show.headline(found.headline)
            if lines := [line for line in (self.note, *found.remarks) if line]:
                show.caption(" ".join(lines))
            show.notices(found.notices)

    def answer(
        self,
        find: Callable[[Assessment], Finding],
        draw: Callable[[Assessment], go.Figure],
    ) -> bool:
        """Show the finding, its chart and its tables, or why there is none. Tell which."""
        with self.top, show.guard():
            with st.spinner(_("Calculating…")):
                found = find(self.a)
            self.say(found)
            with self.chart:
                show.chart(draw(self.a), "finding")
                if found.caption:
                    show.caption(found.caption)
            with self.below:
                for index, each in enumerate(found.tables, 1):
                    show.table(each, f"{find.__name__}_{index}")
            return True
        return False


@contextmanager
def tool(a: Assessment, method: str | tuple[str, ...], *specs: TableSpec) -> Iterator[Tool]:
    """Reserve a view's places, and follow it with the method. The first table is the main one."""
    for spec in specs:
        a = with_sample(a, spec)
    top, (chart, side) = st.container(), page.chart_and_controls()
    main, below, others = st.container(), st.container(), st.container()
    for spec in specs:
        # A table that cannot be read is reported once, where the answer would be.
        with main if spec is specs[0] else others:
            optional(partial(table_input, spec))
    try:
        yield Tool(a, top, chart, side, main, below, example_note(a, specs[0]) if specs else None)
    except FishcoreError as error:
        with top:
            show.notices([error.notice])
    show.about(*([method] if isinstance(method, str) else method))


def columns(a: Assessment, spec: TableSpec) -> set[str]:
    """The spec's columns that the table has; none if it cannot be read."""
    return optional(lambda: set(table(a, spec).frame)) or set()


def pick_chart(key: str, options: Mapping[str, str]) -> str:
    """Choose what the chart draws. That changes no result, so it is not a setting."""
    about = _("What the chart draws.")
    return str(st.selectbox(_("Show"), list(options), 0, options.__getitem__, key=key, help=about))
