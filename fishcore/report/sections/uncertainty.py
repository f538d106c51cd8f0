"""The options, the checklist and how sure the status is."""

from fishcore.assessment.model import Assessment
from fishcore.charts.advice import influence_chart
from fishcore.locale import _
from fishcore.report.content import Block, Chart, Method, Section
from fishcore.summaries import advice as words


def sections(a: Assessment) -> list[Section]:
    if a.advice.basis != "lengths":
        return []
    blocks: list[Block] = [words.checklist_table(a)]
    if a.advice.status != "unknown":
        caption = _("The 95% range of spawning when each input alone is uncertain.")
        blocks = [
            words.options_table(a),
            words.options_remark(),
            words.influence_headline(a),
            Chart(caption, influence_chart(a)),
            words.ranges_table(a),
            *blocks,
        ]
    return [Section(_("The advice, and how sure it is"), blocks, [Method(words.method())])]
