from datetime import date

import numpy as np
import pytest

from fishcore.core.notices import FishcoreError
from fishcore.io.lengths import read_lengths
from fishcore.io.paths import DATA_FOLDER
from fishcore.io.sheets.dates import read_dates
from tests.io.forms import as_text, codes, left_out, read, source


def refusal(call, *args, **options):
    with pytest.raises(FishcoreError) as caught:
        call(*args, **options)
    return caught.value


@pytest.mark.parametrize(
    ("words", "order", "first"),
    [
        ("1/6/2021 13/6/2021", "dmy", date(2021, 6, 1)),
        ("1/6/2021 1/13/2021", "mdy", date(2021, 1, 6)),
        ("X2016-09-08 X2016-31-01", "ydm", date(2016, 8, 9)),
        ("2016-01-02 2016-01-03 2016-01-04 2016-01-05", "ymd", date(2016, 1, 2)),
        ("21-01-05 21-02-17 21-03-28", "ymd", date(2021, 1, 5)),
        ("05.01.98 17.02.98", "dmy", date(1998, 1, 5)),
        ("3/3/2021", "dmy", date(2021, 3, 3)),
    ],
)
def test_one_order_is_chosen_for_all_the_dates(words, order, first):
    dates = read_dates(words.split())
    assert (dates.order, dates.days[0], dates.notices) == (order, first, ())


@pytest.mark.parametrize(
    ("words", "order", "other"),
    [
        ("1/6/2021 1/7/2021 1/8/2021", "dmy", "mdy"),
        ("6/1/2021 7/1/2021 8/1/2021", "mdy", "dmy"),
        ("10/2/2021 3/4/2021 5/7/2021 2/11/2021", "dmy", "mdy"),
    ],
)
def test_where_two_orders_parse_the_evidence_decides_and_the_other_is_offered(words, order, other):
    dates = read_dates(words.split())
    assert (dates.order, dates.other) == (order, other)
    assert f"date_order={other}" in dates.notices[0].command_message


def test_without_evidence_the_order_is_asked_for():
    text = "date,length / 3/4/2021,12 / 5/6/2021,14"
    assert "--set date_order=" in refusal(read, text).notice.command_message
    assert "--set" not in str(refusal(read, text))
    assert read(text, date_order="mdy").lengths.dates == (date(2021, 3, 4), date(2021, 5, 6))


def test_dates_that_contradict_the_order_are_refused():
    assert refusal(read_dates, ["13/4/2021", "15/6/2021"], "mdy").code == "date_order_wrong"
    assert (
        refusal(read_dates, ["13/4/2021", "14/4/2021", "4/15/2021", "4/16/2021"]).code
        == "dates_mixed"
    )


def catch(unit, step=0.1, n=2000):
    lengths = np.round(np.random.default_rng(1).gamma(12, 2.2, n) / step) * step
    scale = {"cm": 1, "mm": 10}[unit]
    return as_text([[f"length_{unit}"], *([round(x * scale, 4)] for x in lengths.tolist())])


@pytest.mark.parametrize("step", [0.01, 0.1, 0.5, 1])
def test_the_same_fish_in_mm_and_cm_fall_in_the_same_classes(step):
    cm, mm = read(catch("cm", step)).lengths, read(catch("mm", step)).lengths
    assert mm.edges == pytest.approx(10 * cm.edges)
    assert mm.counts.tolist() == cm.counts.tolist()
    assert (cm.precision, mm.precision) == pytest.approx((step, 10 * step))
    assert 28 <= len(cm.counts) <= 58
    assert cm.class_width / step == pytest.approx(round(cm.class_width / step))


def test_whole_lengths_stand_at_the_middle_of_their_classes():
    lengths = read(catch("cm", 1)).lengths
    assert lengths.mids @ lengths.totals / 2000 == pytest.approx(lengths.raw[0].mean(), abs=0.02)


