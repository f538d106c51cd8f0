"""Words and tables that several of the biology tools share."""

from collections.abc import Iterable, Mapping

import pandas as pd

from fishcore.biology.relation import Relation
from fishcore.core.estimate import Interval
from fishcore.locale import _, number
from fishcore.summaries.table import Table
from fishcore.summaries.words import interval_text

SIGNIFICANT = 0.05


def sex_names() -> dict[str, str]:
    return {"female": _("Females"), "male": _("Males"), "both": _("Both sexes")}


def p_text(p: float) -> str:
    return "p < 0.001" if p < 0.001 else f"p = {number(p, 2)}"


def formula(fit: Relation, x: str) -> str:
    """The right-hand side of a relation."""
    if fit.power:
        return f"{number(fit.a)} × {x}^{number(fit.b, 4)}"
    return f"{number(fit.a)} + {number(fit.b)} × {x}".replace("+ -", "− ")


def relations_table(title: str, first: str, fits: Mapping[str, Relation]) -> Table:
    rows = [
        (name, quantity, value, interval_text(interval))
        for name, fit in fits.items()
        for quantity, value, interval in (
            ("a", fit.a, fit.a_interval),
            ("b", fit.b, fit.b_interval),
            ("r²", fit.r2, None),
            (_("Fish"), fit.n, None),
        )
    ]
    columns = [first, _("Quantity"), _("Value"), _("95% range")]
    frame = pd.DataFrame(rows, columns=columns, dtype=object)
    return Table(title, frame if len(fits) > 1 else frame.drop(columns=first))


def values_table(title: str, rows: Iterable[tuple[str, float, Interval | None]]) -> Table:
    cells = [(name, value, interval_text(interval)) for name, value, interval in rows]
    return Table(title, pd.DataFrame(cells, columns=[_("Quantity"), _("Value"), _("95% range")]))
