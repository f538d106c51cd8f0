"""Widgets bound to a setting. Each shows the value in use and writes changes to `Settings`."""

import math
from collections.abc import Callable, Mapping
from typing import Any

import streamlit as st

from fishcore.locale import _
from fishcore.summaries.words import rates
from fishcore.ui import state
from fishcore.ui.show import plain


def bound(key: str, shown: Any, to_setting: Callable[[Any], Any] = lambda x: x) -> dict[str, Any]:
    """Give the `key` and `on_change` that tie any widget to a setting, and make it show `shown`."""
    widget = f"set_{key}"
    # Writing an unchanged value would pull a slider back from under a moving hand.
    if st.session_state.get(widget, shown) != shown:
        st.session_state[widget] = shown

    def changed() -> None:
        state.update(**{key: to_setting(st.session_state[widget])})

    return {"key": widget, "on_change": changed}


def reset_button(*keys: str, label: str | None = None) -> None:
    """Offer to hand these settings back to automatic, if any of them is set."""
    if any(state.current().settings.is_set(key) for key in keys):
        st.button(
            label or _("Back to automatic"),
            key=f"reset_{'_'.join(keys)}",
            icon=":material/undo:",
            type="tertiary",
            help=_("Drop this value and let fishcore choose it again."),
            on_click=lambda: state.update(**dict.fromkeys(keys)),
        )


def slider_scale(low: float, high: float, step: float | None = None) -> dict[str, Any]:
    """Give round ends, a step and a format for `st.slider`, with 100 to 1,000 positions."""
    step = step or 10.0 ** math.floor(math.log10(max(high - low, 1e-9) / 100))
    decimals = len(f"{step:.10f}".rstrip("0").partition(".")[2])
    first = round(math.floor(low / step + 1e-9) * step, 10)
    first = low if first <= 0 < low else first
    last = max(round(math.ceil(high / step - 1e-9) * step, 10), first + step)
    ends = {"min_value": float(first), "max_value": float(last)}
    return {**ends, "step": float(step), "format": f"%.{decimals}f"}


def _in_use(key: str, auto: Any) -> Any:
    value = getattr(state.current().settings, key)
    return auto if value is None else value


def _with_rate(label: str, rate: bool) -> tuple[str, float]:
    shown = rates(state.current())
    return (f"{label} ({shown.label})", shown.scale) if rate else (label, 1.0)


def slider(
    key: str,
    label: str,
    low: float,
    high: float,
    *,
    help: str,
    auto: float | None = None,
    step: float | None = None,
    rate: bool = False,
    reset: bool = True,
) -> None:
    """A slider that stands at `auto` until it is moved.

    The ends must not depend on the setting itself. With `rate`, give yearly values: they are shown
    in the user's unit. With an int `step`, the setting is a whole number.
    """
    label, scale = _with_rate(label, rate)
    shown = float(_in_use(key, low if auto is None else auto)) * scale
    ends = slider_scale(min(low * scale, shown), max(high * scale, shown), step)
    shown = min(max(shown, ends["min_value"]), ends["max_value"])
    tie = bound(key, shown, lambda x: round(x) if isinstance(step, int) else x / scale)
    with st.container(gap=None):
        st.slider(label, value=shown, help=plain(help), **ends, **tie)
        if reset:
            reset_button(key)


def range_slider(
    key: str,
    label: str,
    low: float,
    high: float,
    *,
    help: str,
    auto: tuple[float, float],
    step: float | None = None,
    rate: bool = False,
) -> None:
    """A slider with two handles, for a setting that is a pair."""
    label, scale = _with_rate(label, rate)
    pair = sorted(float(end) * scale for end in _in_use(key, auto))
    ends = slider_scale(min(low * scale, pair[0]), max(high * scale, pair[1]), step)
    first, last = (min(max(end, ends["min_value"]), ends["max_value"]) for end in pair)
    tie = bound(key, (first, last), lambda ends: tuple(end / scale for end in ends))
    with st.container(gap=None):
        st.slider(label, value=(first, last), help=plain(help), **ends, **tie)
        reset_button(key)


def number(
    key: str,
    label: str,
    *,
    help: str,
    placeholder: str | None = None,
    step: float | None = None,
    rate: bool = False,
) -> None:
    """A box for an exact value. While it is empty the setting is automatic."""
    label, scale = _with_rate(label, rate)
    value = getattr(state.current().settings, key)
    shown = None if value is None else float(f"{value * scale:.10g}")
    tie = bound(key, shown, lambda x: None if x is None else x / scale)
    if tie["key"] not in st.session_state:
        st.session_state[tie["key"]] = shown
    st.number_input(
        label,
        value=None,
        step=step,
        format="%g",
        placeholder=placeholder or _("Automatic"),
        help=plain(help),
        **tie,
    )


def choice(
    key: str, label: str, options: Mapping[Any, str], *, help: str, auto: Any = None
) -> None:
    """A list to choose from: `options` maps each value of the setting to its label."""
    values = list(options)
    shown = _in_use(key, auto)
    shown = shown if shown in values else values[0]
    tie = bound(key, shown)
    st.selectbox(label, values, values.index(shown), options.__getitem__, help=plain(help), **tie)


def toggle(key: str, label: str, *, help: str, auto: bool = False) -> None:
    shown = bool(_in_use(key, auto))
    st.toggle(label, shown, help=plain(help), **bound(key, shown))
