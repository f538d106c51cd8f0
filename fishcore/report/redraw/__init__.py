"""Plotly figures redrawn by matplotlib, so that a chart is defined once and needs no browser."""

from fishcore.report.redraw.figure import to_svg

__all__ = ["to_svg"]
