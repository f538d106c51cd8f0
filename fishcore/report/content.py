"""What a report says, apart from how each format draws it. All text is plain, never markup."""

from collections.abc import Sequence
from dataclasses import dataclass

import plotly.graph_objects as go

from fishcore.core.notices import Notice
from fishcore.core.status import Status
from fishcore.summaries.table import Table


@dataclass(frozen=True)
class Bullets:
    items: Sequence[str]
    numbered: bool = False


@dataclass(frozen=True, eq=False)
class Chart:
    caption: str
    figure: go.Figure


# A string is a paragraph.
Block = str | Bullets | Notice | Table | Chart


@dataclass(frozen=True)
class Method:
    """An entry under Methods: what was done, with its assumptions, and the source."""

    description: str
    reference: str


@dataclass(frozen=True, eq=False)
class Section:
    title: str
    blocks: Sequence[Block]
    methods: Sequence[Method] = ()


@dataclass(frozen=True, eq=False)
class FrontPage:
    """What a non-scientist needs in order to act. The PDF fits it on its first page.

    `headline` is the status in words and `confidence` a sentence or two on how sure it is.
    """

    status: Status
    headline: str
    confidence: str
    recommendations: Sequence[str]
    risks: Sequence[str]
    chart: Chart | None = None


@dataclass(frozen=True, eq=False)
class Report:
    """A whole report, already in `language`. `stamp` names the version, the date and the seed."""

    title: str
    stock: str
    stamp: str
    language: str
    front: FrontPage
    sections: Sequence[Section]
