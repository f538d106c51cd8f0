"""Advice."""

from fishcore.locale import _
from fishcore.ui import advice, needs, page

a = page.start()
if not a.data and "catch_effort" in a.tables:
    advice.status(a)
else:
    needs.lengths(a)
    page.show_view(
        "advice",
        a,
        {
            "advice": (_("Recommendations"), advice.recommendations),
            "certainty": (_("How sure is it?"), advice.certainty),
            "assumptions": (_("Assumptions"), advice.assumptions),
        },
    )
