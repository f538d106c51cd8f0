"""Single perch, simulated from the relations in Guerrero (1989), who published no raw data.

Lengths are in mm and weights in grams. The scatter, the two sites and the standard lengths are
invented: the source gives none.
"""

import numpy as np
import pandas as pd

from fishcore.core.arrays import Floats

_LINF, _K, _T0 = 681.28, 0.16818, -0.5708
_MARK_MONTH = 7
_FALSE_MARKS, _MISSING_MARKS = 0.12, 0.03


def _length(age: Floats, vigour: Floats, start: Floats) -> Floats:
    return vigour * _LINF * -np.expm1(-_K * (age - _T0)) + start * np.exp(-_K * age)


def _population(rng: np.random.Generator, fish: int) -> tuple[Floats, Floats, Floats, Floats]:
    """Give each fish's whole years, month of capture, and two traits that set its growth."""
    share = np.exp(-0.4 * np.arange(8))
    years = rng.choice(np.arange(1.0, 9), fish, p=share / share.sum())
    months = rng.integers(1, 13, fish).astype(float)
    return years, months, rng.normal(1, 0.03, fish), rng.normal(0, 18, fish)


def _since_mark(months: Floats) -> Floats:
    return ((months - _MARK_MONTH) % 12 + 0.5) / 12


def perch_fish(fish: int = 600, seed: int = 1989) -> pd.DataFrame:
    """A row for each fish: site, sex, maturity, two lengths, weight, and eggs for 43 females."""
    rng = np.random.default_rng(seed)
    years, months, vigour, start = _population(rng, fish)
    length = _length(years + _since_mark(months), vigour, start)
    weight = 1.0005e-5 * length**3.02205 * rng.lognormal(0, 0.1, fish)
    female = rng.random(fish) < 0.467
    mature = rng.random(fish) < 1 / (1 + 16902.3 * np.exp(-0.0278135 * length))
    eggs = (15513.82 + 84.6776 * weight) * rng.normal(1, 0.1, fish)
    counted = female & mature & (np.cumsum(female & mature) <= 43)
    return pd.DataFrame(
        {
            "length_mm": length.round().astype(int),
            "weight_g": weight.round().astype(int),
            "sex": np.where(female, "F", "M"),
            "maturity": mature.astype(int),
            "site": rng.choice(["A", "B"], fish),
            "eggs": pd.Series(eggs.round(-2)).where(counted).astype("Int64"),
            "standard_length_mm": (0.85 * length - 4 + rng.normal(0, 3, fish)).round().astype(int),
        }
    )


def perch_scales(fish: int = 300, seed: int = 1989) -> tuple[pd.DataFrame, list[list[int]]]:
    """A row for each fish, with its scale's radius and marks; and each mark's true age.

    Marks form in July. Some fish carry a false mark, of age 0, inside the first true one, and now
    and then a year leaves none.
    """
    rng = np.random.default_rng(seed)
    rows, truth = [], []
    for years, month, vigour, start in zip(*_population(rng, fish), strict=True):
        ages = list(range(1, int(years) + 1))
        ages = [age for age in ages if age == years or rng.random() > _MISSING_MARKS]
        lengths = _length(np.r_[ages, years + _since_mark(month)], vigour, start)
        lengths[:-1] = np.minimum(lengths[:-1] + rng.normal(0, 4, len(ages)), lengths[-1])
        if rng.random() < _FALSE_MARKS:
            ages, lengths = [0, *ages], np.r_[lengths[0] * rng.normal(0.57, 0.05), lengths]
        radii = ((lengths - 28.4) / 1.285) ** (1 / rng.normal(1.2205, 0.01))
        marks = {f"mark_{i + 1}": round(radius, 1) for i, radius in enumerate(radii[:-1])}
        row = {"month": int(month), "length_mm": round(lengths[-1]), "radius": round(radii[-1], 1)}
        rows.append(row | marks)
        truth.append(ages)
    return pd.DataFrame(rows), truth
