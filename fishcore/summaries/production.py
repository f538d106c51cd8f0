"""Catch and effort in sentences and tables."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np
import pandas as pd

from fishcore.assessment import production
from fishcore.assessment.tables import table
from fishcore.locale import N_, _, method_name, number, percent
from fishcore.stock.production import identifiability as limits
from fishcore.stock.production.advice import Basis
from fishcore.summaries.table import Table
from fishcore.summaries.words import interval_text, rates

if TYPE_CHECKING:
    from fishcore.assessment.model import Assessment

EQUILIBRIUM_SOURCE = "Schaefer 1954; Fox 1970; Del Monte-Luna et al. 2001"
DYNAMIC_SOURCE = "Polacheck, Hilborn & Punt 1993"

# Units that the samples and the template use; any other is shown as the user wrote it.
_UNITS = {"trips": N_("trips"), "days": N_("days"), "kg per trip": N_("kg per trip")}


@dataclass(frozen=True)
class Labels:
    """The names of the three series, with the units that the table's headers give."""

    catch: str
    effort: str
    cpue: str


def _unit(written: str) -> str:
    return _(_UNITS[written]) if written in _UNITS else written


def _with_unit(name: str, unit: str) -> str:
    return f"{name} ({_unit(unit)})" if unit else name


def _amount(value: float, unit: str) -> str:
    return f"{number(value)} {_unit(unit)}".strip()


def labels(a: Assessment) -> Labels:
    units = production.units(a)
    headers = table(a, production.CATCH_EFFORT).headers
    is_derived = units.catch and units.effort and "cpue" not in headers
    rate = f"{_unit(units.catch)} / {_unit(units.effort)}" if is_derived else units.cpue
    return Labels(
        _with_unit(_("Catch"), units.catch),
        _with_unit(_("Effort"), units.effort),
        _with_unit(_("Catch rate"), rate),
    )


def headline(a: Assessment) -> str:
    """The status that catch and effort give, in one sentence."""
    advice = production.production_advice(a)
    if advice.basis == "dynamic" and advice.msy is not None:
        sentence = {
            "healthy": N_(
                "Catch and effort show a healthy stock, which can sustain at most {msy} a year."
            ),
            "caution": N_(
                "Catch and effort call for caution: the stock is not clearly at the level where it "
                "can sustain {msy} a year, or it is being fished too hard to stay there."
            ),
            "overfished": N_(
                "Catch and effort show an overfished stock; rebuilt, it could sustain up to {msy} "
                "a year."
            ),
        }[advice.status]
        return _(sentence, msy=_amount(advice.msy.value, production.units(a).catch))
    if advice.status == "overfished":
        return _("The catch rate has fallen so far that the stock is probably overfished.")
    if advice.reasons[0].code == "production_rate_fell":
        return _("Catch and effort call for caution: the catch rate has fallen by more than half.")
    if advice.status == "caution":
        return _(
            "Catch and effort call for caution: recent fishing is above a rough estimate of what "
            "the stock can sustain."
        )
    return _(
        "Catch and effort cannot tell the state of this stock, so fishing should not increase."
    )


def caption(basis: Basis) -> str:
    """The caption of the chart that shows this kind of evidence."""
    return {
        "dynamic": _("Biomass and fishing pressure, each relative to the level that gives MSY."),
        "equilibrium": _(
            "Catch against effort. Diamonds mark the maximum sustainable yield (MSY)."
        ),
        "trend": _("Catch rate by year."),
    }[basis]


def lead_caption(a: Assessment) -> str:
    """The caption of `charts.production.lead_chart`."""
    return caption(production.production_advice(a).basis)


def sample_note(a: Assessment) -> str | None:
    """Say where the table comes from, if it is a shipped one."""
    if production.is_snapper(a):
        return _("Red snapper in Nayarit, Mexico, from Del Monte-Luna et al. (2001).")
    if a.tables[production.CATCH_EFFORT.kind].name != production.SIMULATED_SAMPLE:
        return None
    return _("This fishery is simulated, not real. Its true maximum sustainable yield is 900 t.")


