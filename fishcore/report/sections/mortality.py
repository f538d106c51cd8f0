"""Mortality and selectivity."""

from fishcore.assessment import mortality
from fishcore.assessment.model import Assessment
from fishcore.assessment.stage import optional
from fishcore.charts import mortality as charts
from fishcore.locale import _
from fishcore.report.content import Block, Chart, Method, Section
from fishcore.report.references import CHARAL_STUDY, NATURAL_MORTALITY
from fishcore.summaries import mortality as words


def sections(a: Assessment) -> list[Section]:
    blocks: list[Block] = [words.total_headline(a), *a.mortality.notices]
    if optional(lambda: mortality.catch(a)):
        blocks.append(Chart(_("The length-converted catch curve."), charts.catch_curve_chart(a)))
    blocks += [words.z_table(a), words.natural_headline(a), words.m_table(a)]
    if optional(lambda: a.fishery):
        blocks += [
            words.selectivity_headline(a),
            Chart(_("Selection and maturity by length."), charts.selectivity_chart(a)),
            words.survival_headline(a),
            Chart(_("What becomes of a cohort."), charts.survival_chart(a)),
        ]
    methods = [
        Method(words.total_method(), CHARAL_STUDY),
        Method(words.natural_method(), NATURAL_MORTALITY),
        Method(words.selectivity_method(), CHARAL_STUDY),
    ]
    return [Section(_("Mortality and selectivity"), blocks, methods)]
