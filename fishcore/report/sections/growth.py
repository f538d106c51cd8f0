"""The report's section on growth."""

from fishcore.assessment import growth_scores
from fishcore.assessment.growth_comparison import growth_comparison
from fishcore.assessment.model import Assessment
from fishcore.assessment.stage import attempt, optional
from fishcore.charts import growth as charts
from fishcore.charts.growth_scores import comparison_chart, profile_chart, surface_chart
from fishcore.core.notices import FishcoreError
from fishcore.growth.likelihood import LikelihoodFit
from fishcore.growth.scores import SCORERS
from fishcore.locale import _, method_name
from fishcore.report.content import Block, Bullets, Chart, Method, Section
from fishcore.summaries import growth as words
from fishcore.summaries import growth_methods
from fishcore.summaries.words import rates

_LATEST_SAMPLES = 12


def sections(a: Assessment) -> list[Section]:
    growth = optional(lambda: a.growth)
    found = [_curve(a)] if a.data or growth else []
    if "growth_scores" in a.settings.used:
        found += filter(None, [optional(lambda: _scores(a))])
    if "growth_comparison" in a.settings.used and growth_comparison(a).candidates:
        found.append(_comparison(a))
    return found


def _methods(*entries: tuple[str, str]) -> list[Method]:
    return [Method(*entry) for entry in entries]


def _curve(a: Assessment) -> Section:
    growth = attempt(lambda: a.growth)
    if isinstance(growth, FishcoreError):
        return Section(_("Growth"), [growth.notice])
    unit, lengths = words.length_unit(a), optional(lambda: a.lengths)
    blocks: list[Block] = [f"{words.headline(a)} {words.verdict(growth)}", *growth.notices]
    if shape := growth_scores.shape_notice(a):
        blocks.append(shape.message)
    blocks.append(words.parameter_table(a))
    if isinstance(growth.fit, LikelihoodFit):
        blocks.append(words.model_table(growth.fit))
    more = []
    if lengths is not None and lengths.dates:
        expected = growth_scores.fitted_frequencies(a)
        more.append(words.fitted_table(lengths, expected))
        latest = range(lengths.n_samples)[-_LATEST_SAMPLES:]
        fitted = charts.fitted_chart(lengths, expected, latest)
        cohorts = charts.cohort_chart(lengths, growth.curve, fit=growth.fit)
        blocks += [
            Chart(_("The cohorts over the samples"), cohorts),
            Chart(_("Observed against fitted, in the latest samples"), fitted),
        ]
    blocks.append(Chart(_("Length at age"), charts.age_chart(growth, unit)))
    if growth.draws is not None:
        cloud = charts.cloud_chart(growth.curve, growth.draws, unit, rates(a))
        blocks.append(Chart(_("The pairs of Linf and K that the data allow"), cloud))
    used = growth_methods.fitting_methods(growth.fit.method) if growth.fit else []
    return Section(_("Growth"), blocks, _methods(growth_methods.curve_method(), *used), more)


def _scores(a: Assessment) -> Section:
    profiles, curve = growth_scores.score_profiles(a), optional(lambda: a.growth.curve)
    surface = surface_chart(growth_scores.growth_surface(a), curve, a.lengths.unit, rates(a))
    name = method_name(growth_scores.surface_method(a))
    blocks: list[Block] = [
        words.profile_headline(a, profiles, growth_scores.profile_linf(a)),
        Chart(_("Each score against K"), profile_chart(profiles, curve, rates(a))),
        words.profile_table(a, profiles),
        Chart(_("{method} against Linf and K", method=name), surface),
    ]
    return Section(_("Growth scores"), blocks, _methods(*growth_methods.fitting_methods(*SCORERS)))


def _comparison(a: Assessment) -> Section:
    comparison, curve = growth_comparison(a), optional(lambda: a.growth.curve)
    blocks: list[Block] = [words.comparison_headline(a, comparison)]
    blocks.append(words.comparison_table(a, comparison))
    if any(each.curve for each in comparison.candidates):
        chart = comparison_chart(comparison.candidates, curve, words.length_unit(a), rates(a))
        blocks.append(Chart(_("K against Linf, by method and study"), chart))
    if reasons := words.comparison_reasons(comparison):
        blocks.append(Bullets(reasons))
    used = growth_methods.fitting_methods(*(e.source for e in comparison.candidates if e.fit))
    methods = _methods(growth_methods.comparison_method(), *used)
    return Section(_("Growth methods compared"), blocks, methods)
