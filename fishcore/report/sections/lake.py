"""The lake's yield, the stock's production and the population model."""

from fishcore.assessment.lake import WEIGHT_AT_AGE, water_is_example
from fishcore.assessment.model import Assessment
from fishcore.charts import lake as charts
from fishcore.locale import _
from fishcore.report.content import Section
from fishcore.report.sections.findings import Part, section
from fishcore.summaries import lake, population
from fishcore.summaries.examples import example_note


def sections(a: Assessment) -> list[Section]:
    found = []
    if not water_is_example(a):
        part = Part(
            lake.lake_yield,
            charts.lake_yield_chart,
            _("Yield by each model"),
            lake.lake_yield_method(),
            2,
        )
        found += section(a, _("Lake yield"), None, [part])
    if WEIGHT_AT_AGE.kind not in a.tables:
        return found
    note, method = example_note(a, WEIGHT_AT_AGE), population.model_method()
    part = Part(
        lake.production,
        charts.production_chart,
        _("Production by age"),
        lake.production_method(),
        2,
    )
    found += section(a, _("Production"), note, [part])
    if "population_model" in a.settings.used:
        parts = [
            Part(population.feeding, charts.feeding_chart, _("Weights at age"), method),
            Part(population.effort, charts.effort_chart, _("Yield and effort"), method),
            Part(population.trajectory, charts.trajectory_chart, _("Year by year"), method),
            Part(population.sensitivity, charts.sensitivity_chart, _("Sensitivity"), method, 0),
        ]
        found += section(a, _("Population model"), note, parts)
    return found
