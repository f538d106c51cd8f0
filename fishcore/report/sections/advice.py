"""The first page."""

from fishcore.assessment.model import Assessment
from fishcore.assessment.stage import optional
from fishcore.charts.advice import status_chart
from fishcore.locale import _
from fishcore.report.content import Chart, FrontPage
from fishcore.summaries import advice as words
from fishcore.summaries.production import lead_caption


def front_page(a: Assessment) -> FrontPage:
    advice, figure, confidence = a.advice, status_chart(a), words.confidence(a)
    if advice.basis == "catch_effort":
        caption = lead_caption(a)
    else:
        caption = _("Spawning today, against the limit and the target.")
        if second_opinion := optional(lambda: words.catch_effort_status(a)):
            confidence += f" {second_opinion}"
    return FrontPage(
        advice.status,
        words.headline(a),
        confidence,
        [each.message for each in advice.recommendations],
        words.risks(a),
        Chart(caption, figure) if figure else None,
    )
