"""Where the stock stands, and what that depends on."""

from typing import Any

import numpy as np
import plotly.graph_objects as go

from fishcore.assessment.model import Assessment
from fishcore.charts import theme
from fishcore.charts.production import lead_chart
from fishcore.core.estimate import Interval
from fishcore.locale import _, percent
from fishcore.summaries.advice import input_names


def _spawning_axis() -> dict[str, Any]:
    title = _("Spawning, as % of the unfished level")
    return {"title": {"text": title}, "range": [0, 100], "dtick": 20, "showgrid": False}


def _levels(a: Assessment, bottom: float, top: float) -> list[theme.Trace]:
    limit, target = a.yields.limit, a.yields.target
    return [
        theme.line([100 * level] * 2, [bottom, top], f"{name} ({percent(level)})", colour, dash)
        for name, level, colour, dash in (
            (_("Limit"), limit, theme.RED, "solid"),
            (_("Target"), target, theme.GREEN, "dash"),
        )
    ]


def _range_bar(ends: Interval, at: float, half: float, colour: str, name: str = "") -> theme.Trace:
    bar = theme.band(ends, [at - half] * 2, [at + half] * 2, name, colour)
    return bar | {"fillcolor": theme.faded(colour, 0.75)}


def status_chart(a: Assessment) -> go.Figure | None:
    """Spawning today against the limit and the target; None where there is no status to draw."""
    if a.advice.basis == "catch_effort":
        return lead_chart(a)
    if a.advice.status == "unknown":
        return None
    spr, (low, high) = 100 * float(a.yields.today.spr), np.multiply(a.uncertainty.spr_interval, 100)
    edges = [0, 100 * a.yields.limit, 100 * a.yields.target, 100]
    zones = [
        {"type": "rect", "x0": x0, "x1": x1, "y0": -1, "y1": 1, "line": {"width": 0}}
        | {"fillcolor": theme.faded(colour, 0.14), "layer": "below"}
        for x0, x1, colour in zip(
            edges, edges[1:], (theme.RED, theme.ORANGE, theme.GREEN), strict=False
        )
    ]
    label = theme.labelled([percent(spr / 100)])
    traces = [
        *_levels(a, -1, 1),
        _range_bar((low, high), 0, 0.12, theme.SKY, _("95% range")),
        theme.points(
            [spr],
            [0],
            _("Best estimate"),
            size=22,
            textfont={"size": 18},
            cliponaxis=False,
            **label,
        ),
    ]
    upright = {"visible": False, "range": [-1, 1]}
    return theme.figure(
        traces, "", "", height=250, xaxis=_spawning_axis(), yaxis=upright, shapes=zones
    )


def influence_chart(a: Assessment) -> go.Figure:
    """The range of SPR when each input alone is uncertain, and when all are."""
    ranges = {_("All together"): a.uncertainty.spr_interval}
    ranges |= {input_names()[name]: ends for name, ends in a.uncertainty.influence.items()}
    rows, spr = np.arange(len(ranges))[::-1], 100 * float(a.yields.today.spr)
    traces = _levels(a, -0.6, len(rows) - 0.4)
    for row, ends in zip(rows, ranges.values(), strict=True):
        colour = theme.GREY if row == rows[0] else theme.SKY
        traces.append(_range_bar((100 * ends[0], 100 * ends[1]), row, 0.28, colour))
    traces.append(theme.points([spr] * len(rows), rows, _("Best estimate"), size=10))
    names = {"tickvals": rows, "ticktext": list(ranges), "showgrid": False}
    return theme.figure(traces, "", "", height=360, xaxis=_spawning_axis(), yaxis=names)
