"""Which columns hold frequencies, and whether those are counts of measured fish."""

import re
from collections.abc import Mapping, Sequence

import numpy as np
import pandas as pd

from fishcore.core.arrays import Floats
from fishcore.core.notices import warning
from fishcore.io.choices import Role
from fishcore.io.sheets import vocabulary as terms
from fishcore.io.sheets.block import Block
from fishcore.io.sheets.dates import is_date

_FOREIGN = terms.OTHER_MEASURE | terms.IDENTIFIER | terms.CUMULATIVE
# Few programmes measure more fish than this for one sample.
_HUGE_SAMPLE = 200_000


def is_foreign(header: str) -> bool:
    """Tell a header that names something other than lengths or their frequencies."""
    return terms.mentions(header, _FOREIGN)


def is_sex(header: str) -> bool:
    return terms.mentions(header, terms.SEXES) or terms.says_only(header, {"m", "f", "h"})


def _count_score(header: str) -> float:
    words = set(terms.simplify(header).split())
    is_short = words & terms.MAYBE_COUNT and words <= terms.MAYBE_COUNT | terms.FILLER
    if terms.mentions(header, terms.NOT_COUNTS):
        return 1.5 if not terms.mentions(header, terms.CATCH) else 2.5
    if terms.mentions(header, terms.COUNT):
        return 4
    if is_short:
        return 1 if words <= {"total", "f"} else 3
    return 2.5 * terms.mentions(header, terms.CATCH)


def frequency_columns(
    whole: Block, block: Block, roles: Mapping[int, Role], length: int, is_table: bool
) -> list[int]:
    """Find the columns of frequencies. `is_table` says that the lengths run like classes."""
    names = block.written
    free = [j for j in range(len(names)) if j not in roles and not is_foreign(names[j])]
    numeric = [j for j in free if block.is_numeric(j)]
    # Beyond a second column of classes stands another table.
    again = [j for j in numeric if j > length + 1 and names[j] and names[j] == names[length]]
    if again and is_table:
        whole.notices.append(warning("columns_not_used", columns=block.names[again[0] :][:8]))
        numeric, free = ([j for j in each if j < again[0]] for each in (numeric, free))
    parts = [j for j in numeric if not terms.is_total(names[j])]
    dated = [j for j in free if is_date(names[j]) and not terms.is_total(names[j])]
    if dated and (is_table or len(dated) > max(1, len(numeric) / 2)):
        lost = [block.names[j] for j in parts if j > length and j not in dated]
        if lost := [name for name in lost if not terms.length_score(name)]:
            whole.notices.append(warning("columns_not_used", columns=lost[:8]))
        shares = [j for j in dated if terms.mentions(names[j], terms.NOT_COUNTS)]
        return [j for j in dated if j not in shares] or dated
    if len(sexes := [j for j in parts if is_sex(names[j])]) >= 2 and not any(
        terms.length_score(names[j]) for j in sexes
    ):
        sexes += [j for j in parts if terms.says_only(names[j], {"i", "u", "j", "ind"})]
        if lost := [block.names[j] for j in parts if j > length and j not in sexes]:
            whole.notices.append(warning("columns_not_used", columns=lost[:8]))
        return sexes
    keys = [j for j, role in roles.items() if role not in ("ignore", "count")]
    repeats = pd.DataFrame(block.grid.codes[block.rows][:, keys]).duplicated().mean()
    is_tally = is_table or (repeats < 0.02 and len(block.cells(length).words) < len(block.rows) / 2)
    after = [j for j in parts if j > length and not terms.length_score(names[j])]
    if is_table and len(numeric) == 1 and terms.is_total(names[numeric[0]]):
        return numeric
    scores = {j: _count_score(names[j]) for j in numeric}
    for j, score in scores.items():
        numbers_rows = score < 4 and block.is_index(j) and not (is_table and j > length)
        is_repeated = score < 4 and not is_table and _is_of_the_sample(block, j)
        if numbers_rows or is_repeated or (score < 3 and not is_tally and repeats > 0.02):
            scores[j] = 0
    best = max(scores.values(), default=0)
    named = [j for j, score in scores.items() if score == best]
    if best and not (is_table and len(after) > 1 and all(terms.is_total(names[j]) for j in named)):
        stem = re.sub(r"\d", "", names[named[0]])
        if "count" in roles.values():
            return []
        if best < 4 and not is_table and (repeats > 0.1 or best != 3):
            whole.notices.append(warning("count_column_guessed", column=names[named[0]]))
        return [j for j in named if re.sub(r"\d", "", names[j]) == stem]
    if is_table or (is_tally and len(after) == 1 and "count" not in roles.values()):
        values = np.nan_to_num(block.numbers(after)) if len(after) > 2 else None
        if values is not None and np.allclose(values[:, :-1].sum(axis=1), values[:, -1]):
            after = after[:-1]
        if len(after) == 1 and names[after[0]]:
            whole.notices.append(warning("count_column_guessed", column=names[after[0]]))
        return after
    return []


