"""Saving a report in its three formats."""

from os import PathLike
from pathlib import Path

from fishcore.assessment.model import Assessment
from fishcore.report.build import build_report
from fishcore.report.html import to_html
from fishcore.report.pdf import to_pdf
from fishcore.report.workbook import to_workbook


def write_reports(a: Assessment, stem: str | PathLike[str]) -> list[Path]:
    """Write `stem`.pdf, .html and .xlsx in the current language, and give their paths."""
    report, paths = build_report(a), []
    Path(stem).parent.mkdir(parents=True, exist_ok=True)
    for suffix, write in ((".pdf", to_pdf), (".html", to_html), (".xlsx", to_workbook)):
        paths.append(Path(f"{stem}{suffix}"))
        paths[-1].write_bytes(write(report))
    return paths
