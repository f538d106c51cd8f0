"""Yield per recruit: curves, isopleths and the surface."""

from typing import Any

import numpy as np
import plotly.graph_objects as go

from fishcore.assessment.model import Assessment
from fishcore.assessment.yields import Exploration, exploration
from fishcore.charts import theme
from fishcore.harvest.fishery import Fishery
from fishcore.harvest.isopleths import Isopleths
from fishcore.locale import _, number
from fishcore.summaries.words import rates


def _f_axis(a: Assessment) -> str:
    return _("Fishing mortality, F ({unit})", unit=rates(a).label)


def _lc_axis(a: Assessment) -> str:
    return _("Length at first capture ({unit})", unit=a.lengths.unit)


def _places(model: Exploration) -> list[tuple[str, Fishery, str]]:
    """Today's fishery and, if it differs, the one being tried: name, fishery, marker."""
    places = [(_("Today"), model.today, "star")] if model.today else []
    return places + ([(_("Your option"), model.trial, "diamond")] if model.moved else [])


def yield_curves_chart(a: Assessment) -> go.Figure:
    model, scale = exploration(a), rates(a).scale
    f, curves = model.f * scale, model.curves
    share = 100 * curves.yield_ / curves.yield_.max()
    traces = [
        theme.line(f, share, _("Yield, % of its peak"), width=3.5),
        theme.line(
            f, 100 * curves.biomass / curves.biomass[0], _("Catchable biomass"), theme.SKY, "dash"
        ),
        theme.line(f, 100 * curves.spr, _("Spawners (SPR)"), theme.GREEN, width=3.5),
    ]
    marks = [
        ("F0.1", model.points.f01, share, theme.BLUE, "bottom right"),
        ("Fmax", model.points.fmax, share, theme.BLUE, "top center"),
        (_("Target"), model.points.f_target, 100 * curves.spr, theme.GREEN, "bottom left"),
        (_("Limit"), model.points.f_limit, 100 * curves.spr, theme.RED, "bottom left"),
    ]
    for name, at, curve, colour, place in marks:
        if at * scale <= f[-1]:
            label = theme.labelled([name], place)
            x = [float(at) * scale]
            traces.append(theme.points(x, np.interp(x, f, curve), "", colour, size=10, **label))
    name = _("Your option") if model.moved else _("Today")
    traces.append(theme.line([model.trial.f * scale] * 2, [0, 108], name, theme.ORANGE, "dot"))
    return theme.figure(traces, _f_axis(a), _("Per recruit (%)"), yaxis={"range": [0, 110]})


def _yield_levels(grid: Isopleths, scale: float) -> tuple[dict[str, Any], theme.Trace]:
    """Round contour levels, and their labels. Plotly's own labels and fills slow the sliders."""
    highest = grid.surface.yield_.max()
    power = 10 ** np.floor(np.log10(highest / 12))
    step = next(power * each for each in (1, 2, 5, 10) if highest / (power * each) <= 14)
    # The labels stand in one column near the right, wherever it passes into another level.
    column, lc = len(grid.f) * 9 // 10, np.linspace(grid.lc[0], grid.lc[-1], 400)
    bands = np.interp(lc, grid.lc, grid.surface.yield_[:, column]) // step
    rows = [0]
    for row in np.flatnonzero(np.diff(bands)):
        if row - rows[-1] > 18:
            rows.append(int(row))
    text = (f"{number(step * max(bands[row], bands[row + 1]))} g" for row in rows[1:])
    f = np.full(len(rows) - 1, grid.f[column] * scale)
    labels = theme.labelled(text, "middle center") | {"mode": "text", "hoverinfo": "skip"}
    levels = {"start": step, "end": highest, "size": step, "coloring": "none"}
    return levels, theme.points(f, lc[rows[1:]], **labels)


