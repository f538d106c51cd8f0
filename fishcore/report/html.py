"""The report as one HTML file that fetches nothing and runs no script."""

import re
from functools import cache
from typing import TYPE_CHECKING

from fishcore.report.content import Report
from fishcore.report.document import TEMPLATES, Node, document

if TYPE_CHECKING:
    from jinja2 import Template

_MOST_CELLS = 3000


def to_html(report: Report) -> bytes:
    return _template().render(document(report, _fits)).encode("utf-8", "replace")


def _fits(table: Node) -> bool:
    return len(table["rows"]) * len(table["header"]) <= _MOST_CELLS


def _inline(svg: str) -> str:
    """HTML needs no namespaces, and mail filters take their addresses for links."""
    return re.sub(r' xmlns(:xlink)?="[^"]*"', "", svg, count=2)


@cache
def _template() -> "Template":
    from jinja2 import Environment, FileSystemLoader, StrictUndefined

    environment = Environment(
        loader=FileSystemLoader(TEMPLATES),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters["inline"] = _inline
    return environment.get_template("report.html")