def test_a_width_that_splits_the_recording_step_is_warned_of():
    assert "width_not_multiple" in codes(read(catch("cm", 1), class_width=2.5))


def test_regrouping_a_flat_table_makes_no_peaks():
    rows = [["length", "n"], *([round(12.55 + 2.95 * i, 2), 59] for i in range(20))]
    totals = read(as_text(rows), class_width=4).lengths.totals
    assert totals[:-1] == pytest.approx(80, abs=0.01)
    assert totals.sum() == pytest.approx(20 * 59)


def test_a_missing_unit_is_a_guess_until_it_is_given():
    text = "length / 212 / 340 / 288"
    assert (read(text).lengths.unit, read(text).unit_is_guess) == ("mm", True)
    assert (read(text, unit="cm").lengths.unit, read(text, unit="cm").unit_is_guess) == (
        "cm",
        False,
    )


def test_a_mesh_in_the_title_is_not_the_unit():
    assert read("Gillnet, mesh 40 mm /  / length,sex / 21,F / 34,M").unit_is_guess


@pytest.mark.parametrize(
    "text",
    ["Length M,sex / 21,M / 34,M", "dd/mm/yy,11,13,15,17 / 20/01/21,3,9,5,2 / 20/02/21,1,4,8,6"],
)
def test_males_and_months_are_not_units(text):
    assert read(text).unit_is_guess


def test_headings_between_the_fish_are_not_passed_over():
    assert "notes_between" in codes(read("id,length / 1,20 / 2,22 / Sarda sarda / 3,50 / 4,52"))


def test_inches_are_converted():
    lengths = read("Length (in) / 10 / 12.5").lengths
    assert (lengths.unit, lengths.raw[0].tolist()) == ("cm", [25.4, 31.75])


@pytest.mark.parametrize(
    ("text", "total", "asks"),
    [
        ('length,n / 10,"1,234" / 11,56 / 12,7', 1297, True),
        ("length;n / 10,5;1.234 / 11,5;56 / 12,5;7", 1297, False),
        ("length;n / 10;1,234 / 11;5,6 / 12;7", 13.834, False),
        ("length,n / 10,1.234 / 11,56 / 12,7", 64.234, False),
        ('length,n / 10,"1,234" / 11,"2,000" / 12,"3,001"', 6235, True),
        ("length;n / 10;1.234 / 11;2.000 / 12;3.001", 6235, True),
        ("length;n / 10;1 234 / 11;56 / 12;7", 1297, False),
    ],
)
def test_thousands_marks_are_told_from_decimal_marks(text, total, asks):
    result = read(text)
    assert result.lengths.total == pytest.approx(total)
    assert ("decimal_mark_guessed" in codes(result)) == asks


COUNTS = np.random.default_rng(2).poisson(
    np.outer([2, 9, 30, 55, 41, 22, 12, 7, 3, 1, 2, 16], [1, 2, 3])
)


def by_year(values, corner="length_cm"):
    return as_text(
        [[corner, 2019, 2020, 2021], *([10 + i, *row] for i, row in enumerate(values.tolist()))]
    )


@pytest.mark.parametrize(
    "content",
    [
        by_year(np.round(100 * COUNTS / COUNTS.sum(axis=0))),
        by_year(COUNTS / 7),
        by_year(COUNTS * [12, 5, 40]),
        by_year(np.round((COUNTS + 0) * 1234.567)),
        b"Catch in thousands\n" + by_year(COUNTS),
        b"length,CPUE\n10,4\n11,9\n12,3",
        (DATA_FOLDER / "white_shrimp_lengths.csv").read_bytes(),
        (DATA_FOLDER / "perch_monthly_cpue.csv").read_bytes(),
    ],
    ids=["percent", "rates", "raised", "large", "title", "header", "shrimp", "perch"],
)
def test_what_is_not_a_count_is_not_a_sample_size(content):
    result = read(content)
    assert "not_counts" in codes(result)
    assert set(result.lengths.sample_sizes) == {50}
    assert set(read(content, measured=180).lengths.sample_sizes) == {180}


