"""The Simulation lab: samples from a known truth, and what each method makes of them."""

from dataclasses import dataclass
from functools import partial

from fishcore.assessment.growth_fits import method_fit
from fishcore.assessment.model import Assessment
from fishcore.assessment.progression import progression_fit
from fishcore.assessment.settings import Settings
from fishcore.assessment.settings.lab import LabSettings
from fishcore.assessment.stage import attempt, stage
from fishcore.core.cache import cached
from fishcore.core.growth_curve import GrowthCurve
from fishcore.core.lengths import LengthFrequency
from fishcore.core.notices import FishcoreError
from fishcore.growth import GrowthFit
from fishcore.growth.methods import METHODS
from fishcore.simulate import (
    SCENARIO_GROWTH,
    Sampling,
    Stock,
    scenario_lengths,
    simulate_stock,
)

LAB_KEYS = tuple(LabSettings.model_fields)


@dataclass(frozen=True, eq=False)
class Experiment:
    """Samples with their true growth. A textbook scenario has no `stock` and no `spr`."""

    lengths: LengthFrequency
    growth: GrowthCurve
    stock: Stock | None = None
    spr: float | None = None


def _lab_settings(a: Assessment) -> dict[str, object]:
    return {key: getattr(a.settings, key) for key in LAB_KEYS}


@stage
def experiment(a: Assessment) -> Experiment:
    """Draw the samples that the lab's settings describe. The assessment's own data play no part."""
    return _draw(LabSettings.model_validate(_lab_settings(a)))


@cached
def _draw(s: LabSettings) -> Experiment:
    if s.lab_scenario:
        return Experiment(scenario_lengths(s.lab_scenario), SCENARIO_GROWTH)
    m, l50, lm50 = s.lab_m_over_k * s.lab_k, s.lab_capture * s.lab_linf, s.lab_maturity * s.lab_linf
    stock = Stock(
        linf=s.lab_linf,
        k=s.lab_k,
        m=m,
        f=s.lab_f_over_m * m,
        l50=l50,
        l95=1.25 * l50,
        lm50=lm50,
        lm95=1.15 * lm50,
        dome_l50=l50 + 0.3 * s.lab_linf if s.lab_dome else None,
        linf_cv=s.lab_growth_cv,
        k_cv=s.lab_growth_cv,
        spawning_peak=(s.lab_spawning_month - 0.5) / 12,
        spawning_sd=s.lab_spawning_months / 12 / 3.92,
        second_cohort=s.lab_second_cohort,
        recruitment_sd=s.lab_recruitment_sd,
        c=s.lab_seasons,
    )
    sampling = Sampling(
        s.lab_samples,
        s.lab_fish,
        size_cv=s.lab_uneven,
        missed=s.lab_missed,
        schooling=s.lab_schooling,
    )
    drawn = simulate_stock(stock, sampling, s.lab_draw)
    return Experiment(drawn.lengths, stock.growth, stock, drawn.spr)


@stage
def lab_assessment(a: Assessment) -> Assessment:
    """A fresh assessment of the lab's samples. It is told maturity, which lengths cannot show."""
    drawn = experiment(a)
    told = {"lm50": drawn.stock.lm50, "lm95": drawn.stock.lm95} if drawn.stock else {}
    settings = Settings(rate_unit=a.settings.rate_unit, **_lab_settings(a), **told)
    return Assessment(drawn.lengths, settings)


@stage
def recovered_growth(a: Assessment) -> dict[str, GrowthFit | FishcoreError]:
    """Each method's fit to the lab's samples, with no hints, or its refusal."""
    blind = lab_assessment(a)
    fits = {each: attempt(partial(method_fit, blind, each, resamples=0)) for each in METHODS}
    return fits | {"gulland_holt": attempt(lambda: progression_fit(blind, "gulland_holt").fit)}
