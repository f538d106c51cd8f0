"""Controls that several of the views have."""

from collections.abc import Callable, Mapping

import streamlit as st

from fishcore.assessment.biology import inputs
from fishcore.assessment.model import Assessment
from fishcore.assessment.stage import optional
from fishcore.core.estimate import Estimate
from fishcore.core.notices import Notice
from fishcore.io.tables import TableSpec
from fishcore.locale import _
from fishcore.ui import controls, show, state


def regression_choice() -> None:
    controls.choice(
        "regression",
        _("Regression"),
        {"ordinary": _("Ordinary"), "geometric_mean": _("Geometric mean")},
        help=_(
            "Ordinary is best for predicting from length, as the assessment does. Geometric mean "
            "is for describing the relation, and gives a slightly steeper slope."
        ),
    )


def use_button(
    a: Assessment,
    spec: TableSpec,
    key: str,
    use: Callable[[], None],
    *,
    in_use: bool,
    help: str,
    needs_unit: bool = False,
    label: str | None = None,
) -> bool:
    """Offer a result to the assessment, or say why it cannot go there. Tell whether it can."""
    obstacle = None
    if not inputs.describes_stock(a, spec):
        obstacle = Notice("biology_example_only")
    elif needs_unit and optional(lambda: a.lengths) is None:
        obstacle = Notice("biology_needs_lengths")
    in_use = in_use and obstacle is None
    st.button(
        _("In use in your assessment") if in_use else label or _("Use in my assessment"),
        key=f"use_{key}",
        type="secondary" if label else "primary",
        icon=":material/check:" if in_use else ":material/arrow_forward:",
        disabled=in_use or obstacle is not None,
        help=show.plain(help),
        on_click=use,
    )
    if obstacle:
        show.caption(obstacle.message)
    return obstacle is None


def adopt_button(
    a: Assessment,
    spec: TableSpec,
    estimates: Mapping[str, Estimate],
    *,
    help: str,
    label: str | None = None,
) -> None:
    """Offer these estimates as settings, and then offer to take them back."""
    in_use = all(a.settings.given(key) == each for key, each in estimates.items())
    use_button(
        a,
        spec,
        next(iter(estimates)),
        lambda: state.adopt(**estimates),
        in_use=in_use,
        help=help,
        needs_unit="lm50" in estimates,
        label=label,
    )
    if in_use:
        controls.reset_button(*estimates, label=_("Stop using it"))
