"""Words and tables that several of the biology tools share."""

from collections.abc import Iterable, Mapping

import pandas as pd

from fishcore.assessment.biology import inputs
from fishcore.assessment.model import Assessment
from fishcore.biology.relation import Relation
from fishcore.core.estimate import Interval
from fishcore.io.tables import TableSpec
from fishcore.locale import _, number
from fishcore.summaries.table import Table
from fishcore.summaries.words import interval_text

SIGNIFICANT = 0.05
GUERRERO = (
    "Guerrero, C. A. (1989). Demografía y dinámica de la población de la perca de boca grande "
    "Percichthys colhuapiensis del embalse Ezequiel Ramos Mexía. Tesis doctoral, Universidad de "
    "Buenos Aires."
)


def example_note(a: Assessment, spec: TableSpec) -> str | None:
    """Say whose fish these are, where they are the shipped ones."""
    if not inputs.is_example(a, spec):
        return None
    if str(spec.sample).startswith("simulated"):
        return _(
            "Example: simulated perch, not real fish, built on the relations in Guerrero (1989)."
        )
    return _("Example: the perch of the Ramos Mexía reservoir, Argentina (Guerrero 1989).")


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
        (name, f.n, f.a, interval_text(f.a_interval), f.b, interval_text(f.b_interval), f.r2)
        for name, f in fits.items()
    ]
    ranges = [_("95% range of {name}", name=name) for name in "ab"]
    columns = [first, _("Fish"), "a", ranges[0], "b", ranges[1], "r²"]
    return Table(title, pd.DataFrame(rows, columns=columns))


def values_table(title: str, rows: Iterable[tuple[str, float, Interval | None]]) -> Table:
    cells = [(name, value, interval_text(interval)) for name, value, interval in rows]
    return Table(title, pd.DataFrame(cells, columns=[_("Quantity"), _("Value"), _("95% range")]))
