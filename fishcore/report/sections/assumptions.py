"""Each value's origin."""

from fishcore.assessment.model import Assessment
from fishcore.locale import _
from fishcore.report.content import Section
from fishcore.summaries.assumptions import values_table


def sections(a: Assessment) -> list[Section]:
    return [Section(_("Assumptions"), [values_table(a)])]
