"""Yield per recruit."""

from fishcore.assessment.model import Assessment
from fishcore.charts import yields as charts
from fishcore.locale import _
from fishcore.report.content import Block, Chart, Method, Section
from fishcore.summaries import yields as words


def sections(a: Assessment) -> list[Section]:
    blocks: list[Block] = [words.headline(a), *words.remarks(a)]
    if a.settings.yield_model != "selectivity":
        blocks.append(_("This section assumes knife-edge capture; the advice does not."))
    isopleths = _("Yield per recruit in grams (grey lines), by F and length at first capture.")
    blocks += [
        Chart(_("Yield, biomass and spawners per recruit."), charts.yield_curves_chart(a)),
        Chart(isopleths, charts.isopleth_chart(a)),
        words.points_table(a),
    ]
    return [
        Section(
            _("Yield"),
            blocks,
            [Method(words.method(), "Beverton & Holt 1957; Jiménez Badillo 1992")],
        )
    ]
