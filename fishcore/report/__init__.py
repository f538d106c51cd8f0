"""One content model, written as HTML, PDF and a workbook."""

from fishcore.report.build import build_report
from fishcore.report.content import Report
from fishcore.report.html import to_html
from fishcore.report.pdf import to_pdf
from fishcore.report.workbook import to_workbook

__all__ = ["Report", "build_report", "to_html", "to_pdf", "to_workbook"]
