"""Modal progression in words and tables."""

from collections.abc import Mapping

import pandas as pd

from fishcore.assessment.progression import Progression
from fishcore.growth.fit import GrowthFit
from fishcore.locale import _, method_name, number
from fishcore.summaries.table import Table
from fishcore.summaries.words import Rates, interval_text


def progression_sentence(fit: GrowthFit, unit: str, rates: Rates) -> str:
    values = {"linf": number(fit.curve.linf), "unit": unit, "k": rates.text(fit.curve.k)}
    if fit.reliable:
        return _("The cohorts grow towards a Linf of {linf} {unit}, with K {k}.", **values)
    if any(notice.code == "progression_no_ceiling" for notice in fit.notices):
        return _("These cohorts cannot settle Linf and K: very different curves fit them.")
    return _("The cohorts suggest a Linf of {linf} {unit} and K {k}, but only roughly.", **values)


def links_sentence(linked: Progression) -> str:
    origin = {
        "automatic": _("The modes were found in the samples and linked automatically."),
        "table": _("The modes and their links come from the table of cohorts."),
        "edited": _("The modes and their links were edited."),
    }[linked.origin]
    counts = _(
        "Modes: {modes}. Cohorts: {cohorts}.", modes=len(linked.modes), cohorts=len(linked.names)
    )
    return f"{origin} {counts}"


def cohort_headers(unit: str) -> list[str]:
    return [_("Cohort"), _("Date"), _("Mean length ({unit})", unit=unit)]


def cohorts_table(linked: Progression) -> Table:
    rows = [(mode.cohort, mode.date, mode.length) for mode in linked.modes]
    frame = pd.DataFrame(rows, columns=cohort_headers(linked.unit))
    return Table(_("Mean lengths of cohorts"), frame)


def fits_table(fits: Mapping[str, GrowthFit], unit: str, rates: Rates) -> Table:
    rows = [
        (
            method_name(method),
            fit.curve.linf,
            interval_text(fit.linf_interval),
            fit.curve.k * rates.scale,
            interval_text(fit.k_interval, rates.scale, 2),
            _("Yes") if fit.reliable else _("No"),
        )
        for method, fit in fits.items()
    ]
    headers = [
        _("Method"),
        _("Linf ({unit})", unit=unit),
        _("Linf, 95% range"),
        f"K ({rates.label})",
        _("K, 95% range"),
        _("Reliable"),
    ]
    return Table(_("Growth from modal progression"), pd.DataFrame(rows, columns=headers))


def progression_method() -> str:
    return _(
        "Modal progression follows each cohort's mean length from sample to sample. Gulland-Holt "
        "fits growth rate against length, Ford-Walford each length against the one before, and "
        "the von Bertalanffy plot finds K for a given Linf. Their ranges take the links as "
        "certain and growth as the same all year. Gear that misses small fish makes young "
        "cohorts seem to grow slowly, and a mode of merged old ages seems not to grow at all."
    )
