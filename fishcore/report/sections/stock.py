"""The report's sections on stock status, cohort analysis and size grades."""

from collections.abc import Callable
from functools import partial

from fishcore.assessment import cohorts, grades, stock
from fishcore.assessment.model import Assessment
from fishcore.assessment.mortality import recent_lengths
from fishcore.assessment.stage import attempt, optional
from fishcore.assessment.yields import spr_levels
from fishcore.charts import stock as charts
from fishcore.core.notices import FishcoreError
from fishcore.locale import N_, _
from fishcore.report.content import Block, Chart, Method, Section
from fishcore.summaries.stock import cohort, indicators, seasons, spr
from fishcore.summaries.stock import grades as graded
from fishcore.summaries.words import rates

_Part = tuple[list[Block], Method]


def _grades(a: Assessment) -> _Part:
    result = grades.converted(a)
    figure = charts.graded_lengths(result.lengths, graded.frequency_name(a))
    blocks: list[Block] = [
        graded.headline(a),
        _("These lengths are in use.")
        if grades.is_in_use(a)
        else _("The rest of this report does not use these lengths."),
        *result.notices,
        Chart(_("Lengths from size grades"), figure),
        graded.grade_table(a),
    ]
    return blocks, Method(graded.method(), "Hernández Flores 1994")


def _lbspr(a: Assessment) -> _Part:
    blocks: list[Block] = [spr.headline(a), spr.what_the_range_omits(a), *spr.notices(a)]
    if years := stock.fitted_years(a):
        blocks.append(Chart(_("SPR by year"), charts.spr_by_year(years, *spr_levels(a))))
    figure = charts.lbspr_fit(stock.pooled_lbspr(a), a.lengths.unit)
    blocks += [Chart(spr.inputs(a), figure), spr.table(a), spr.package_note(a)]
    return blocks, Method(spr.method(), "Hordyk et al. 2016")


def _indicators(a: Assessment) -> _Part:
    lengths, lm50 = recent_lengths(a), a.life_history.lm50.value
    figure = charts.indicators(lengths, stock.pooled_indicators(a), lm50)
    blocks: list[Block] = [
        indicators.headline(a),
        *stock.status_doubts(a),
        Chart(indicators.key(a), figure),
        indicators.ices_table(a),
        indicators.froese_table(a),
    ]
    return blocks, Method(indicators.method(), "Froese 2004")


def _cohort(a: Assessment) -> _Part:
    result, unit = cohorts.cohort(a), a.lengths.unit
    blocks: list[Block] = [
        cohort.headline(a),
        *result.notices,
        Chart(cohort.inputs(a), charts.fishing_by_length(result, unit, rates(a))),
        Chart(cohort.scale_note(a), charts.fates(result, unit)),
        cohort.table(a),
    ]
    return blocks, Method(cohort.method(), "Jones 1984")


def _monthly(a: Assessment) -> _Part:
    shown = seasons.monthly_map(a)
    blocks: list[Block] = [
        seasons.map_headline(shown),
        *cohorts.monthly(a).notices,
        Chart(shown.title, charts.monthly_map(shown)),
        seasons.map_table(shown),
    ]
    if optional(lambda: cohorts.years_compared(a)):
        blocks += [seasons.anova_sentence(a), *stock.sample_size_doubts(a), seasons.anova_table(a)]
    return blocks, Method(seasons.monthly_method(), "Hernández Flores 1994")


def _recruitment(a: Assessment) -> _Part:
    pattern = stock.recruitment(a)
    blocks: list[Block] = [
        seasons.recruitment_headline(a),
        *pattern.notices,
        Chart(_("Recruitment pattern"), charts.recruitment(pattern)),
        seasons.recruitment_table(a),
    ]
    return blocks, Method(seasons.recruitment_method(), "Jiménez Badillo 1992")


def _thompson_bell(a: Assessment) -> _Part:
    result = cohorts.forecast(a)
    figure = charts.forecast(result, with_value=bool(a.settings.prices))
    blocks: list[Block] = [
        cohort.forecast_headline(a),
        cohort.forecast_caution(),
        *filter(None, [cohort.forecast_against_advice(a)]),
        *result.notices,
        Chart(cohort.scale_note(a), figure),
        *([cohort.forecast_trial(a)] if a.settings.effort_multiplier != 1 else []),
        cohort.forecast_table(a),
    ]
    return blocks, Method(cohort.forecast_method())


_PARTS: dict[str, tuple[str, Callable[[Assessment], _Part]]] = {
    "grades": (N_("Lengths from size grades"), _grades),
    "lbspr": (N_("Length-based SPR"), _lbspr),
    "indicators": (N_("Length indicators"), _indicators),
    "cohort": (N_("Cohort analysis"), _cohort),
    "monthly": (N_("Monthly maps"), _monthly),
    "recruitment": (N_("Recruitment pattern"), _recruitment),
    "thompson_bell": (N_("Thompson and Bell's forecast"), _thompson_bell),
}


def sections(a: Assessment) -> list[Section]:
    """One section for each analysis that was used. One that refuses says why."""
    used = set(a.settings.used)
    if optional(lambda: grades.converted(a)):
        used.add("grades")
    found = []
    for code, (title, build) in _PARTS.items():
        if code not in used:
            continue
        part = attempt(partial(build, a))
        if isinstance(part, FishcoreError):
            found.append(Section(_(title), [part.notice]))
        else:
            more = [graded.length_table(a)] if code == "grades" else []
            found.append(Section(_(title), part[0], [part[1]], more))
    return found
