"""Management options in sentences and tables."""

from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING

import numpy as np
import pandas as pd

from fishcore.assessment import scenarios
from fishcore.assessment.scenarios import Comparison, ScenarioResult, letter
from fishcore.assessment.settings.scenarios import Scenario
from fishcore.harvest.comparison import FIRST_YEARS, LAST_YEARS, Measure
from fishcore.locale import _, join_words, month_name, number, percent
from fishcore.summaries.table import Table

if TYPE_CHECKING:
    from fishcore.assessment.model import Assessment


def _months(closed: tuple[int, ...]) -> str:
    """Name the months, an unbroken run by its ends."""
    starts = [month for month in closed if (month - 2) % 12 + 1 not in closed]
    if len(closed) == 12:
        return _("closed all year")
    if len(starts) == 1 and len(closed) > 2:
        first, last = starts[0], (starts[0] + len(closed) - 2) % 12 + 1
        ends = {"first": month_name(first, short=True), "last": month_name(last, short=True)}
        return _("closed {first} to {last}", **ends)
    return _("closed {months}", months=join_words(month_name(m, short=True) for m in closed))


def measures(scenario: Scenario, unit: str) -> str:
    """Say what an option changes."""
    s, parts = scenario, []
    if s.effort != 1:
        parts.append(_("effort {change}", change=percent(s.effort - 1, signed=True)))
    if s.lc50:
        parts.append(_("first capture at {size} {unit}", size=number(s.lc50), unit=unit))
    if s.mesh_mm:
        parts.append(_("{size} mm mesh", size=number(s.mesh_mm)))
    if s.min_size:
        parts.append(_("minimum size {size} {unit}", size=number(s.min_size), unit=unit))
    if s.max_size:
        parts.append(_("maximum size {size} {unit}", size=number(s.max_size), unit=unit))
    if s.closed_months:
        parts.append(_months(s.closed_months))
    return ", ".join(parts) or _("as today")


def label(position: int, scenario: Scenario, unit: str) -> str:
    return f"{letter(position)}: {scenario.name.strip() or measures(scenario, unit)}"


def labelled(comparison: Comparison, unit: str) -> dict[str, ScenarioResult]:
    """Today and each option, by what it is called."""
    options = {label(i, each.scenario, unit): each for i, each in comparison.options.items()}
    return {_("No change"): comparison.today, **options}


def measure_names(a: Assessment) -> dict[Measure, str]:
    """The measures that can be shown. Value needs prices."""
    names: dict[Measure, str] = {
        "yield": _("Yield"),
        "value": _("Value"),
        "catch_rate": _("Catch rate"),
        "mean_length": _("Mean size"),
        "spawners": _("Spawners"),
        "spr": _("SPR"),
        "risk": _("Risk"),
    }
    return {key: name for key, name in names.items() if key != "value" or a.settings.prices}


def measure_title(measure: Measure, unit: str) -> str:
    return {
        "yield": _("Yield (% change)"),
        "value": _("Value (% change)"),
        "catch_rate": _("Catch rate (% change)"),
        "mean_length": _("Mean size ({unit})", unit=unit),
        "spawners": _("Spawners (% change)"),
        "spr": _("SPR (%)"),
        "risk": _("Chance of being under the limit (%)"),
    }[measure]


def headline(comparison: Comparison, unit: str) -> str:
    if comparison.indicative:
        return _("These data cannot tell which options would reach the target.")
    target, today = comparison.target, comparison.today.spr
    safe = {i: each for i, each in comparison.options.items() if each.spr >= target}
    levels = {"spr": percent(today), "target": percent(target)}
    if today >= target and len(safe) == len(comparison.options):
        return _(
            "SPR is {spr} today, which meets the target of {target}, as does every option here.",
            **levels,
        )
    if today >= target:
        return _(
            "SPR is {spr} today, which meets the target of {target}; it would fall short with "
            "{options}.",
            options=join_words(letter(i) for i in comparison.options if i not in safe),
            **levels,
        )
    if not safe:
        return _("SPR is {spr} today, and no option here brings it to {target}.", **levels)
    i = _cheapest(safe)
    return _(
        "Option {option} ({name}) reaches the target at the least short-term cost: yield changes "
        "by {early} in the first year.",
        option=letter(i),
        name=safe[i].scenario.name.strip() or measures(safe[i].scenario, unit),
        early=percent(safe[i].by_year("yield")[1], signed=True),
    )


def _cheapest(options: Mapping[int, ScenarioResult]) -> int:
    return min(options, key=lambda i: options[i].outcome.early_loss)


def long_term(comparison: Comparison) -> str:
    """Say how much of the leading option's promise rests on the assumed steepness."""
    options = comparison.options
    safe = {i: each for i, each in options.items() if each.spr >= comparison.target}
    if not options:
        return ""
    i = _cheapest(safe or options)
    course = options[i].outcome.courses["yield"]
    return _(
        "In the long term, option {option} leaves a {risk} chance of being under the limit, and "
        "changes yield by about {change} (95% range {range}). That assumes that the number of "
        "young depends on spawners, which lengths cannot show; if it does not, the change is "
        "{per_recruit}.",
        risk=percent(max(options[i].outcome.risk, 1 / scenarios.DRAWS)),
        option=letter(i),
        change=percent(course.final, signed=True),
        range=_range(course.final_interval, signed=True),
        per_recruit=percent(options[i].per_recruit_gain, signed=True),
    )


