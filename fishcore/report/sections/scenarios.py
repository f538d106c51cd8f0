"""The management options, compared with today."""

from fishcore.assessment import scenarios
from fishcore.assessment.model import Assessment
from fishcore.charts import scenarios as charts
from fishcore.locale import _
from fishcore.report.content import Block, Bullets, Chart, Method, Section
from fishcore.summaries import scenarios as words


def sections(a: Assessment) -> list[Section]:
    unit, comparison = a.lengths.unit, scenarios.comparison(a)
    results = words.labelled(comparison, unit)
    title = _("Suggested options") if comparison.suggested else _("The options against today")
    answer = f"{words.headline(comparison, unit)} {words.long_term(comparison)}"
    blocks: list[Block] = [answer, *comparison.notices]
    if definitions := words.definitions(comparison, unit):
        blocks.append(Bullets(definitions))
    blocks += [
        words.comparison_table(title, results, comparison.target),
        f"{words.how_to_read()} {words.assumptions(a)}",
        Chart(
            _("Yield in each year, against going on as today."),
            charts.over_time(comparison, "yield", unit),
        ),
        Chart(
            _("Spawning potential ratio in each year."), charts.over_time(comparison, "spr", unit)
        ),
        Chart(words.trade_off_caption(), charts.trade_off(comparison, unit)),
        words.detail_table(a, results),
    ]
    if not comparison.suggested and scenarios.offered(a):
        blocks.append(words.offered_table(a))
    blocks.append(words.yearly_table(a, results))
    return [Section(_("Scenarios"), blocks, [Method(words.method(), "")])]
