from datetime import date

import numpy as np
import pytest

from fishcore.assessment.data import inspection
from fishcore.assessment.model import Assessment
from fishcore.core.notices import FishcoreError
from fishcore.io.lengths import read_lengths
from fishcore.io.source import as_source


@pytest.mark.parametrize(
    ("name", "total", "samples", "width", "span"),
    [
        ("files/peru_bonito_annual.xlsx", 78_689, 43, 1, [8, 78]),
        ("files/brazil_individuals.csv", 1_620, 1, 2.5, [4, 127]),
        ("files/wide_empty_month.csv", 28_920, 16, 2.95, [12.55, 68.6]),
        ("files/darter_year_day_month.csv", 377, 8, 1, [12, 51]),
        ("files/raw_columns_by_year.csv", 3_661, 6, 3, [9, 122]),
        ("files/trawl_decimal_comma.csv", 561 + 225, 2, 1, [8.5, 21.5]),
        ("files/gillnet_no_header.csv", 6_333, 8, 2, [52.5, 72.5]),
        ("data/pike_grouped.csv", 523, 1, 2, [18.75, 66.75]),
        ("data/cassie_snapper.csv", 256, 1, 0.25, [2.88, 12.63]),
        ("data/raw_ruffe_1992.csv", 738, 7, 5, [13, 192]),
    ],
)
def test_each_file_reads_as_it_is(outside, name, total, samples, width, span):
    found = inspection(Assessment((as_source(outside / name),)))
    assert (found["total"], found["samples"]) == (total, samples)
    assert (found["class_width"], found["length_range"]) == (width, span)
    assert found["are_counts"]


def test_year_day_month_headers(outside):
    lengths = read_lengths(outside / "files/darter_year_day_month.csv").lengths
    assert lengths.sample_sizes.tolist() == [23, 38, 68, 72, 21, 52, 53, 50]
    assert [lengths.dates[i] for i in (0, 2, -1)] == [
        date(2016, 1, 31),
        date(2016, 8, 9),
        date(2017, 10, 14),
    ]


def test_five_species_are_counted_and_not_pooled(outside):
    a = Assessment((as_source(outside / "files/brazil_individuals.csv"),))
    species = inspection(a)["species"]
    assert list(species.items())[:3] == [
        ("Mugil liza", 676),
        ("Micropogonias furnieri", 611),
        ("Pomatomus saltatrix", 294),
    ]
    assert len(species) == 5
    with pytest.raises(FishcoreError, match="5 species"):
        _ = a.lengths
    assert a.set(species="Mugil liza").lengths.total == 676


def test_tables_of_mid_lengths_match_a_plain_reading(outside, outside_lengths):
    paths = sorted((outside / "data").glob("lfq_*.csv"))
    assert paths
    for path in paths:
        lengths, plain = read_lengths(path).lengths, outside_lengths(path.name)
        np.testing.assert_allclose(lengths.edges, plain.edges)
        np.testing.assert_array_equal(lengths.counts, plain.counts)
        assert (lengths.dates, lengths.are_counts) == (plain.dates, True)


def test_single_fish_give_the_published_table_of_the_same_survey(outside, outside_lengths):
    lengths = read_lengths(outside / "data/raw_shiner_perch_sfbay.csv").lengths
    table = outside_lengths("lfq_shiner_perch_sfbay.csv")
    np.testing.assert_array_equal(lengths.totals, table.totals)
    # One later survey ran over the end of a month, and that table goes by survey.
    np.testing.assert_array_equal(lengths.counts[:, :30], table.counts[:, :30])
