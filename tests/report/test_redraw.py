from datetime import date

import numpy as np
import pytest

from fishcore.charts import theme
from fishcore.locale import language
from fishcore.report.redraw import to_svg
from fishcore.report.redraw.figure import redraw


def axes_of(*traces, **layout):
    return redraw(theme.figure(traces, "Across", "Up", **layout)).axes[0]


def boxes(collection):
    return [tuple(path.get_extents().extents) for path in collection.get_paths()]


def labels(axes, axis):
    return [text.get_text() for text in axes.texts if text.get_label() == axis]


def test_lines_keep_their_points_gaps_and_colour():
    axes = axes_of(theme.line([1, 2, None, 4], [5, 6, None, 8], "Fit", "#ff0000"))
    line = axes.lines[0]
    assert np.array_equal(line.get_ydata(), [5, 6, np.nan, 8], equal_nan=True)
    assert line.get_color() == (1, 0, 0, 1)
    assert [text.get_text() for text in axes.figure.texts] == ["Across", "Up"]
    assert [text.get_text() for text in axes.figure.legends[0].get_texts()] == ["Fit"]


@pytest.mark.parametrize(
    ("mode", "expected"),
    [("stack", (-0.4, 2, 0.4, 5)), ("group", (0, 0, 0.4, 3)), ("overlay", (-0.4, 0, 0.4, 3))],
)
def test_bars_are_arranged_as_plotly_does(mode, expected):
    axes = axes_of(theme.bars(["a", "b"], [2, 1]), theme.bars(["a", "b"], [3, 1]), barmode=mode)
    assert boxes(axes.collections[1])[0] == pytest.approx(expected)
    assert labels(axes, "x") == ["a", "b"]


def test_flat_bars_start_at_their_base():
    axes = axes_of(theme.bars([0.3], ["M"], orientation="h", base=[0.1], width=0.5))
    assert boxes(axes.collections[0]) == [pytest.approx((0.1, -0.25, 0.4, 0.25))]


def test_a_band_covers_its_range():
    axes = axes_of(theme.band([0, 1], [1, 2], [3, 5]))
    assert boxes(axes.collections[0]) == [(0, 1, 1, 5)]


def test_a_log_axis_takes_its_range_as_logarithms():
    axes = axes_of(theme.points([2, 50], [1, 2]), xaxis={"type": "log", "range": [0, 2]})
    assert axes.get_xscale() == "log"
    assert labels(axes, "x") == ["1", "2", "5", "10", "20", "50", "100"]


def test_dates_are_in_the_readers_language_and_shares_in_percent():
    trace = theme.line([date(1974, 1, 1), date(1974, 12, 1)], [0, 0.5])
    with language("es"):
        axes = axes_of(trace, yaxis={"tickformat": ".0%"})
    assert labels(axes, "x")[0] == "ene 1974"
    assert labels(axes, "y")[-1] == "50%"


def test_a_level_line_spans_the_plot_and_stays_in_view():
    level = {"type": "line", "xref": "paper", "x0": 0, "x1": 1, "y0": 9, "y1": 9}
    axes = axes_of(theme.line([10, 20], [1, 2]), shapes=[level])
    assert axes.get_ylim()[1] > 9
    assert axes.get_xlim()[0] > 9


def test_contours_follow_the_surface():
    x, y = np.linspace(0, 4, 9), np.linspace(0, 1, 3)
    lines = {"start": 3, "end": 3, "size": 1, "coloring": "none"}
    axes = axes_of({"type": "contour", "x": x, "y": y, "z": [2 * x] * 3, "contours": lines})
    assert boxes(axes.collections[0]) == [pytest.approx((1.5, 0, 1.5, 1))]


def test_a_heatmap_centres_its_cells_and_its_scale():
    axes = axes_of(
        {"type": "heatmap", "x": [1, 2], "y": [10, 20], "z": [[-1, 0], [1, 4]], "zmid": 0}
    )
    assert (axes.get_xlim(), axes.get_ylim()) == ((0.5, 2.5), (5, 25))
    assert axes.collections[0].get_clim() == (-4, 4)


def test_many_points_stay_small():
    x, y = np.random.default_rng(1).normal(size=(2, 20_000))
    assert len(to_svg(theme.figure([theme.points(x, y)], "x", "y"))) < 150_000
