"""What a page script starts with."""

from collections.abc import Callable, Mapping

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from fishcore.assessment.model import Assessment
from fishcore.locale import _
from fishcore.ui import frame, state


def start() -> Assessment:
    """Give the visitor's assessment. Call this first on every page."""
    if not frame.is_running():
        # A deep link to a cold server runs the page without app.py.
        frame.run()
        st.stop()
    return state.current()


def views(page: str, labels: Mapping[str, str]) -> str:
    """Offer a page's views and return the chosen one, so that only it is computed."""
    memory = f"chosen_view_{page}"
    chosen = st.session_state.get(memory, st.query_params.get("view"))
    chosen = st.pills(
        _("View"),
        list(labels),
        default=chosen if chosen in labels else next(iter(labels)),
        required=True,
        format_func=labels.__getitem__,
        key=f"view_{page}",
        label_visibility="collapsed",
        wrap=True,
    )
    st.session_state.update({memory: chosen, f"views_{page}": list(labels)})
    return str(chosen)


def show_view(
    page: str, a: Assessment, choices: Mapping[str, tuple[str, Callable[[Assessment], None]]]
) -> None:
    """Offer views, each a label and the function that draws it, and draw the chosen one."""
    chosen = views(page, {code: label for code, (label, _draw) in choices.items()})
    choices[chosen][1](a)


def chart_and_controls() -> tuple[DeltaGenerator, DeltaGenerator]:
    """The usual layout: one large chart, and the few controls that matter beside it."""
    chart, controls = st.columns([2.3, 1], gap="medium")
    return chart, controls


def expert_options() -> DeltaGenerator:
    return st.expander(_("Expert options"), icon=":material/tune:")