def equilibrium_headline(a: Assessment) -> str:
    fits, unit = production.equilibrium_fits(a), production.units(a).catch
    if not fits:
        return _("These years give no maximum sustainable yield.")
    if all(fit.msy.interval is None for fit in fits):
        return _("The catch rate falls too little with effort to give a reliable maximum yield.")
    if len(fits) == 1:
        msy = _amount(fits[0].msy.value, unit)
        return _("At equilibrium, the stock would yield at most {msy} a year.", msy=msy)
    schaefer, fox = (_amount(fit.msy.value, unit) for fit in fits)
    return _(
        "At equilibrium, the stock would yield at most {schaefer} a year by Schaefer's model, or "
        "{fox} by Fox's.",
        schaefer=schaefer,
        fox=fox,
    )


def dynamic_headline(a: Assessment) -> str:
    fit = production.dynamic_fit(a)
    if not fit.identified:
        return _("These data cannot identify the dynamic model, so it gives no yield or status.")
    return _(
        "The dynamic model puts the maximum sustainable yield at {msy} a year (95% range {range}).",
        msy=_amount(fit.msy.value, production.units(a).catch),
        range=interval_text(fit.msy.interval),
    )


def kobe_headline(a: Assessment) -> str:
    fit = production.dynamic_fit(a)
    return _(
        "At the end of {year}, biomass was {biomass} and fishing pressure {pressure} of the levels "
        "that give the maximum sustainable yield.",
        year=int(fit.years[-1]),
        biomass=percent(fit.b_ratio.value),
        pressure=percent(fit.f_ratio.value),
    )


def projection_headline(a: Assessment) -> str:
    future, units = production.projection(a), production.units(a)
    values = {"chance": _chance(future.chance_above_msy), "year": int(future.years[-1])}
    if a.settings.production_control == "catch":
        return _(
            "With a catch of {amount} a year, the chance that the stock is at or above its MSY "
            "level in {year} is {chance}.",
            amount=_amount(production.projected_level(a), units.catch),
            **values,
        )
    return _(
        "With an effort of {amount} a year, the chance that the stock is at or above its MSY "
        "level in {year} is {chance}.",
        amount=_amount(production.projected_level(a), units.effort),
        **values,
    )


def collapse_sentence(a: Assessment) -> str:
    return _(
        "The chance that it ends below a fifth of that level is {chance}.",
        chance=_chance(production.projection(a).chance_of_collapse),
    )


def _chance(share: float) -> str:
    """A few hundred refits of one model cannot show that anything is certain."""
    return "<5%" if share < 0.05 else ">95%" if share > 0.95 else percent(share)


def series_table(a: Assessment) -> Table:
    series, names = production.catch_effort(a), labels(a)
    columns = {
        _("Year"): series.years.astype(int),
        names.catch: series.catch,
        names.effort: series.effort,
        names.cpue: series.cpue,
    }
    if series.left_out:
        columns[_("Left out")] = np.where(np.isin(series.years, series.left_out), _("Yes"), "")
    return Table(_("Catch and effort by year"), pd.DataFrame(columns))


def equilibrium_table(a: Assessment) -> Table:
    units = production.units(a)
    rows = [
        {
            _("Model"): method_name(fit.model),
            _with_unit(_("MSY"), units.catch): fit.msy.value,
            _("95% range of MSY"): interval_text(fit.msy.interval),
            _with_unit(_("Effort at MSY"), units.effort): fit.effort_msy.value,
            _("95% range of effort"): interval_text(fit.effort_msy.interval),
            _("r² of the line"): fit.r2,
            _("r² of the catch rate"): fit.r2_cpue,
        }
        for fit in production.equilibrium_fits(a)
    ]
    return Table(_("Equilibrium estimates"), pd.DataFrame(rows))


def dynamic_table(a: Assessment) -> Table:
    fit, unit, shown = production.dynamic_fit(a), production.units(a).catch, rates(a)
    estimates = [
        (_with_unit(_("Maximum sustainable yield, MSY"), unit), fit.msy, 1.0),
        (_("Biomass relative to the MSY level, B/Bmsy"), fit.b_ratio, 1.0),
        (_("Fishing pressure relative to the MSY level, F/Fmsy"), fit.f_ratio, 1.0),
        (_with_unit(_("Population growth rate, r"), shown.label), fit.r, shown.scale),
        (_with_unit(_("Unfished biomass, K"), unit), fit.k, 1.0),
    ]
    rows = [(name, e.value * by, interval_text(e.interval, by)) for name, e, by in estimates]
    start = fit.depletion.interval if a.settings.estimate_depletion else None
    rows += [
        (_("Starting biomass, as a share of K"), fit.depletion.value, interval_text(start)),
        (_("Catch rate per unit of biomass, q"), fit.q, interval_text(None)),
        (_("Scatter of the log catch rates, σ"), fit.sigma, interval_text(None)),
    ]
    title = _("Estimates of the {model}", model=method_name(fit.msy.method))
    return Table(title, pd.DataFrame(rows, columns=[_("Quantity"), _("Value"), _("95% range")]))


