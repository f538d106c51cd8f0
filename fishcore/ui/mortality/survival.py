"""Survival, and what fish die of."""

from fishcore.assessment.checks import failures
from fishcore.assessment.model import Assessment
from fishcore.assessment.stage import optional
from fishcore.charts.mortality import survival_chart
from fishcore.locale import _
from fishcore.summaries import mortality as words
from fishcore.ui import inputs, page, show


def view(a: Assessment) -> None:
    with show.guard():
        show.headline(words.survival_headline(a))
        show.notices(failures(a))
    ready = optional(lambda: a.fishery)
    left, right = page.chart_and_controls()
    with right:
        inputs.m(a)
    if ready:
        with left:
            show.chart(survival_chart(a), "survival")
        show.table(words.fates_table(a), "fates")
    show.about(
        _(
            "A cohort is followed from the length at which the gear catches a quarter of the fish. "
            "In each step exp(−Z t) survive, and F/Z of those that die are caught, with F "
            "following the selection curve."
        )
    )
