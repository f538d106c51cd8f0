"""Maturity, sex ratio, fecundity and the egg count."""

import streamlit as st

from fishcore.assessment.biology import reproduction
from fishcore.assessment.biology.inputs import FISH
from fishcore.assessment.model import Assessment
from fishcore.assessment.stage import optional
from fishcore.charts import biology as charts
from fishcore.locale import _, number
from fishcore.summaries.biology import reproduction as words
from fishcore.summaries.biology.terms import sex_names
from fishcore.ui import controls, show
from fishcore.ui.biology.shared import adopt_button, regression_choice
from fishcore.ui.finding import columns, tool


def maturity(a: Assessment) -> None:
    with tool(a, words.maturity_method(), FISH) as view, view.side:
        fitted = view.answer(words.maturity, charts.maturity_chart)
        if "sex" in columns(view.a, FISH) and any(reproduction.sexes(view.a)):
            controls.choice(
                "maturity_sex",
                _("Sex"),
                sex_names(),
                auto=reproduction.maturity_sex(view.a),
                help=_("Spawning potential counts eggs, so the assessment wants the females'."),
            )
        if stages := optional(lambda: reproduction.stages(view.a)):
            mature = list(reproduction.mature_stages(view.a))
            st.multiselect(
                _("Stages that count as mature"),
                list(stages),
                mature,
                placeholder=_("Choose stages"),
                help=_("Include spent and resting adults, which have spawned before."),
                **controls.bound("mature_stages", mature, tuple),
            )
        if fitted:
            about = _("Use this L50 and L95 for spawning potential and the advice.")
            adopt_button(view.a, FISH, reproduction.maturity_estimates(view.a), help=about)


def sex_ratio(a: Assessment) -> None:
    with tool(a, words.sex_ratio_method(), FISH) as view, view.side:
        if view.answer(words.sex_ratio, charts.sex_ratio_chart):
            show.caption(
                _(
                    "If the large fish are mostly of one sex, the sexes may grow or die at "
                    "different rates, or the species may change sex. One growth curve may then "
                    "not serve for both."
                )
            )


def fecundity(a: Assessment) -> None:
    with tool(a, words.fecundity_method(), FISH) as view, view.side:
        if view.answer(words.fecundity, charts.fecundity_chart):
            sizes = {"weight": _("Weight"), "length": _("Length")}
            controls.choice(
                "fecundity_on",
                _("Eggs against"),
                {key: sizes[key] for key in reproduction.fecundity(view.a)},
                help=_("Weight usually predicts the number of eggs better than length does."),
            )
            regression_choice()


def egg_count(a: Assessment) -> None:
    def box(key: str, label: str, help: str) -> None:
        example = number(reproduction.EGG_EXAMPLE[key])
        controls.number(key, label, help=help, placeholder=example, step=1.0)

    with tool(a, words.egg_count_method()) as view:
        with view.side:
            box(
                "eggs_per_cell",
                _("Mean eggs in a cell"),
                _("The mean over the cells that you counted."),
            )
            box(
                "egg_total_volume",
                _("Volume of all the eggs (ml)"),
                _("As read on the cylinder, once the eggs have settled."),
            )
            box(
                "egg_sample_volume",
                _("Volume of the sample (ml)"),
                _("The part that was spread over the chamber."),
            )
            box("egg_diameter", _("Diameter of an egg (mm)"), _("The mean of several eggs."))
        with view.below, st.container(horizontal=True):
            inside = _("The inner diameter of the measuring cylinder.")
            box(
                "egg_cells",
                _("Cells in the chamber"),
                _("All the cells, whether you counted them or not."),
            )
            box("egg_total_cylinder", _("Cylinder for all the eggs (mm)"), inside)
            box("egg_sample_cylinder", _("Cylinder for the sample (mm)"), inside)
        view.answer(words.egg_count, charts.packing_chart)