def isopleth_chart(a: Assessment, *, clickable: bool = False) -> go.Figure:
    model, scale = exploration(a), rates(a).scale
    grid, f = model.isopleths, model.isopleths.f * scale
    levels, labels = _yield_levels(grid, scale)
    contour = {
        "type": "contour",
        "x": f[::2],
        "y": grid.lc[::3],
        "z": grid.surface.yield_[::3, ::2],
        "contours": levels,
        "line": {"color": theme.GREY, "width": 0.8},
        "showscale": False,
        "showlegend": True,
        "hoverinfo": "skip",
        "name": _("Yield per recruit (g)"),
    }
    points = grid.points
    traces = [
        contour,
        labels,
        theme.line(points.f_target * scale, grid.lc, _("SPR target"), theme.GREEN, width=3.5),
        theme.line(
            points.f_limit * scale, grid.lc, _("SPR limit"), theme.RED, "longdash", width=3.5
        ),
        theme.line(f, grid.eumetric, _("Eumetric line"), theme.PURPLE, "dashdot"),
        theme.line(points.f01 * scale, grid.lc, "F0.1", theme.BLUE, "dot"),
        theme.line(points.fmax * scale, grid.lc, "Fmax", theme.BLUE, "dash"),
    ]
    for name, fishery, symbol in _places(model):
        at = [fishery.f * scale], [fishery.l50]
        traces.append(theme.points(*at, name, theme.ORANGE, symbol, size=17, cliponaxis=False))
    if clickable:
        traces.append(_click_targets(a, model))
    ranges = {"xaxis": {"range": [0, f[-1]]}, "yaxis": {"range": list(grid.lc[[0, -1]])}}
    return theme.figure(traces, _f_axis(a), _lc_axis(a), height=480, hovermode="closest", **ranges)


def _click_targets(a: Assessment, model: Exploration) -> theme.Trace:
    """Plotly reports no clicks on a contour, so unseen points lie over it."""
    grid, every = model.isopleths, np.s_[1::3, 4::4]
    f, lc = (values[every].ravel() for values in np.meshgrid(grid.f, grid.lc))
    results = np.column_stack([grid.surface.yield_[every].ravel(), grid.surface.spr[every].ravel()])
    hover = "<br>".join(
        (
            f"F: %{{x:.3~r}}, L50: %{{y:.3~r}} {a.lengths.unit}",
            _("Yield per recruit (g)") + ": %{customdata[0]:.3~r}",
            "SPR: %{customdata[1]:.0%}<extra></extra>",
        )
    )
    unseen = theme.faded(theme.GREY, 0)
    more: theme.Trace = {"size": 26, "customdata": results, "hovertemplate": hover}
    return theme.points(f * rates(a).scale, lc, "", unseen, **more)


def yield_surface_chart(a: Assessment) -> go.Figure:
    model, scale = exploration(a), rates(a).scale
    grid = model.isopleths
    surface = {"x": grid.f * scale, "y": grid.lc, "z": grid.surface.yield_, "opacity": 0.85}
    traces = [{"type": "surface", "colorscale": theme.SEQUENTIAL, "showscale": False, **surface}]
    for name, fishery, symbol in _places(model):
        result = model.today_result if fishery is model.today else model.trial_result
        at = {
            "x": [fishery.f * scale],
            "y": [fishery.l50],
            "z": [float(result.yield_) if result else 0],
        }
        marker = {"color": theme.RED, "size": 8, "symbol": symbol.replace("star", "circle")}
        traces.append(
            {"type": "scatter3d", "mode": "markers", "name": name, "marker": marker, **at}
        )
    titles = {
        "xaxis": f"F ({rates(a).label})",
        "yaxis": f"L50 ({a.lengths.unit})",
        "zaxis": _("Yield per recruit (g)"),
    }
    scene = {axis: {"title": {"text": title}} for axis, title in titles.items()}
    camera = {"eye": {"x": -1.5, "y": -1.6, "z": 0.8}, "center": {"z": -0.15}}
    hidden = {"xaxis": {"visible": False}, "yaxis": {"visible": False}}
    return theme.figure(
        traces, "", "", height=520, scene=scene | {"camera": camera}, showlegend=True, **hidden
    )
