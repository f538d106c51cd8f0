"""Weight, condition and conversion of lengths."""

from fishcore.assessment.biology import inputs, weight
from fishcore.assessment.biology.inputs import FISH
from fishcore.assessment.model import Assessment
from fishcore.charts import biology as charts
from fishcore.locale import _, number
from fishcore.summaries.biology import weight as words
from fishcore.ui import controls, page
from fishcore.ui.biology.shared import adopt_button, regression_choice
from fishcore.ui.finding import columns, pick_chart, tool


def length_weight(a: Assessment) -> None:
    with tool(a, words.weight_method(), FISH) as view:
        with view.side:
            shown = pick_chart("weight_chart", {"weight": _("Weight"), "condition": _("Condition")})
            known = {"sex": _("Sex"), "site": _("Site")}
            groups = {name: known[name] for name in known if name in columns(view.a, FISH)}
            controls.choice(
                "weight_groups",
                _("Compare by"),
                {None: _("No comparison"), **groups},
                help=_("Fit each group apart and test whether they differ. Needs that column."),
            )
            draw = charts.weight_chart if shown == "weight" else charts.condition_chart
            if view.answer(words.length_weight, draw):
                about = _("Turn lengths into weights with the a and b of all fish.")
                adopt_button(view.a, FISH, weight.weight_estimates(view.a), help=about)
        with page.expert_options():
            regression_choice()
            controls.toggle(
                "keep_weight_outliers",
                _("Keep weights that are far from the curve"),
                help=_("Such weights are usually typing errors, and are left out."),
            )


def conversion(a: Assessment) -> None:
    with tool(a, words.conversion_method(), FISH) as view, view.side:
        if view.answer(words.conversion, charts.conversion_chart):
            controls.number(
                "length_to_convert",
                _("Length to convert ({unit})", unit=inputs.shown_unit(view.a, FISH)),
                placeholder=number(weight.conversion(view.a).length),
                step=1.0,
                help=_("For example, a published Linf or size limit in another kind of length."),
            )
            controls.toggle(
                "convert_back",
                _("Convert the other way"),
                help=_("Go from the table's second length to its first."),
            )