def _final(result: ScenarioResult, measure: Measure) -> float:
    course = result.outcome.courses.get(measure)
    return np.nan if course is None else course.final


def _whole(share: float) -> float:
    """A whole percentage, which is all the precision that a projection has."""
    return float(np.round(100 * share)) + 0.0


def _repaid(result: ScenarioResult) -> int | str:
    years = result.outcome.years_to_repay
    if years is None:
        return _("Over {years}", years=len(result.spr_by_year) - 1)
    return years or _("No loss")


def comparison_table(title: str, results: Mapping[str, ScenarioResult], target: float) -> Table:
    """What a decision turns on."""
    loss = _("Loss in the first {years} years (% of a year's yield)", years=FIRST_YEARS)
    rows = [
        {
            _("Option"): name,
            _("SPR (%)"): _whole(each.spr),
            _("Meets the target"): _("Yes") if each.spr >= target else _("No"),
            _("Chance of being under the limit (%)"): _whole(each.outcome.risk),
            _("Yield, first year (% change)"): _whole(each.by_year("yield")[1]),
            loss: _whole(each.outcome.early_loss),
            _("Years to make good the loss"): _repaid(each),
            _("Yield, long term (% change)"): _whole(_final(each, "yield")),
        }
        for name, each in results.items()
    ]
    return Table(title, pd.DataFrame(rows))


def offered_table(a: Assessment) -> Table:
    results = {measures(each.scenario, a.lengths.unit): each for each in scenarios.offered(a)}
    return comparison_table(_("Suggested options"), results, a.yields.target)


def _range(interval: tuple[float, float], *, signed: bool) -> str:
    low, high = (percent(end, signed=signed) for end in interval)
    return _("{low} to {high}", low=low, high=high)


def detail_table(a: Assessment, results: Mapping[str, ScenarioResult]) -> Table:
    """The other measures, and how wide the main ones are."""
    value = _("Value (% change)")
    rows = [
        {
            _("Option"): name,
            _("Yield per recruit (% change)"): _whole(each.per_recruit_gain),
            value: _whole(_final(each, "value")),
            _("Catch rate (% change)"): _whole(_final(each, "catch_rate")),
            _("Spawners (% change)"): _whole(_final(each, "spawners")),
            _("Mean size ({unit})", unit=a.lengths.unit): _final(each, "mean_length"),
            _("Change in yield, 95% range"): _range(
                each.outcome.courses["yield"].final_interval, signed=True
            ),
            _("SPR, 95% range"): _range(each.outcome.spr_interval, signed=False),
        }
        for name, each in results.items()
    ]
    frame = pd.DataFrame(rows).drop(columns=[] if a.settings.prices else [value])
    return Table(_("More on the long term"), frame)


def yearly_table(a: Assessment, results: Mapping[str, ScenarioResult]) -> Table:
    parts = []
    for name, each in results.items():
        part = {_("Option"): name, _("Year"): np.arange(len(each.spr_by_year))}
        for measure in measure_names(a):
            if measure in each.outcome.courses:
                scale = 1 if measure == "mean_length" else 100
                part[measure_title(measure, a.lengths.unit)] = scale * each.by_year(measure)
        parts.append(pd.DataFrame(part))
    return Table(_("The options year by year"), pd.concat(parts, ignore_index=True))


def definitions(comparison: Comparison, unit: str) -> list[str]:
    """Spell out the options whose label does not say all."""
    found = []
    for i, each in comparison.options.items():
        s = each.scenario
        what = f"{letter(i)}: {measures(s, unit)}."
        if s.min_size or s.max_size:
            share = percent(s.release_survival)
            found.append(what + " " + _("Survival of released fish: {share}.", share=share))
        elif s.name.strip():
            found.append(what)
    return found


def how_to_read() -> str:
    return _(
        "Changes are against going on as today, in percent of today's level, and are the median of "
        "{draws} simulated futures. The long term is the last {years} years. A loss is made good "
        "when the later gains add up to it.",
        draws=scenarios.DRAWS,
        years=LAST_YEARS,
    )


def trade_off_caption() -> str:
    return _("Long-term yield against risk. The best options lie toward the top left.")


def assumptions(a: Assessment) -> str:
    dynamics = scenarios.dynamics(a)
    renewal = _(
        "The projection runs for {years} years, with a steepness of {steepness} and a recruitment "
        "variability of {sd}; lengths cannot tell either.",
        years=dynamics.years,
        steepness=number(dynamics.steepness),
        sd=number(dynamics.recruitment_sd),
    )
    if dynamics.birth_month is None:
        return renewal + " " + _("Fish are born all year.")
    month = month_name(dynamics.birth_month)
    return renewal + " " + _("Fish are born in {month}, and years count from then.", month=month)


def method() -> str:
    return _(
        "Scenarios. Each cohort is followed by age and length, from the steady state of today's "
        "fishing. Recruits come from spawners by the Beverton-Holt curve, with good and bad years "
        "at random, and every option meets the same draws and the same years. Spawners are under "
        "the limit when they are fewer than a steady stock has at the limit SPR. Rules are obeyed "
        "in full, effort lost to a closure does not move to other months, and growth, natural "
        "mortality and prices do not change."
    )