def _is_of_the_sample(block: Block, column: int) -> bool:
    """Tell a number that is repeated beside every fish of a sample, such as the sample's size."""
    values = np.nan_to_num(block.head().numbers(column))
    return bool(len(values) > 3 and values.min() > 1 and (np.diff(values) == 0).mean() > 0.8)


def look_like_counts(samples: Sequence[Floats]) -> bool:
    """Judge the whole frequencies of each sample: are they percentages, raised or converted?"""
    sums, scatter = np.array([each.sum() for each in samples]), _scatter(samples)
    usual = np.median(scatter) if len(scatter) >= 10 else np.inf
    # Raising multiplies the scatter too, so a huge sample must show that of counted fish.
    if np.median(sums) > _HUGE_SAMPLE and not 0.15 < usual < 2:
        return False
    if len(scatter) >= 250 and usual < 0.42:
        return False
    # Rounded percentages miss 100 a little. Exactly 100 each time may be a quota of measured
    # fish, but to take percentages for counts is the worse mistake.
    is_per_mille = (np.abs(sums - 1000) <= 5).all() and (sums != 1000).any()
    if len(sums) > 1 and (is_per_mille or (np.abs(sums - 100) <= 5).all()):
        return False
    # Raising multiplies a whole sample by one factor.
    full = [each for each in map(np.unique, samples) if len(each) > 5]
    raised = [_are_multiples(each) for each in full[:: 1 + len(full) // 25]]
    return not (full and (np.mean(raised) > 0.5 or _are_multiples(np.unique(np.hstack(full)))))


def _scatter(samples: Sequence[Floats]) -> Floats:
    """Counted fish scatter from class to class; converted or modelled numbers do not.

    Twice the root of a Poisson count has variance 1. Fourth differences remove the shape of the
    distribution and have variance 70, so their scaled median size is 0.67, or more.
    """
    scatter = [np.empty(0)]
    for each in (sample for sample in samples if len(sample) >= 5):
        is_full = np.lib.stride_tricks.sliding_window_view(each, 5).min(axis=1) >= 15
        scatter.append(np.abs(np.diff(2 * np.sqrt(each), 4))[is_full] / np.sqrt(70))
    return np.concatenate(scatter)


def _are_multiples(distinct: Floats) -> bool:
    """Tell rising whole numbers that lie nearer to multiples of one factor than chance allows."""
    if float(np.gcd.reduce(distinct.astype(np.int64))) ** min(len(distinct), 10) > 1000:
        return True
    # Try each number of fish that the largest may stand for; its own rounding blurs the factor.
    others, largest = distinct[:-1][:40], distinct[-1]
    fish = np.arange(len(distinct), min(largest / 2.5, 3000))[:, None]
    factors, slack = largest / fish, 0.501 + 0.5 * others / largest
    fits = np.abs(others - np.maximum(np.round(others / factors), 1) * factors) <= slack
    chance = fish[:, 0] * np.prod(np.minimum(2 * slack / factors, 1), axis=1)
    return bool((fits.all(axis=1) & (chance < 1e-4)).any())
