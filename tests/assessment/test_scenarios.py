from functools import cache

import numpy as np
import pytest

from fishcore.assessment import scenarios
from fishcore.assessment.model import load_sample
from fishcore.assessment.settings import Settings
from fishcore.assessment.settings.scenarios import Scenario
from fishcore.core.notices import FishcoreError
from fishcore.harvest.per_recruit import per_recruit


@cache
def charal(**settings):
    return load_sample("charal").set(**settings)


def codes(a):
    return {notice.code for notice in scenarios.comparison(a).notices}


def test_today_is_the_advices_own_stock():
    today = scenarios.comparison(charal()).today
    assert today.spr == pytest.approx(charal().advice.spr.value, abs=0.001)
    assert today.by_year("risk")[0] == pytest.approx(
        charal().uncertainty.chance_below_limit, abs=0.05
    )


def test_closing_no_month_changes_nothing():
    result = scenarios.evaluate(charal(), Scenario(closed_months=(), release_survival=0.9))
    course = result.outcome.courses["yield"]
    assert np.abs([course.low, course.high]).max() < 1e-12
    assert result.outcome.risk == scenarios.comparison(charal()).today.outcome.risk


def test_an_isopleth_point_gives_the_isopleths_result():
    today = charal().fishery
    there = per_recruit(today.changed(f=0.7 * today.f, l50=6.5))
    result = scenarios.evaluate(charal(), Scenario(effort=0.7, lc50=6.5))
    assert result.spr == pytest.approx(there.spr, abs=0.001)
    assert 1 + result.per_recruit_gain == pytest.approx(
        there.yield_ / per_recruit(today).yield_, rel=0.002
    )


def test_a_mesh_acts_through_the_selection_factor():
    by_mesh = scenarios.evaluate(charal(selection_factor=2.5), Scenario(mesh_mm=28))
    assert by_mesh.spr == pytest.approx(scenarios.evaluate(charal(), Scenario(lc50=7)).spr, 1e-3)


def test_an_option_that_cannot_run_leaves_the_others():
    a = charal().set(scenarios=[{"mesh_mm": 28}, {"effort": 0.5}])
    assert list(scenarios.comparison(a).options) == [1]
    assert {"scenario_left_out", "mesh_needs_curve"} <= codes(a)


@pytest.mark.parametrize("z", [5.6, 7.5, 10, 30])
def test_offers_never_leave_spr_under_the_target(z):
    a = charal(z=z)
    offers = scenarios.offered(a)
    assert offers
    for offer in (each.scenario for each in offers):
        if not (offer.min_size or offer.closed_months):
            changed = a.fishery.changed(f=a.fishery.f * offer.effort, l50=offer.lc50)
            assert per_recruit(changed).spr >= 0.4
    assert all(each.spr >= 0.4 for each in offers)
    losses = [each.outcome.early_loss for each in offers]
    assert losses == sorted(losses)


def test_a_failed_checklist_allows_no_more_effort_and_says_so():
    lightly_fished = charal(m=20, z=20.5)
    assert lightly_fished.advice.status == "unknown"
    assert lightly_fished.advice.spr.value > 0.8
    assert max(each.scenario.effort for each in scenarios.offered(lightly_fished)) <= 1
    assert "scenarios_indicative" in codes(lightly_fished)


def test_the_charal_studys_advice_is_shown_to_be_ruinous():
    a = charal().set(scenarios=[{"effort": 2.16 * 12 / charal().fishery.f}])
    (result,) = scenarios.comparison(a).options.values()
    assert result.spr < 0.05
    assert result.outcome.risk > 0.95
    assert result.outcome.years_to_repay is None
    assert "scenario_more_effort" in codes(a)


@pytest.mark.parametrize(
    ("settings", "month"),
    [
        ({}, None),
        ({"t_anchor": 0.3}, 4),
        ({"t_anchor": 0.3, "projection_birth_month": 0}, None),
        ({"projection_birth_month": 11}, 11),
    ],
)
def test_the_birth_month_comes_from_growth_unless_it_is_given(settings, month):
    assert scenarios.birth_month(charal(**settings)) == month


def test_options_are_saved_with_the_settings():
    settings = Settings(scenarios=[{"name": "Veda", "closed_months": [12, 1, 1], "min_size": 7}])
    assert Settings(**settings.to_dict()) == settings
    assert settings.scenarios[0].closed_months == (1, 12)


@pytest.mark.parametrize(
    ("options", "code"),
    [
        ([{}] * 7, "too_many_scenarios"),
        ([{"min_size": 9, "max_size": 8}], "scenario_sizes_cross"),
        ([{"lc50": 9, "mesh_mm": 30}], "scenario_two_gears"),
        ([{"closed_months": [13]}], "setting_too_high"),
        ([{"effort": -1}], "setting_too_low"),
    ],
)
def test_impossible_options_are_refused(options, code):
    with pytest.raises(FishcoreError) as refusal:
        Settings(scenarios=options)
    assert refusal.value.code == code
