"""Charts of a sample's modes."""

from collections.abc import Sequence
from typing import Any

import numpy as np
import plotly.graph_objects as go
from scipy.special import ndtr, ndtri

from fishcore.charts import theme
from fishcore.core.arrays import Floats
from fishcore.core.estimate import Interval
from fishcore.locale import _, number
from fishcore.modes import Bhattacharya, Component, Histogram, KernelDensity, Mixture
from fishcore.modes.density import bell
from fishcore.summaries.words import length_axis

_PERCENTS = (0.1, 1, 5, 20, 50, 80, 95, 99, 99.9)


def _heights(sample: Histogram) -> Floats:
    """Fish in a class of the usual width, so that unequal classes make no false peaks."""
    return sample.counts * sample.width / sample.widths


def _bars(sample: Histogram) -> theme.Trace:
    colour = theme.faded(theme.GREY, 0.45)
    return theme.bars(
        sample.mids, _heights(sample), _("Sample"), colour, width=0.94 * sample.widths
    )


def _grid(sample: Histogram, margin: float, points: int = 400) -> Floats:
    margin = min(margin, sample.span)
    return np.linspace(max(0, sample.edges[0] - margin), sample.edges[-1] + margin, points)


def _frequency_figure(traces: list[theme.Trace], unit: str, **layout: Any) -> go.Figure:
    return theme.figure(traces, length_axis(unit), _("Fish per length class"), **layout)


def density_chart(classes: Histogram, density: KernelDensity, unit: str) -> go.Figure:
    scale, grid = classes.n * classes.width, _grid(classes, 2 * density.bandwidth)
    main = np.array([group.mean for group in density.main_groups()])
    stray = np.setdiff1d(density.modes, main)
    labels: dict[str, Any] = {
        "mode": "markers+text",
        "text": [*map(number, main)],
        "textposition": "top center",
    }
    traces = [
        _bars(classes),
        theme.line(grid, scale * density(grid), _("Kernel density")),
        theme.points(
            main,
            scale * density(main),
            _("Main mode"),
            theme.RED,
            size=10,
            **(labels if len(main) <= 8 else {}),
        ),
    ]
    if len(stray):
        name = _("Mode of a few fish")
        traces.append(theme.points(stray, scale * density(stray), name, theme.RED, "circle-open"))
    return _frequency_figure(traces, unit)


def samples_chart(samples: Sequence[tuple[str, Histogram, KernelDensity]], unit: str) -> go.Figure:
    """Each sample on its own row, earliest at the top, scaled to its own tallest class."""
    outlines, curves, peaks = [], [], []
    for row, (_name, classes, density) in enumerate(samples):
        grid, heights = _grid(classes, density.bandwidth, 150), _heights(classes)
        main = np.array([group.mean for group in density.main_groups()])
        smooth = classes.n * classes.width * density(np.r_[grid, main])
        scale = 0.9 / max(heights.max(), smooth.max())
        steps = np.r_[0, np.repeat(heights, 2), 0]
        outlines.append(
            [np.r_[np.repeat(classes.edges, 2), np.nan], np.r_[scale * steps - row, np.nan]]
        )
        curves.append([np.r_[grid, np.nan], np.r_[scale * smooth[: len(grid)] - row, np.nan]])
        peaks.append([main, scale * smooth[len(grid) :] - row])
    outline, curve, peak = (np.hstack(parts) for parts in (outlines, curves, peaks))
    fill = {"fill": "toself", "fillcolor": theme.faded(theme.GREY, 0.45), "hoverinfo": "skip"}
    traces = [
        theme.line(outline[0], outline[1], _("Sample"), theme.GREY, width=0, **fill),
        theme.line(curve[0], curve[1], _("Kernel density"), width=1.8, hoverinfo="skip"),
        theme.points(peak[0], peak[1], _("Main mode"), theme.RED, size=6, hoverinfo="x"),
    ]
    rows = {
        "tickvals": [-row for row in range(len(samples))],
        "ticktext": [theme.literal(sample[0][:24]) for sample in samples],
        "range": [0.9 - len(samples), 1],
    }
    height = max(420, 100 + 40 * len(samples))
    return theme.figure(traces, length_axis(unit), "", height=height, yaxis=rows)


def _style(index: int) -> tuple[str, str]:
    colours = theme.COLOURS[1:6]
    return colours[index % len(colours)], theme.DASHES[index // len(colours) % len(theme.DASHES)]


def groups_chart(
    sample: Histogram, groups: Sequence[Component], unit: str, height: int = 420
) -> go.Figure:
    """The groups over the histogram, each numbered at its peak."""
    grid = _grid(sample, sample.width)
    curves = [g.n * sample.width * bell((grid - g.mean) / g.sd) / g.sd for g in groups]
    traces = [_bars(sample)]
    if len(groups) > 1:
        traces.append(theme.line(grid, sum(curves), _("All groups"), dash="dot", width=2))
    for i, curve in enumerate(curves):
        shown, top = curve >= 0.005 * curve.max(), [curve.argmax()]
        label: dict[str, Any] = {
            "mode": "text",
            "text": [str(i + 1)],
            "textposition": "top center",
            "cliponaxis": False,
        }
        traces.append(theme.line(grid[shown], curve[shown], "", *_style(i), hoverinfo="x+y"))
        traces.append(theme.points(grid[top], curve[top], hoverinfo="skip", **label))
    return _frequency_figure(traces, unit, height=height)


def bhattacharya_chart(result: Bhattacharya, span: Interval, unit: str) -> go.Figure:
    """The points on offer for one group, with those picked and their line."""
    ratios, picked = result.points(span)
    other, limits = ~picked & ~np.isnan(ratios), result.limits
    traces = [
        theme.line(
            result.sample.edges[[0, -1]], [0, 0], "", theme.GREY, "dot", width=1, hoverinfo="skip"
        ),
        theme.points(
            limits[other], ratios[other], _("Other points"), theme.GREY, "circle-open", size=11
        ),
        theme.points(limits[picked], ratios[picked], _("Picked"), theme.BLUE, size=11),
    ]
    for step in result.steps:
        if step.span == span:
            ends = np.array([min(span[0], step.component.mean), max(span[1], step.component.mean)])
            traces.insert(1, theme.line(ends, step.line(ends), hoverinfo="skip"))
    return theme.figure(
        traces,
        length_axis(unit),
        _("Log of next class ÷ this class"),
        height=320,
        dragmode="select",
        selectdirection="h",
    )


def cassie_chart(fit: Mixture, unit: str) -> go.Figure:
    limits, observed, fitted = fit.cassie()
    reach = max(2.5, np.abs(observed).max() + 0.3)
    traces = [
        theme.points(
            limits,
            observed,
            _("Sample"),
            theme.GREY,
            hoverinfo="x+text",
            hovertext=[f"{number(100 * share)}%" for share in ndtr(observed)],
        ),
        theme.line(limits, fitted, _("All groups"), hoverinfo="skip"),
    ]
    for i, group in enumerate(fit.components):
        deviates = np.array([-2.0, 2.0])
        ends, name = group.mean + group.sd * deviates, _("Group {number}", number=i + 1)
        traces.append(
            theme.line(ends, deviates, name, _style(i)[0], "dash", width=1.5, hoverinfo="skip")
        )
    scale = {
        "tickvals": ndtri(np.array(_PERCENTS) / 100).tolist(),
        "ticktext": [number(each) for each in _PERCENTS],
        "range": [-reach, reach],
    }
    return theme.figure(traces, length_axis(unit), _("Fish below this length (%)"), yaxis=scale)
