from datetime import date

import numpy as np
import pytest

from fishcore.assessment import modes
from fishcore.assessment.model import Assessment, load_sample
from fishcore.assessment.progression import modal_progression, progression_fits
from fishcore.assessment.settings import Settings
from fishcore.core.dates import decimal_year
from fishcore.core.lengths import LengthFrequency
from fishcore.io.source import Source
from fishcore.report.content import Chart
from fishcore.report.sections.modes import sections
from fishcore.simulate import EXAMPLE_STOCK
from fishcore.summaries.modes import smoothed_table

ALL = ("kernel_density", "bhattacharya", "mixture", "modal_progression")


def test_smoothing_keeps_totals_and_adds_the_kernels_variance():
    counts = np.zeros((40, 2))
    counts[20, 0] = 300
    dates = date(2020, 1, 1), date(2020, 2, 1)
    smooth = modes.smoothed_lengths(
        Assessment(LengthFrequency(np.arange(41), counts, dates)).set(bandwidth=2)
    )
    assert smooth.total == pytest.approx(300)
    variance = np.average((smooth.mids - 20.5) ** 2, weights=smooth.totals)
    # Spreading over a class and regrouping each add a twelfth.
    assert variance == pytest.approx(2**2 + 2 / 12, rel=0.005)


def test_the_smoothed_download_can_be_read_back():
    a = load_sample("simulated")
    again = Assessment((Source("smooth.csv", smoothed_table(a).to_csv()),)).lengths
    assert again.dates == a.lengths.dates
    assert again.edges == pytest.approx(a.lengths.edges)
    assert again.counts == pytest.approx(modes.smoothed_lengths(a).counts)


def test_the_longest_automatic_cohort_follows_the_true_curve():
    a = load_sample("simulated")
    linked = modal_progression(a)
    youngest = min((m for m in linked.modes if m.date.month == 1), key=lambda m: m.length).cohort
    own = [mode for mode in linked.modes if mode.cohort == youngest]
    true = EXAMPLE_STOCK.growth.cohort_length([decimal_year(mode.date) for mode in own], 2022.3)
    assert len(own) == 12
    assert [mode.length for mode in own] == pytest.approx(true, abs=1.2)
    assert not any(fit.reliable for fit in progression_fits(a).values())


def test_edits_replace_the_table_and_survive_saving():
    a = load_sample("charal")
    edited = a.set(cohort_modes=modal_progression(a).relinked({0, 1, 2}, together=False))
    restored = Assessment(a.data, Settings(**edited.settings.to_dict()), a.tables)
    assert modal_progression(restored).names == ["2", "3", "4", "5", "6"]
    assert modal_progression(restored.set(cohort_modes=None)).origin == "table"


def test_a_users_table_is_brought_to_the_unit_of_the_lengths():
    text = "Cohorte;Fecha;Talla media (mm)\nA;15/01/2020;105,5\nA;15/03/2020;140\n"
    a = load_sample("simulated").with_table("modal_progression", Source("c.csv", text.encode()))
    assert [mode.length for mode in modal_progression(a).modes] == [10.55, 14]
    assert progression_fits(a) == {}


def test_choices_belong_to_one_sample():
    a = load_sample("simulated")
    first, second = list(modes.sample_keys(a))[:2]
    a = a.set(sample_choices=modes.choices_with(a, first, groups=1))
    assert len(modes.mixture(a, first).components) == 1 < len(modes.mixture(a, second).components)
    assert modes.choices_with(a, first, groups=None) == ()


def test_the_report_holds_only_what_was_used():
    a = load_sample("simulated")
    assert sections(a) == []
    written = sections(a.set(used=ALL))
    assert len(written) == 4
    assert all(any(isinstance(block, Chart) for block in each.blocks) for each in written)
