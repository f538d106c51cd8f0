import re
from contextlib import suppress
from datetime import date
from typing import get_args

import numpy as np
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from fishcore.core.notices import FishcoreError
from fishcore.io.choices import Layout, Role
from fishcore.io.tables import Column, TableSpec, read_table
from tests.io.forms import as_ods, as_text, as_xls, as_xlsx, read, source

seeded = settings(
    max_examples=60,
    derandomize=True,
    deadline=None,
    database=None,
    suppress_health_check=list(HealthCheck),
)
HEADERS = [
    ("Date", "Length (cm)", "Count"),
    ("Fecha", "Talla (cm)", "Número"),
    ("Data", "Comprimento (cm)", "Frequência"),
    ("Date", "Longueur (cm)", "Effectif"),
    ("Tanggal", "Panjang (cm)", "Jumlah"),
]
DATE_FORMS = ["%Y-%m-%d", "%d/%m/%Y", "%m/%d/%Y", "X%Y.%m.%d", "%d-%b-%y", "%Y%m%d", "%d.%m.%Y"]


@st.composite
def writers(draw):
    workbook = draw(st.sampled_from([None, None, None, as_xlsx, as_xls, as_ods]))
    options = {
        "separator": draw(st.sampled_from(",;\t|")),
        "mark": draw(st.sampled_from(".,")),
        "encoding": draw(
            st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp1252", "cp850"])
        ),
        "newline": draw(st.sampled_from(["\n", "\r\n", "\r"])),
    }
    above = draw(st.sampled_from([[], [["Estación de pesca"]], [["Survey"], ["Boat:", "Ana"], []]]))
    below = draw(st.sampled_from([[], [[], ["Source: field sheets"]]]))
    write = workbook or (lambda rows: as_text(rows, **options))
    return lambda rows: write([*above, *rows, *below])


@st.composite
def days(draw):
    months = sorted(draw(st.sets(st.integers(0, 40), min_size=2, max_size=6)))
    day, form = draw(st.integers(13, 28)), draw(st.sampled_from(DATE_FORMS))
    dates = tuple(date(2018 + month // 12, month % 12 + 1, day) for month in months)
    return dates, [each.strftime(form) for each in dates]


@seeded
@given(
    st.data(),
    days(),
    writers(),
    st.sampled_from(HEADERS),
    st.sampled_from(["long", "down", "across"]),
)
def test_any_table_of_classes_reads_back_the_same(data, dated, write, headers, layout):
    (dates, written), (day, length, count) = dated, headers
    width, first = data.draw(st.sampled_from([0.5, 1.0, 2.0, 5.0])), data.draw(st.integers(2, 20))
    edges = width * (first + np.arange(data.draw(st.integers(5, 25))))
    rng = np.random.default_rng(data.draw(st.integers(0, 999)))
    counts = rng.integers(0, 40, (len(edges) - 1, len(dates))) * (
        rng.random((len(edges) - 1, len(dates))) < 0.7
    )
    counts[0] += 1
    labels = ((edges[:-1] + edges[1:]) / 2).tolist()
    if data.draw(st.booleans()):
        labels = [f"{low:g}-{low + width:g}" for low in edges[:-1]]
    zero = data.draw(st.sampled_from([0, "", "-", "NA"]))
    cells = [[n or zero for n in row] for row in counts.tolist()]
    if layout == "long":
        rows = [[day, length, count]]
        rows += [
            [d, x, row[j]]
            for j, d in enumerate(written)
            for x, row in zip(labels, cells, strict=True)
        ]
    elif layout == "down":
        rows = [[length, *written], *([x, *row] for x, row in zip(labels, cells, strict=True))]
    else:
        rows = [[day, *labels], *([d, *(row[j] for row in cells)] for j, d in enumerate(written))]
    if layout != "long" and data.draw(st.booleans()):
        rows = [
            [*rows[0], "Total"],
            *([*row, 77] for row in rows[1:]),
            ["Total", *[99] * len(rows[0])],
        ]
    lengths = read(write(rows)).lengths
    assert lengths.edges.tolist() == edges.tolist()
    assert lengths.counts.tolist() == counts.tolist()
    assert lengths.dates == dates


@seeded
@given(st.data(), days(), writers(), st.sampled_from(HEADERS), st.booleans())
def test_any_list_of_fish_reads_back_the_same(data, dated, write, headers, in_columns):
    dates, written = dated
    sample = st.lists(st.integers(50, 900).map(lambda x: x / 10), min_size=2, max_size=12)
    fish = [data.draw(sample) for _ in dates]
    if in_columns:
        depth = range(max(map(len, fish)))
        rows = [written, *([each[i] if i < len(each) else "" for each in fish] for i in depth)]
    else:
        rows = [headers[:2], *([d, x] for d, each in zip(written, fish, strict=True) for x in each)]
    lengths = read(write(rows)).lengths
    assert [each.tolist() for each in lengths.raw] == fish
    assert lengths.dates == dates


WORDS = re.split(
    " ",
    "length date n year month species sex Total from to cm Jan Feb NA - x 0 1 2 3 4 -1 Inf 12.5 "
    '12,5 1.234 1e17 1e-9 2020 2021 44211 10-12 12-14 54+ <10 1/6/2021 2021-01-15   " ٣ ²',
)
WORKBOOK = as_xlsx([["length"], [12], [13]])
ANYTHING = st.one_of(
    st.binary(max_size=200),
    st.text(max_size=80).map(str.encode),
    st.tuples(st.integers(0, len(WORKBOOK)), st.binary(min_size=1, max_size=4)).map(
        lambda cut: WORKBOOK[: cut[0]] + cut[1] + WORKBOOK[cut[0] + len(cut[1]) :]
    ),
)
JUMBLES = st.lists(st.lists(st.sampled_from(WORDS), min_size=1, max_size=5), min_size=1, max_size=8)
SPEC = TableSpec(
    "any",
    "Any",
    (Column("length", "Length", "length"), Column("date", "Date", "date", required=False)),
    rest=Column("mesh", "Mesh", required=False),
)


def gives_a_table_or_a_sentence(content, **choices):
    try:
        result = read(content, **choices)
        assert result.lengths.total > 0
        assert all(notice.message for notice in result.notices)
    except FishcoreError as error:
        assert str(error)
    with suppress(FishcoreError):
        assert len(read_table(source(content), SPEC).frame)


@seeded
@given(ANYTHING)
def test_any_bytes_give_a_table_or_a_clear_error(content):
    gives_a_table_or_a_sentence(content)


@settings(seeded, max_examples=3 * seeded.max_examples)
@given(
    JUMBLES,
    st.sampled_from([None, None, None, *get_args(Layout)]),
    st.dictionaries(st.sampled_from("123"), st.sampled_from(get_args(Role)), max_size=2),
)
def test_any_jumble_and_any_choice_give_a_table_or_a_clear_error(rows, layout, roles):
    content = "\n".join(";".join(row) for row in rows).encode()
    gives_a_table_or_a_sentence(content, layout=layout, column_roles=roles)