def checklist_table(a: Assessment) -> Table:
    wording = {
        "years": _("At least {least} years of catch rates", least=limits.ENOUGH_YEARS),
        "explained": _(
            "The model explains at least {share} of the changes in catch rate",
            share=percent(limits.LEAST_EXPLAINED),
        ),
        "contrast": _(
            "The highest fitted biomass is at least {times} times the lowest",
            times=number(limits.LEAST_CONTRAST),
        ),
        "bounds": _("No estimate lies at the edge of what is possible"),
        "msy": _(
            "The range of MSY spans a factor of {times} or less", times=number(limits.WIDEST_MSY)
        ),
        "status": _(
            "The range of B/Bmsy spans a factor of {times} or less",
            times=number(limits.WIDEST_STATUS),
        ),
    }
    rows = [
        (
            wording[check.code],
            _found(check),
            _("Yes") if check.passed else _("No"),
        )
        for check in production.dynamic_fit(a).checks
    ]
    frame = pd.DataFrame(rows, columns=[_("Requirement"), _("Found"), _("Met")])
    return Table(_("Can the data identify the model?"), frame)


def _found(check: limits.Check) -> str:
    if check.code == "explained":
        return percent(check.value)
    is_huge = check.code != "years" and (check.value or 0) > 100
    return ">100" if is_huge else number(check.value, 2)


def history_table(a: Assessment) -> Table:
    fit = production.dynamic_fit(a)
    columns = {
        _("Year"): fit.years.astype(int),
        _with_unit(_("Starting biomass"), production.units(a).catch): fit.best.biomass[0, :-1],
        _("Biomass at year's end (B/Bmsy)"): fit.best.b_ratio[0, 1:],
        _("Fishing pressure (F/Fmsy)"): fit.best.f_ratio[0],
    }
    return Table(_("The fitted stock by year"), pd.DataFrame(columns))


def projection_table(a: Assessment) -> Table:
    future = production.projection(a)
    ranges = np.percentile(future.b_ratio[1:], [2.5, 97.5], axis=0).T
    columns = {
        _("Year"): future.years.astype(int),
        _("Biomass (B/Bmsy)"): future.b_ratio[0],
        _("95% range"): [interval_text((low, high), digits=2) for low, high in ranges],
        labels(a).catch: future.catch[0],
    }
    return Table(_("Projection by year"), pd.DataFrame(columns))


def equilibrium_method() -> str:
    return _(
        "The equilibrium models fit a straight line to catch rate (Schaefer) or its logarithm "
        "(Fox) against effort, and take the peak of effort times catch rate as the maximum "
        "sustainable yield (MSY). They assume that the stock settles to each year's effort at "
        "once. While a fishery grows, part of the catch is the stock being fished down, so they "
        "overstate the yield. A catch rate computed from the same effort also tends to fall with "
        "it by chance."
    )


def dynamic_method() -> str:
    return _(
        "The dynamic model follows the biomass from year to year, adding its growth and taking "
        "away the catch, and finds the growth rate r and unfished biomass K that best match the "
        "catch rates. It assumes that the catches are complete and that the catch rate is "
        "proportional to biomass, with log-normal error. Ranges come from refitting it to "
        "resampled residuals. It gives advice only when it meets every requirement on its "
        "checklist."
    )


def advice_method() -> str:
    return _(
        "With an identified dynamic model, the stock is overfished below 80% of the biomass that "
        "gives MSY, and healthy when biomass and fishing pressure are both safe in 80% of the "
        "refits and under other plausible assumptions. The catch limit is a cautious estimate of "
        "the catch at the MSY level of fishing, lowered further for a depleted stock. Without such "
        "a model, the trend in catch rate and the lower equilibrium estimate can show trouble, but "
        "never health."
    )
