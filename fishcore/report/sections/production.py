"""The report's section on catch and effort."""

from fishcore.assessment import production
from fishcore.assessment.model import Assessment
from fishcore.assessment.stage import optional
from fishcore.charts import production as charts
from fishcore.locale import _
from fishcore.report.content import Block, Bullets, Chart, Method, Section
from fishcore.summaries import production as words


def sections(a: Assessment) -> list[Section]:
    if production.CATCH_EFFORT.kind not in a.tables:
        return []
    advice = production.production_advice(a)
    blocks: list[Block] = [
        words.headline(a),
        *filter(None, [words.sample_note(a)]),
        Bullets([reason.message for reason in advice.reasons]),
        Bullets([each.message for each in advice.recommendations], numbered=True),
        *advice.notices,
    ]
    methods = [Method(words.advice_method(), "")]
    if optional(lambda: production.dynamic_fit(a)):
        blocks += _dynamic(a)
        methods.append(Method(words.dynamic_method(), words.DYNAMIC_SOURCE))
    if production.equilibrium_fits(a):
        blocks += [
            words.equilibrium_headline(a),
            *(each for each in production.equilibrium_notices(a) if each not in advice.notices),
            Chart(words.caption("equilibrium"), charts.yield_chart(a)),
            words.equilibrium_table(a),
        ]
        methods.append(Method(words.equilibrium_method(), words.EQUILIBRIUM_SOURCE))
    return [Section(_("Catch and effort"), [*blocks, words.series_table(a)], methods)]


def _dynamic(a: Assessment) -> list[Block]:
    fit = production.dynamic_fit(a)
    blocks: list[Block] = [
        words.dynamic_headline(a),
        Chart(words.caption("trend"), charts.cpue_chart(a)),
        words.checklist_table(a),
    ]
    if not fit.identified:
        return blocks
    blocks += [words.dynamic_table(a), Chart(words.caption("dynamic"), charts.kobe_chart(fit))]
    if future := optional(lambda: production.projection(a)):
        caption = f"{words.projection_headline(a)} {words.collapse_sentence(a)}"
        blocks.append(Chart(caption, charts.projection_chart(fit, future)))
    return blocks
