"""The management options, compared with today."""

from fishcore.assessment import scenarios
from fishcore.assessment.model import Assessment
from fishcore.charts import scenarios as charts
from fishcore.locale import _
from fishcore.report.content import Block, Chart, Method, Section
from fishcore.summaries import scenario_tables as tables
from fishcore.summaries import scenarios as words


def sections(a: Assessment) -> list[Section]:
    unit, comparison = a.lengths.unit, scenarios.comparison(a)
    results = words.labelled(comparison, unit)
    answer = f"{words.headline(comparison, unit)} {words.long_term(comparison)}"
    blocks: list[Block] = [
        answer,
        *comparison.notices,
        tables.comparison_table(comparison, unit),
        *filter(None, [words.lingering_risk(a)]),
        " ".join([*words.definitions(a), words.how_to_read(), words.assumptions(a)]),
        Chart(
            _("Yield in each year, against going on as today."),
            charts.over_time(comparison, "yield", unit),
        ),
        Chart(
            _("Spawning potential ratio in each year."), charts.over_time(comparison, "spr", unit)
        ),
        Chart(
            words.trade_off_caption(), charts.trade_off(comparison, unit, scenarios.effort_cuts(a))
        ),
        tables.detail_table(a, results),
    ]
    if not comparison.suggested and scenarios.offered(a):
        blocks.append(tables.offered_table(a))
    method = Method(words.method(), "Beverton & Holt 1957")
    return [Section(_("Scenarios"), blocks, [method], [tables.yearly_table(a, results)])]
