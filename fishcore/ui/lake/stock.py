"""Controls that describe the stock and its lake."""

from fishcore.assessment import lake
from fishcore.assessment.model import Assessment
from fishcore.assessment.stage import optional
from fishcore.core.arrays import Floats
from fishcore.locale import _, number
from fishcore.summaries.words import rates
from fishcore.ui import controls


def age_choice(key: str, label: str, ages: Floats, auto: int, help: str) -> None:
    controls.choice(key, label, {int(age): f"{age:.0f}" for age in ages}, auto=auto, help=help)


def area_box(in_use: float | None) -> None:
    controls.number(
        "lake_area",
        _("Area of the lake (ha)"),
        placeholder=number(in_use) if in_use else _("Not known"),
        step=100.0,
        help=_("A square kilometre is 100 hectares."),
    )


def m_box(a: Assessment, in_use: float | None) -> None:
    controls.number(
        "lake_m",
        _("Natural mortality, M"),
        rate=True,
        step=0.1,
        placeholder=number(in_use * rates(a).scale) if in_use else _("Not known"),
        help=_("For this page only. Left empty, it is the example's or your assessment's."),
    )


def stock_controls(a: Assessment, m: float | None) -> None:
    stock = optional(lambda: lake.aged_stock(a))
    if stock is None:
        return
    controls.number(
        "lake_fish",
        _("Number of fish"),
        placeholder=number(stock.fish),
        step=1000.0,
        help=_("How many fish of one age the lake holds, from tagging or a survey."),
    )
    about = _("The age that the number of fish refers to.")
    age_choice("lake_fish_age", _("At age"), stock.ages, stock.fish_age, about)
    m_box(a, m)
