"""Weight, reproduction and age: a section for each table that the assessment holds."""

from fishcore.assessment.biology.ageing import age_source
from fishcore.assessment.biology.inputs import CATCH_RATE_AT_AGE, FISH, SCALES
from fishcore.assessment.biology.reproduction import EGG_EXAMPLE
from fishcore.assessment.model import Assessment
from fishcore.charts import ageing as age_charts
from fishcore.charts import biology as charts
from fishcore.locale import _
from fishcore.report.content import Section
from fishcore.report.sections.findings import Part, section
from fishcore.summaries.biology import ageing, reproduction, weight
from fishcore.summaries.examples import example_note


def sections(a: Assessment) -> list[Section]:
    growth = Part(
        ageing.growth, age_charts.age_growth_chart, _("Lengths at age"), ageing.growth_method()
    )
    z = Part(
        ageing.mortality,
        age_charts.catch_rate_chart,
        _("Catch rates at age"),
        ageing.mortality_method(),
    )
    subjects = [
        (FISH, _("Weight and reproduction"), _single_fish()),
        (SCALES, _("Scale readings"), _scales()),
        (age_source(a), _("Growth from ages"), [growth]),
        (CATCH_RATE_AT_AGE, _("Mortality from ages"), [z]),
    ]
    found = [
        each
        for spec, title, parts in subjects
        if spec.kind in a.tables
        for each in section(a, title, example_note(a, spec), parts)
    ]
    if any(a.settings.is_set(key) for key in EGG_EXAMPLE):
        caption, method = _("Packing of eggs in a cylinder"), reproduction.egg_count_method()
        eggs = Part(reproduction.egg_count, charts.packing_chart, caption, method)
        found += section(a, _("Egg count"), None, [eggs])
    return found


def _single_fish() -> list[Part]:
    return [
        Part(
            weight.length_weight,
            charts.weight_chart,
            _("Weight against length"),
            weight.weight_method(),
            2,
        ),
        Part(
            weight.conversion,
            charts.conversion_chart,
            _("One length against the other"),
            weight.conversion_method(),
        ),
        Part(
            reproduction.maturity,
            charts.maturity_chart,
            _("Mature fish by length class"),
            reproduction.maturity_method(),
        ),
        Part(
            reproduction.sex_ratio,
            charts.sex_ratio_chart,
            _("Females by length class"),
            reproduction.sex_ratio_method(),
            0,
        ),
        Part(
            reproduction.fecundity,
            charts.fecundity_chart,
            _("Eggs against size"),
            reproduction.fecundity_method(),
        ),
    ]


def _scales() -> list[Part]:
    return [
        Part(ageing.marks, age_charts.marks_chart, _("Modes of the marks"), ageing.marks_method()),
        Part(
            ageing.back_calculation,
            age_charts.body_scale_chart,
            _("Back-calculation"),
            ageing.back_calculation_method(),
        ),
        Part(
            ageing.marginal_increment,
            age_charts.marginal_increment_chart,
            _("Marginal increment"),
            ageing.marginal_increment_method(),
            0,
        ),
    ]
