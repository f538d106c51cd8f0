"""Gillnet retention, by SELECT and by Gulland's method."""

import streamlit as st

from fishcore.assessment import gear, gear_tables
from fishcore.assessment.model import Assessment
from fishcore.charts import gear as charts
from fishcore.locale import _, method_name
from fishcore.summaries import gear as words
from fishcore.ui import controls, page, show
from fishcore.ui.gillnets import inputs


def select_view(given: Assessment) -> None:
    if (a := inputs.gillnets(given)) is None:
        return
    with st.spinner(_("Fitting the curves…")):
        fit = gear.select_fit(a)
    show.headline(words.select_headline(a))
    chart, side = page.chart_and_controls()
    with chart:
        show.chart(charts.select_chart(a), "select")
    with side:
        shapes = {each.curve.shape: method_name(each.mode.method) for each in gear.select_fits(a)}
        controls.choice(
            "gillnet_shape",
            _("Curve"),
            shapes,
            auto=fit.curve.shape,
            help=_("The shape of the curve. The one that fits best is chosen for you."),
        )
        controls.reset_button("gillnet_shape")
        inputs.adopt_curve(gear_tables.GILLNETS, gear.with_gillnet_curve)
        show.notices(fit.notices)
    show.table(words.select_table(a), "select_curves")
    with page.expert_options():
        controls.toggle(
            "gillnet_power_by_mesh",
            _("Larger meshes fish harder"),
            help=_("Take each net's efficiency at its best length to be proportional to its mesh."),
        )
        show.table(words.parameter_table(a), "select_parameters")
        show.chart(charts.residual_chart(a), "select_residuals")
        show.caption(
            _(
                "Positive residuals mark more fish than the curve expects, and negative ones "
                "fewer. Large patches of one sign mean that the shape is wrong."
            )
        )
    show.about(words.select_method(), words.SELECT_SOURCE)


def gulland_view(given: Assessment) -> None:
    if (a := inputs.gillnets(given)) is None:
        return
    with st.spinner(_("Fitting the curves…")):
        fit = gear.gulland(a)
    top = st.container()
    chart, side = page.chart_and_controls()
    with side:
        names = words.mesh_names(a)
        name = st.selectbox(
            _("Mesh"), names, len(names) // 2, key="gulland_mesh", help=_("The net to look at.")
        )
        controls.choice(
            "gillnet_modes",
            _("Most modes for a mesh"),
            {count: str(count) for count in (1, 2, 3)},
            help=_(
                "Fish can be gilled, wedged or tangled, each at its own length. Fewer modes are "
                "used where they fit as well."
            ),
        )
        show.notices(fit.notices)
    with top:
        show.headline(words.gulland_headline(a, names.index(name)))
    with chart:
        show.chart(charts.gulland_chart(a, names.index(name)), "gulland")
    show.table(words.modes_table(a), "gulland_modes")
    show.table(words.retention_table(a), "gulland_retention")
    show.about(words.gulland_method(), words.GULLAND_SOURCE)
