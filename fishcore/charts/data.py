"""The lengths as they were read."""

import numpy as np
import plotly.graph_objects as go

from fishcore.charts import theme
from fishcore.core.lengths import LengthFrequency
from fishcore.locale import _
from fishcore.summaries.data import sample_names
from fishcore.summaries.words import length_axis


def histogram(lengths: LengthFrequency) -> go.Figure:
    """All the samples together."""
    bars = theme.bars(lengths.mids, lengths.totals, width=0.92 * np.diff(lengths.edges))
    amount = _("Number of fish") if lengths.are_counts else _("Relative frequency")
    return theme.figure([bars], length_axis(lengths.unit), amount, height=340)


def sample_map(lengths: LengthFrequency) -> go.Figure:
    """Each sample as a strip, scaled to its own highest class."""
    highest = lengths.counts.max(axis=0)
    shares = 100 * lengths.counts / np.where(highest > 0, highest, 1)
    names = [theme.literal(name) for name in sample_names(lengths)]
    if len(set(names)) < len(names):
        names = [f"{name} ({i})" for i, name in enumerate(names, 1)]
    strips = {
        "type": "heatmap",
        "x": names,
        "y": lengths.mids,
        "z": np.where(shares > 0, shares.round(1), np.nan),
        "zmin": 0,
        "zmax": 100,
        "colorscale": theme.SEQUENTIAL,
        "colorbar": {
            "title": {"text": _("% of the sample's peak"), "side": "right"},
            "thickness": 12,
        },
        "hoverongaps": False,
        "hovertemplate": f"%{{x}}<br>%{{y}} {lengths.unit}: %{{z}}%<extra></extra>",
    }
    axis = {"type": "category", "nticks": 12}
    return theme.figure([strips], _("Sample"), length_axis(lengths.unit), height=380, xaxis=axis)
