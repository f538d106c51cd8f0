import io
import re
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from datetime import date, datetime
from html.parser import HTMLParser

import numpy as np
import openpyxl
import pandas as pd
import plotly.graph_objects as go
import pytest
from pypdf import PdfReader

from fishcore.charts import theme
from fishcore.core.notices import warning
from fishcore.report import to_html, to_pdf, to_workbook
from fishcore.report.content import Bullets, Chart, FrontPage, Report, Section
from fishcore.summaries.table import Table

TEXTS = ["=SUM(A1) *bold* $x^2$ {{ 1 }}", '_a & <script>x</script> #import "a"']


def chart(name="Yield"):
    traces = [theme.line([0, 1, 2], [0, 3, 4], theme.literal(name))]
    return Chart(name, theme.figure(traces, "F", "Grams"))


def report(*blocks, **front):
    page = FrontPage("overfished", "Overfished", "Fairly sure.", ["Fish less."], ["Few fish."])
    sections = [Section("Evidence", blocks)]
    return Report("Advice", "Charal", "fishcore 1.2 seed 7", "en", replace(page, **front), sections)


def pages(document):
    return [" ".join(page.extract_text().split()) for page in PdfReader(io.BytesIO(document)).pages]


class Page(HTMLParser):
    def __init__(self, document):
        super().__init__()
        self.tags, self.texts, self.addresses = set(), [], []
        self.feed(document.decode())

    def handle_starttag(self, tag, attrs):
        self.tags.add(tag)
        self.addresses += [value for name, value in attrs if name.endswith(("href", "src"))]

    def handle_data(self, data):
        self.texts.append(data)


@pytest.fixture(scope="module", params=TEXTS)
def text(request):
    return request.param


@pytest.fixture(scope="module")
def everywhere(text):
    table = Table(text, pd.DataFrame({text: [text]}))
    blocks = (text, Bullets([text]), table, chart(text))
    return replace(report(*blocks, recommendations=[text]), stock=text)


def test_text_stays_text_in_html(text, everywhere):
    page = Page(to_html(everywhere))
    assert "script" not in page.tags
    assert page.texts.count(text) == 9


def test_text_stays_text_in_the_pdf(text, everywhere):
    assert " ".join(pages(to_pdf(everywhere))).count(text) == 9


def test_text_stays_text_in_the_workbook(text, everywhere):
    book = openpyxl.load_workbook(io.BytesIO(to_workbook(everywhere)))
    cells = [cell for sheet in book for row in sheet.iter_rows() for cell in row]
    assert [cell.data_type for cell in cells if cell.value == text] == ["s"] * 5


def test_control_characters_and_long_names_break_nothing():
    name = "a\x00b\x0b" + "W" * 200
    odd = replace(report(chart(name), Table(name, pd.DataFrame({"x": [name]}))), stock=name)
    assert "Fish less." in pages(to_pdf(odd))[0]
    assert "svg" in Page(to_html(odd)).tags
    assert len(openpyxl.load_workbook(io.BytesIO(to_workbook(odd))).sheetnames) == 2


def test_the_html_fetches_nothing():
    heat = theme.figure([{"type": "heatmap", "z": np.eye(3)}], "x", "y")
    document = to_html(report(Chart("Heat", heat), chart=chart()))
    page = Page(document)
    assert {"svg", "image"} <= page.tags
    assert all(address.startswith(("#", "data:")) for address in page.addresses)
    assert not re.search(rb"https?://|@import", document)


@pytest.mark.parametrize("risks", [1, 6, 12])
def test_the_advice_fits_the_first_page(risks):
    sentence = "Reduzca el esfuerzo en una quinta parte para que queden más reproductores. " * 3
    front = {"recommendations": [sentence] * 3, "risks": [sentence] * risks}
    first, second = pages(to_pdf(report("Proof.", chart=chart("Last thing"), **front)))
    assert first.count("Reduzca") == 3 * (3 + risks)
    assert first.count("Last thing") == 2
    assert "fishcore 1.2 seed 7" in first
    assert "Proof." in second


def test_each_status_has_its_own_sign():
    statuses = ("healthy", "caution", "overfished", "unknown")
    assert len({pages(to_pdf(report(status=status)))[0] for status in statuses}) == 4


@pytest.mark.parametrize("shape", [(2000, 2), (3, 40)])
def test_a_large_table_is_left_to_the_workbook(shape):
    values = np.arange(np.prod(shape)).reshape(shape) + 1000.5
    large = report(Table("Large", pd.DataFrame(values)))
    assert "Also in the workbook: Large." in pages(to_pdf(large))[1]
    sheet = pd.read_excel(io.BytesIO(to_workbook(large)), sheet_name=1, header=2, engine="openpyxl")
    assert np.array_equal(sheet, values)


def test_the_workbook_keeps_types_and_digits():
    frame = pd.DataFrame(
        {"z": [1.23456789, np.nan, np.inf], "n": [3, 4, 5], "day": [date(1974, 1, 15)] * 3}
    )
    title = "Z/K: a title that is far too long for the name of a sheet [1]"
    book = openpyxl.load_workbook(io.BytesIO(to_workbook(report(*[Table(title, frame)] * 2))))
    assert len(book.sheetnames) == 3
    rows = list(book.worksheets[2].values)
    assert rows[0][0] == title
    assert rows[3] == (1.23456789, 3, datetime(1974, 1, 15))
    assert rows[4][0] is rows[5][0] is None


def test_a_report_keeps_its_language_wherever_it_is_written():
    spanish = replace(report(warning("needs_dates")), language="es")
    assert "Qué hacer" in pages(to_pdf(spanish))[0]
    assert "Advertencia." in Page(to_html(spanish)).texts
    assert openpyxl.load_workbook(io.BytesIO(to_workbook(spanish))).sheetnames == ["Resumen"]


def test_a_chart_that_cannot_be_redrawn_does_not_stop_the_report():
    surface = Chart("Surface", go.Figure(go.Surface(z=np.eye(2))))
    assert "only in the app: Surface" in pages(to_pdf(report(surface)))[1]


def test_visitors_at_once_each_get_their_own_report():
    names = [f"Stock{i}" for i in range(4)]
    with ThreadPoolExecutor(4) as pool:
        documents = list(pool.map(lambda name: to_pdf(report(chart=chart(name))), names))
    assert [set(re.findall(r"Stock\d", pages(each)[0])) for each in documents] == [
        {name} for name in names
    ]
