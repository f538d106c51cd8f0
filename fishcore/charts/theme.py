"""One look for every chart, readable on light and dark pages and by colour-blind readers."""

import html
from collections.abc import Iterable
from typing import Any

import numpy as np
import plotly.graph_objects as go
from numpy.typing import ArrayLike

# Okabe and Ito's palette. Grey stands in for their black, which a dark page would hide.
BLUE, ORANGE, GREEN, RED, SKY, PURPLE, GREY = COLOURS = (
    "#0072B2",
    "#E69F00",
    "#009E73",
    "#D55E00",
    "#56B4E9",
    "#CC79A7",
    "#858C94",
)
DASHES = ("solid", "dash", "dot", "dashdot", "longdash", "longdashdot")
SEQUENTIAL = "Viridis"
DIVERGING = "RdBu"
FROM_ZERO = {"rangemode": "tozero"}

Trace = dict[str, Any]


def faded(colour: str, opacity: float = 0.2) -> str:
    red, green, blue = bytes.fromhex(colour[1:])
    return f"rgba({red},{green},{blue},{opacity})"


def literal(text: str) -> str:
    """Make a user's text safe in a chart, where plotly would read tags in it."""
    return html.escape(text, quote=False)


def figure(
    traces: Iterable[Trace], x_title: str, y_title: str, *, height: int = 420, **layout: Any
) -> go.Figure:
    """Build a figure in one step, which is several times faster than adding to one."""
    settings = {
        "template": {"layout": {"colorway": COLOURS}},
        "height": height,
        "margin": {"l": 10, "r": 10, "t": 30, "b": 10},
        "legend": {"orientation": "h", "yanchor": "bottom", "y": 1.02, "x": 0},
        "separators": ". ",
        **layout,
    }
    for axis, title in (("xaxis", x_title), ("yaxis", y_title)):
        usual = {"title": {"text": title}, "automargin": True, "zeroline": False}
        settings[axis] = usual | {"exponentformat": "none", "hoverformat": ".4~r"}
        settings[axis] |= layout.get(axis, {})
    return go.Figure(list(traces), settings)


def _scatter(x: ArrayLike, y: ArrayLike, name: str, **more: Any) -> Trace:
    xy = {"x": np.asarray(x), "y": np.asarray(y)}
    return {"type": "scatter", **xy, "name": name, "showlegend": bool(name), **more}


def line(
    x: ArrayLike, y: ArrayLike, name: str = "", colour: str = BLUE, dash: str = "solid", **more: Any
) -> Trace:
    """A line; it enters the legend if it has a name."""
    style = {"color": colour, "dash": dash, "width": more.pop("width", 2.5)}
    return _scatter(x, y, name, **{"mode": "lines", "line": style, **more})


def points(
    x: ArrayLike,
    y: ArrayLike,
    name: str = "",
    colour: str = BLUE,
    symbol: str = "circle",
    **more: Any,
) -> Trace:
    style = {"color": colour, "symbol": symbol, "size": more.pop("size", 8)}
    return _scatter(x, y, name, **{"mode": "markers", "marker": style, **more})


def labelled(text: Iterable[str], position: str = "top center") -> dict[str, Any]:
    """The options that make `points` write a label beside each marker."""
    return {"mode": "markers+text", "text": list(text), "textposition": position}


def bars(x: ArrayLike, y: ArrayLike, name: str = "", colour: str = SKY, **more: Any) -> Trace:
    return _scatter(x, y, name, **{"type": "bar", "marker": {"color": colour}, **more})


def band(
    x: ArrayLike, low: ArrayLike, high: ArrayLike, name: str = "", colour: str = BLUE
) -> Trace:
    """A shaded range."""
    xs = np.asarray(x)
    outline = np.concatenate([xs, xs[::-1]]), np.r_[np.asarray(low), np.asarray(high)[::-1]]
    fill = {"fill": "toself", "fillcolor": faded(colour), "hoverinfo": "skip"}
    return line(*outline, name, colour, width=0, **fill)
