"""The report's sections on modes and modal progression."""

from collections.abc import Callable

from fishcore.assessment import modes, progression
from fishcore.assessment.model import Assessment
from fishcore.assessment.stage import attempt, optional
from fishcore.charts.modes import cassie_chart, density_chart, groups_chart, samples_chart
from fishcore.charts.progression import cohorts_chart, growth_plot
from fishcore.core.notices import FishcoreError
from fishcore.locale import _, method_name
from fishcore.report.content import Block, Chart, Method, Section
from fishcore.summaries import modes as words
from fishcore.summaries import progression as cohort_words
from fishcore.summaries.words import rates


def sections(a: Assessment) -> list[Section]:
    used = set(a.settings.used)
    adopted = a.settings.growth_method in progression.METHODS
    if adopted or progression.PROGRESSION_TABLE.kind in a.tables:
        used.add("modal_progression")
    parts: dict[str, tuple[str, Callable[[Assessment, str], Section]]] = {
        "kernel_density": (_("Modes"), _density),
        "bhattacharya": (_("Groups by Bhattacharya's method"), _bhattacharya),
        "mixture": (_("Groups by a normal mixture"), _mixture),
        "modal_progression": (_("Modal progression"), _progression),
    }
    found = []
    for code, (title, build) in parts.items():
        if code in used:
            try:
                found.append(build(a, title))
            except FishcoreError as error:
                found.append(Section(title, [error.notice]))
    return found


def _density(a: Assessment, title: str) -> Section:
    unit, density = a.lengths.unit, modes.density(a)
    blocks: list[Block] = [
        f"{words.bandwidth_sentence(a)} {words.density_sentence(density, unit)}",
        Chart(words.sample_sentence(a), density_chart(modes.histogram(a), density, unit)),
        *modes.sample_notices(a),
    ]
    methods = [Method(words.density_method(), "Galindo Cortes 2005; Sheather & Jones 1991")]
    if test := optional(lambda: modes.silverman(a)):
        blocks += [words.silverman_sentence(test, unit), words.silverman_table(test, unit)]
        blocks += test.notices
        methods.append(Method(words.silverman_method(), "Silverman 1981; Hall & York 2001"))
    if len(modes.sample_keys(a)) > 1:
        chart = samples_chart(words.named_densities(a), unit)
        blocks += [Chart(words.samples_sentence(a), chart), words.modes_table(a)]
    smoothed = optional(lambda: words.smoothed_table(a))
    return Section(title, blocks, methods, [smoothed] if smoothed else [])


def _bhattacharya(a: Assessment, title: str) -> Section:
    unit, result = a.lengths.unit, modes.bhattacharya(a)
    groups, sample = result.components, result.sample
    blocks: list[Block] = [words.groups_sentence(groups, unit), *result.notices]
    if groups:
        blocks += [
            Chart(words.sample_sentence(a), groups_chart(sample, groups, unit)),
            words.groups_table(method_name("bhattacharya"), groups, sample.n, unit),
        ]
    return Section(title, blocks, [Method(words.bhattacharya_method(), "Bhattacharya 1967")])


def _mixture(a: Assessment, title: str) -> Section:
    unit, fit = a.lengths.unit, modes.mixture(a)
    blocks: list[Block] = [
        f"{words.groups_sentence(fit.components, unit)} {words.mixture_fit_sentence(fit)}",
        *fit.notices,
        Chart(words.sample_sentence(a), groups_chart(fit.sample, fit.components, unit)),
        words.groups_table(method_name("mixture"), fit.components, fit.sample.n, unit),
        Chart(words.cassie_sentence(), cassie_chart(fit, unit)),
    ]
    return Section(title, blocks, [Method(words.mixture_method(), "Hasselblad 1966; Cassie 1954")])


def _progression(a: Assessment, title: str) -> Section:
    linked, s = progression.modal_progression(a), a.settings
    method = s.growth_method if s.growth_method in progression.METHODS else s.progression_method
    result = attempt(lambda: progression.progression_fit(a, method))
    blocks: list[Block] = []
    if linked.modes:
        blocks.append(Chart(cohort_words.links_sentence(linked), cohorts_chart(linked)))
    if isinstance(result, FishcoreError):
        blocks.append(result.notice)
    else:
        blocks.insert(0, cohort_words.progression_sentence(result.fit, linked.unit, rates(a)))
        blocks += result.fit.notices
        blocks.append(Chart(method_name(method), growth_plot(result, linked.unit, rates(a))))
    if fits := progression.progression_fits(a):
        blocks.append(cohort_words.fits_table(fits, linked.unit, rates(a)))
    sources = "Gulland & Holt 1959; Jiménez Badillo 1992"
    more = [cohort_words.cohorts_table(linked)] if linked.modes else []
    return Section(title, blocks, [Method(cohort_words.progression_method(), sources)], more)
