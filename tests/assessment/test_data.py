import json
from datetime import date

import numpy as np
import pytest

from fishcore.assessment import uploads
from fishcore.assessment.data import data_notices, inspection
from fishcore.assessment.model import Assessment, load_sample
from fishcore.assessment.tables import with_new_table
from fishcore.core.lengths import LengthFrequency
from fishcore.io.source import Source
from fishcore.report.sections.data import sections
from fishcore.summaries.data import frequency_table
from tests.io.forms import as_text, read, source

FISH = source(
    "date,species,site,length / 2021-01-20,cod,1,20 / 2021-03-20,cod,2,24 / 2021-03-20,hake,2,50"
)


def test_inspection_counts_several_species_without_pooling_them():
    found = json.loads(json.dumps(inspection(Assessment((FISH,)))))
    assert (found["layout"], found["unit"], found["samples"]) == ("individuals", "cm", 2)
    assert (found["total"], found["species"]) == (3, {"cod": 2, "hake": 1})
    assert found["dates"] == ["2021-01-20", "2021-03-20"]
    assert [each["code"] for each in found["notices"]] == ["several_species", "unit_guessed"]


def test_settings_take_text_as_it_comes_from_the_command_line():
    a = Assessment((FISH,)).set(
        species="cod,hake", sites="2", date_from="2021-02-01", length_range="10,30", measured="80"
    )
    assert (a.lengths.total, a.lengths.sample_sizes.tolist()) == (1, [80])


@pytest.mark.parametrize("sample", ["shrimp", "perch"])
def test_samples_of_catch_rates_are_not_counts(sample):
    a = load_sample(sample)
    assert not a.lengths.are_counts
    assert "not_counts" in {notice.code for notice in data_notices(a)}


def test_lengths_built_in_memory_stay_as_they_are_until_a_choice_changes_them():
    days = (date(2021, 1, 1), date(2021, 1, 9))
    lengths = LengthFrequency([0, 1, 2, 3, 4], [[1, 5], [2, 6], [3, 7], [4, 8]], days)
    a = Assessment(lengths)
    assert a.lengths is lengths
    assert a.set(class_width=2).lengths.counts.tolist() == [[3, 11], [7, 15]]
    assert a.set(date_to="2021-01-05").lengths.total == 10


def test_the_same_fish_in_mm_and_cm_get_the_same_advice():
    rng = np.random.default_rng(3)
    cm = np.round(50 * (1 - np.exp(-0.4 * (1 + rng.exponential(1 / 1.3, 3000)))), 1)

    def assessed(unit, scale):
        file = source(as_text([[f"length_{unit}"], *([round(x * scale, 1)] for x in cm.tolist())]))
        return Assessment((file,)).set(linf=50 * scale, k=0.4, m=0.5, lm50=28 * scale)

    one, other = assessed("cm", 1), assessed("mm", 10)
    assert other.mortality.z.value == pytest.approx(one.mortality.z.value)
    assert other.advice.status == one.advice.status


def test_nothing_of_a_sample_carries_over_to_a_new_file():
    own = source("year,catch / 2001,5", "mine.csv")
    before = load_sample("charal").set(rate_unit="month", z=9).with_table("catch_effort", own)
    after = uploads.with_files(before, [FISH])
    assert after.settings.to_dict() == {"rate_unit": "month"}
    assert (after.sample, after.tables) == (None, {"catch_effort": own})


def test_entered_values_carry_over_but_not_how_the_old_file_was_read():
    before = Assessment((FISH,)).set(linf=60, unit="mm", species="cod", date_order="mdy")
    after = uploads.with_files(before, [source("length / 12 / 14")])
    assert after.settings.to_dict() == {"linf": 60}
    assert uploads.entered(after) == ["linf"]
    assert uploads.cleared(after.set(unit="cm")).settings.to_dict() == {"unit": "cm"}


@pytest.mark.parametrize("sample", ["charal", "simulated"])
def test_the_downloaded_frequencies_can_be_read_again(sample):
    lengths = load_sample(sample).lengths
    again = read(frequency_table(lengths).to_csv()).lengths
    np.testing.assert_allclose(again.edges, lengths.edges)
    assert (again.counts.tolist(), again.dates) == (lengths.counts.tolist(), lengths.dates)


def test_the_report_says_what_was_read_and_kept():
    (section,) = sections(Assessment((FISH,)).set(species="cod"))
    text = " ".join(block for block in section.blocks if isinstance(block, str))
    assert "2 fish were read" in text
    assert "Rows left out: 1" in text
    assert "Only these were kept: cod" in text
    assert sections(Assessment()) == []


def test_own_table_over_a_sample_keeps_neither_its_name_nor_its_choices():
    snapper = load_sample("snapper").set(left_out_years=[1990], future_catch=300, m=0.3)
    own = Source("mine.csv", b"year,catch,effort\n2001,10,5\n2002,12,7\n")
    changed = with_new_table(snapper, "catch_effort", own)
    assert (changed.sample, changed.settings.to_dict()) == (None, {"m": 0.3})
    beside_lengths = with_new_table(load_sample("charal").set(codend_mesh=40), "codend", own)
    assert (beside_lengths.sample, beside_lengths.settings.codend_mesh) == ("charal", None)
