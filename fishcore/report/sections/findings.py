"""Turning the findings of the tools that have a table of their own into a section."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass

import plotly.graph_objects as go

from fishcore.assessment.model import Assessment
from fishcore.core.notices import FishcoreError
from fishcore.report.content import Block, Chart, Method, Section
from fishcore.summaries.finding import Finding
from fishcore.summaries.table import Table


@dataclass(frozen=True)
class Part:
    """A tool's finding, its chart with a caption, its method, and how many tables to print.

    The rest of its tables go to the workbook alone.
    """

    find: Callable[[Assessment], Finding]
    draw: Callable[[Assessment], go.Figure]
    caption: str
    method: str
    printed: int = 1
    sources: str = "Guerrero 1989"


def section(a: Assessment, title: str, note: str | None, parts: Iterable[Part]) -> list[Section]:
    """A tool that refuses says why, unless its table simply lacks the column for it."""
    blocks: list[Block] = []
    methods: list[Method] = []
    more: list[Table] = []
    for part in parts:
        try:
            found = part.find(a)
        except FishcoreError as error:
            if error.code != "biology_needs_column" and error.notice not in blocks:
                blocks.append(error.notice)
            continue
        blocks.append(" ".join((found.headline, *found.remarks)))
        blocks += [notice for notice in found.notices if notice not in blocks]
        blocks += [
            Chart(f"{part.caption} {found.caption}".strip(), part.draw(a)),
            *found.tables[: part.printed],
        ]
        more += found.tables[part.printed :]
        methods.append(Method(part.method, part.sources))
    return [Section(title, [note, *blocks] if note else blocks, methods, more)] if blocks else []
