"""Choosing the sample to examine, and keeping what is chosen for it."""

from typing import Any

import streamlit as st

from fishcore.assessment import modes
from fishcore.assessment.model import Assessment
from fishcore.locale import _
from fishcore.summaries.modes import sample_names
from fishcore.ui import controls, state


def chooser(a: Assessment) -> None:
    names, chosen = sample_names(a), modes.chosen_sample(a)
    if len(names) > 1:
        keys = list(names)
        st.selectbox(
            _("Sample"),
            keys,
            keys.index(chosen),
            names.__getitem__,
            help=_("The sample to examine. The largest is shown first."),
            **controls.bound("modes_sample", chosen),
        )


def choose(**values: Any) -> None:
    """Set `spans` or `groups` for the sample on show. None hands either back to automatic."""
    a = state.current()
    state.update(sample_choices=modes.choices_with(a, modes.chosen_sample(a), **values))


def reset_button(a: Assessment, name: str) -> None:
    if getattr(modes.choices(a, modes.chosen_sample(a)), name) is not None:
        st.button(
            _("Back to automatic"),
            key=f"reset_{name}",
            icon=":material/undo:",
            type="tertiary",
            help=_("Drop this value and let fishcore choose it again."),
            on_click=lambda: choose(**{name: None}),
        )
