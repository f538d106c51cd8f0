"""The report's sections on gillnets and trawls."""

from collections.abc import Callable
from functools import partial

from fishcore.assessment import gear, gear_tables
from fishcore.assessment.model import Assessment
from fishcore.assessment.stage import attempt
from fishcore.charts import gear as charts
from fishcore.core.notices import FishcoreError
from fishcore.locale import _
from fishcore.report.content import Block, Chart, Method, Section
from fishcore.summaries import gear as words


def sections(a: Assessment) -> list[Section]:
    found = []
    if gear_tables.GILLNETS.kind in a.tables:
        methods = [Method(words.select_method(), words.SELECT_SOURCE)]
        if a.settings.gillnet_correction == "gulland":
            methods.append(Method(words.gulland_method(), words.GULLAND_SOURCE))
        methods.append(Method(words.correction_method(), words.GULLAND_SOURCE))
        found.append(Section(_("Gillnet selectivity"), _blocks(a, _select, _correction), methods))
    if gear_tables.CODEND.kind in a.tables:
        methods = [Method(words.codend_method(), "")]
        found.append(Section(_("Trawl selectivity"), _blocks(a, _codend), methods))
    return found


def _blocks(a: Assessment, *parts: Callable[[Assessment], list[Block]]) -> list[Block]:
    """Join the parts; one that refuses gives its reason, and no notice is said twice."""
    blocks: list[Block] = []
    for part in parts:
        result = attempt(partial(part, a))
        made: list[Block] = [result.notice] if isinstance(result, FishcoreError) else result
        blocks += [block for block in made if block not in blocks]
    return blocks


def _select(a: Assessment) -> list[Block]:
    return [
        words.select_headline(a),
        *gear.gillnet_notices(a),
        *gear.select_fit(a).notices,
        Chart(_("Retention of each mesh by length."), charts.select_chart(a)),
        words.select_table(a),
        *filter(None, [words.adopted_sentence(a)]),
    ]


def _correction(a: Assessment) -> list[Block]:
    return [
        words.correction_headline(a),
        *gear.correction(a).notices,
        Chart(_("Lengths as caught and as corrected."), charts.correction_chart(a)),
        *([words.modes_table(a)] if a.settings.gillnet_correction == "gulland" else []),
    ]


def _codend(a: Assessment) -> list[Block]:
    fit = gear.codend(a)
    return [
        words.codend_headline(a),
        *filter(None, [words.simulated_note(a)]),
        *gear_tables.codend_table(a).notices,
        *fit.notices,
        Chart(_("Share of each length kept in the codend."), charts.codend_chart(a)),
        *([words.codend_table(a)] if fit.identified else []),
    ]
