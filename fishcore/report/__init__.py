"""One content model, written as HTML, PDF and a workbook."""