def test_counts_are_sample_sizes():
    result = read(by_year(COUNTS))
    assert "not_counts" not in codes(result)
    assert result.lengths.sample_sizes.tolist() == COUNTS.sum(axis=0).tolist()


MIXED = (
    "Fecha,Especie,Sexo,Puerto,Arte,Talla (cm) / 2021-01-10,Mugil liza,F,Norte,red,20 / "
    "2021-01-10,mugil  liza,M,Sur,red,22 / 2021-01-25,Mugil liza,F,Sur,línea,24 / "
    "2021-05-02,Mugil liza,F,Sur,red,26 / 2021-05-02,Sarda sarda,F,Sur,red,50"
)


def test_species_are_never_pooled_unasked():
    assert "Mugil liza (4)" in str(refusal(read, MIXED))
    assert "species_pooled" in codes(read(MIXED, species="all"))
    assert refusal(read, MIXED, species="Mugil").code == "no_such_group"
    assert refusal(read, "name,length / Mugil liza,20 / Sarda sarda,50").code == "several_species"


@pytest.mark.parametrize(
    ("choice", "rows"),
    [
        ({"sexes": "f"}, [3, 6]),
        ({"sites": "Sur"}, [2, 6]),
        ({"gears": "red"}, [4, 6]),
        ({"date_to": date(2021, 1, 31)}, [5, 6]),
        ({"length_range": (21, 25)}, [2, 5, 6]),
    ],
)
def test_filters(choice, rows):
    result = read(MIXED, species="Mugil liza", **choice)
    assert left_out(result) == {"filtered": rows}
    assert result.lengths.total == 5 - len(rows)


def test_daily_records_group_into_months_at_their_mean_date():
    assert read(MIXED, species="Mugil liza").lengths.dates == (date(2021, 1, 15), date(2021, 5, 2))
    assert read(MIXED, species="Mugil liza", group_by="date").lengths.n_samples == 3
    assert read(MIXED, species="Mugil liza", group_by="year").lengths.n_samples == 1
    by_sex = read(MIXED, species="Mugil liza", group_by="sex").lengths
    assert (by_sex.labels, by_sex.sample_sizes.tolist()) == (("F", "M"), [3, 1])


def test_slips_are_flagged_and_kept_without_widening_the_classes():
    result = read(catch("cm") + b"265\n0.3\n")
    assert [(slip.row, slip.length) for slip in result.slips] == [(2002, 265), (2003, 0.3)]
    assert result.lengths.total == 2002
    assert result.lengths.class_width == read(catch("cm")).lengths.class_width
    assert read(catch("cm")).slips == ()


def test_files_are_joined_in_one_unit():
    january = source("date,length_cm / 2021-01-20,12 / 2021-01-20,14", "a.csv")
    march = source("Fecha;Talla (mm) / 20/03/2021;150 / 20/03/2021;171", "b.csv")
    result = read_lengths(january, march, january)
    assert [each.tolist() for each in result.lengths.raw] == [[12, 14], [15, 17.1]]
    assert {"file_converted", "file_twice"} <= codes(result)
    assert refusal(read_lengths, january, source("length / 12 / 13")).code == "some_files_undated"
    assert "In c.csv:" in str(refusal(read_lengths, january, source("a,b / x,y", "c.csv")))


def test_tables_with_different_classes_are_joined_by_overlap():
    fine = source("mid_cm,2021-01-15 / 10.5,1 / 11.5,2 / 12.5,3 / 13.5,4")
    coarse = source("mid_cm,2021-02-15 / 11,5 / 13,6 / 15,7")
    assert read_lengths(fine, coarse).lengths.counts.tolist() == [[3, 5], [7, 6], [0, 7]]
