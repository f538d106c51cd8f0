"""What each column holds, and so which layout the table has."""

import math
import re
from collections.abc import Sequence

import numpy as np

from fishcore.core.arrays import Floats
from fishcore.core.notices import FishcoreError, info, warning
from fishcore.io.choices import FileChoices, Layout, Role
from fishcore.io.lengths.beside import side_table
from fishcore.io.lengths.classes import commonest, runs_like_classes
from fishcore.io.lengths.frequencies import frequency_columns, is_foreign, is_sex
from fishcore.io.sheets import vocabulary as terms
from fishcore.io.sheets.block import Block
from fishcore.io.sheets.date_columns import date_columns
from fishcore.io.sheets.dates import is_date
from fishcore.io.sheets.header import EMPTY, TEXT, is_year, kind_of
from fishcore.io.sheets.numbers import is_missing, to_class, to_number

Roles = dict[int, Role]

DATE_ROLES: tuple[Role, ...] = ("date", "year", "month", "day")
_COUNTING = terms.COUNT | terms.CATCH | terms.MAYBE_COUNT | terms.NOT_COUNTS
_PIVOT_COUNT = {"count of", "cuenta de", "contagem de", "nombre de"}
_FACTORS: dict[Role, frozenset[str]] = {"sex": terms.SEX, "gear": terms.GEAR, "site": terms.SITE}


def columns_with(roles: Roles, *wanted: Role) -> list[int]:
    return sorted(j for j, role in roles.items() if role in wanted)


def header_class(header: str) -> tuple[float, float] | None:
    """Read a class label that heads a column, such as 12.5, X12.5, L12 or 10-12."""
    last = header.rpartition(" ")[2]
    for text in (header, last if terms.length_score(header) else ""):
        text = re.sub(r"^(?i:x|l|len|cm|mm)[_ ]?(?=\d)", "", text)
        value = to_number(text)
        limits = to_class(text) if math.isnan(value) else (value, value)
        if limits and not any(is_year(f"{end:g}") or 1e4 < end < math.inf for end in limits):
            return limits
    return None


def _starts(block: Block, j: int) -> Floats:
    lows = block.cells(j).map(lambda word: (to_class(word) or (math.nan,))[0], float)
    return np.where(np.isnan(lows), block.numbers(j), lows)


def _is_class_column(block: Block, j: int) -> bool:
    return runs_like_classes(_starts(block.head(), j)) and block.share(j, is_year) < 0.5


def find_roles(whole: Block, choices: FileChoices) -> tuple[Layout, Roles]:
    """Work out the layout and each used column's role, keeping to what the user chose."""
    block, roles = whole.glance(), _chosen_roles(whole, choices.column_roles)
    if beside := [j for j in side_table(whole) if j not in roles]:
        roles |= dict.fromkeys(beside, "ignore")
        whole.notices.append(warning("side_table", columns=[whole.names[j] for j in beside[:8]]))
    _add_dates_and_factors(block, roles)
    free = [j for j in range(len(block.written)) if j not in roles]
    sizes = [j for j in free if block.holds_sizes(j)]
    layout, given = choices.layout, columns_with(roles, "length", "lower", "upper")
    if layout in (None, "samples_by_class") and not given:
        across = [j for j in free if header_class(block.written[j])]
        if across and (layout or _classes_run_across(block, across, sizes)):
            labels = [j for j in free if j < across[0] and block.share(j, bool)]
            return "samples_by_class", _across_roles(block, roles, across, labels)
    if layout in (None, "raw_columns"):
        lists = sorted(given + [j for j in sizes if not _is_numbering(block, j, sizes)])
        lists = lists if given else _of_one_measure(block, lists)
        if lists and (layout or (not given and _are_lists(block, lists, roles))):
            lists = [j for j in lists if not terms.is_total(block.written[j]) or j in given]
            if not all(is_date(block.written[j]) for j in lists) and not layout:
                whole.notices.append(warning("columns_as_lists"))
            return "raw_columns", roles | dict.fromkeys(lists, "length")
    if not given:
        roles |= _length_columns(whole, block, sizes)
    length = columns_with(roles, "length", "lower", "upper")[0]
    if layout != "individuals":
        is_table = bool(layout) or _is_class_column(block, length)
        counts = frequency_columns(whole, block, roles, length, is_table)
        roles |= dict.fromkeys(counts, "count")
    counts = [] if layout == "individuals" else columns_with(roles, "count")
    empty = (name for j, name in enumerate(block.written) if not block.share(j, bool))
    if not counts and (name := next((n for n in empty if terms.says_only(n, terms.COUNT)), "")):
        whole.notices.append(warning("count_column_empty", column=name))
    if not any(block.written):
        whole.notices.append(info("no_header"))
    if len(counts) > 1 or (counts and is_date(block.written[counts[0]])):
        return "classes_by_sample", roles
    return "counts" if counts else "individuals", roles


def _chosen_roles(block: Block, chosen: Sequence[tuple[str, Role]]) -> Roles:
    places = {str(j + 1): j for j in range(len(block.names))}
    places |= {name.casefold(): j for j, name in enumerate(block.names)}
    roles: Roles = {}
    for name, role in chosen:
        if name.casefold() in places:
            roles[places[name.casefold()]] = role
        else:
            block.notices.append(warning("no_such_column", column=name))
    return roles


def _add_dates_and_factors(block: Block, roles: Roles) -> None:
    if not columns_with(roles, "date"):
        found = date_columns(block)
        split = bool(columns_with(roles, *DATE_ROLES))
        for part in DATE_ROLES[split:]:
            if part in found and not columns_with(roles, part):
                roles.setdefault(found[part], part)
    # A header such as "Site 2" or "River mouth" over numbers may head a sample.
    is_used = np.asarray(block.grid.codes[block.rows].any(axis=0))
    names = {j: name for j, name in enumerate(block.written) if is_used[j]}
    texts = [j for j in names if not block.holds_sizes(j)]

    def named(words: frozenset[str]) -> list[int]:
        codes = words | {f"{word} {code}" for word in words for code in ("id", "code", "no")}
        worded = [j for j in texts if terms.mentions(names[j], words)]
        return worded + [j for j in names if terms.says_only(names[j], codes)]

    species = [j for j in terms.find_species(block.written) if j in texts] + named(terms.SPECIES)
    found_factors = {"species": species} | {role: named(words) for role, words in _FACTORS.items()}
    role: Role
    for role in ("species", *_FACTORS):
        free = [j for j in found_factors[role] if j not in roles]
        if free and not columns_with(roles, role):
            roles[free[0]] = role
    if not columns_with(roles, "species"):
        latin = (j for j in texts if j not in roles and block.share(j, terms.is_binomial) > 0.8)
        if (j := next(latin, -1)) >= 0:
            roles[j] = "species"


def _classes_run_across(block: Block, across: list[int], sizes: list[int]) -> bool:
    starts = np.array([(header_class(block.written[j]) or (0,))[0] for j in across])
    if len(across) < 3 or not (starts[1:] > starts[:-1]).all():
        return False
    # Numbers across the top may also be months, samples or meshes, beside a column of classes.
    beside = [j for j in sizes if j < across[0] and _is_class_column(block, j)]
    return not any(
        terms.length_score(block.written[j]) or not block.is_index(j) or starts[0] == 1
        for j in beside
    )


def _across_roles(block: Block, roles: Roles, across: list[int], labels: list[int]) -> Roles:
    if labels and not columns_with(roles, *DATE_ROLES, "sample"):
        roles[labels[-1]] = "date" if block.share(labels[-1], is_date) > 0.8 else "sample"
    return roles | dict.fromkeys(across, "count")


def _is_numbering(block: Block, j: int, sizes: list[int]) -> bool:
    name = block.written[j]
    is_named = terms.says_only(name, terms.MAYBE_COUNT | {"", "x", "fish"})
    is_named = is_named or terms.mentions(name, terms.IDENTIFIER)
    return j in sizes[:-1] and is_named and block.is_index(j) and block.head().numbers(j)[0] <= 1


def _of_one_measure(block: Block, lists: list[int]) -> list[int]:
    """Under each date may stand weights or a second kind of length too. Keep one length."""
    names = block.written
    lengths = [j for j in lists if terms.length_score(names[j])]
    if len(lengths) < 2 or not all(is_date(names[j]) for j in lengths):
        return lists
    if any(terms.mentions(names[j], _COUNTING) for j in lists):
        return lists
    kinds = [terms.length_kind(names[j]) for j in lengths]
    kind = "total" if "total" in kinds else kinds[0]
    return [j for j, each in zip(lengths, kinds, strict=True) if each == kind]


def _are_lists(block: Block, lists: list[int], roles: Roles) -> bool:
    """Tell columns that each list the lengths of one sample."""
    headers = [block.written[j] for j in lists]
    if len(lists) < 2 or columns_with(roles, *DATE_ROLES):
        return False
    values = block.numbers(lists)
    is_empty = ~(values > 0)
    has_holes = (is_empty[:-1] & ~is_empty[1:]).any(axis=0).mean() > 0.5
    if all(map(is_date, headers)):
        if any(
            terms.length_score(name) > 1 and not is_date(name) for name in block.written[: lists[0]]
        ):
            return False
        # An unnamed first column that runs 1, 2, 3 may be the classes after all.
        return lists[0] == 0 or not (has_holes or (values == 1).any())
    if has_holes or _is_class_column(block, lists[0]) or is_empty.all(axis=0).any():
        return False
    if all(map(is_sex, headers)) and all(map(terms.length_score, headers)):
        return True
    if any(terms.length_score(h) or is_foreign(h) or terms.mentions(h, _COUNTING) for h in headers):
        return False
    middles = np.nanmedian(np.where(is_empty, np.nan, values), axis=0)
    return bool(middles.max() < 3 * middles.min() and (len(lists) > 2 or is_empty[-1].any()))


def _limit_pair(block: Block, sizes: list[int]) -> Roles:
    """Find the columns of lower and upper limits, by their names or by how they run."""
    head = block.head()
    sizes = [j for j in sizes if not is_foreign(block.written[j])][:8]
    for at, low in enumerate(sizes):
        for high in sizes[at + 1 : at + 3]:
            starts, names = _starts(head, low), (block.written[low], block.written[high])
            widths = head.numbers(high) - starts
            widths = widths[np.isfinite(widths)]
            if not len(widths) or (widths > 0).mean() < 0.9:
                continue
            is_named = terms.mentions(names[0], terms.LOWER)
            is_named &= terms.mentions(names[1], terms.UPPER | {"ls"})
            is_even = np.isclose(widths, commonest(widths)).mean() > 0.8
            if is_named and (
                is_even or any(map(terms.length_score, names)) or _is_class_column(block, low)
            ):
                return {low: "lower", high: "upper"}
            if is_even and high == sizes[at + 1] and runs_like_classes(starts) and len(widths) > 3:
                step = commonest(np.diff(starts[np.isfinite(starts)]))
                if 0.75 * step <= commonest(widths) <= step * 1.001 and kind_of(names[1]) in (
                    EMPTY,
                    TEXT,
                ):
                    return {low: "lower", high: "upper"}
    return {}


def _length_columns(whole: Block, block: Block, sizes: list[int]) -> Roles:
    if pair := _limit_pair(block, sizes):
        return pair
    on_a_map = any(terms.mentions(name, terms.LATITUDE) for name in block.written)

    def score(j: int) -> float:
        name = block.written[j]
        if (
            on_a_map
            and terms.says_only(name, {"long", "longitud"})
            and not terms.written_unit(name)
        ):
            return 0.5 * (block.share(j, lambda word: to_number(word) > 0) > 0.5)
        counts = terms.mentions(name, terms.COUNT | {"n", "no", "number", "numero"})
        if (
            counts
            and j != sizes[0]
            and _is_class_column(block, sizes[0])
            and not block.is_index(sizes[0])
        ):
            return 0
        points = 0 if terms.mentions(name, _PIVOT_COUNT) else terms.length_score(name)
        return points and points - 0.6 * counts - 0.3 * (j != sizes[-1] and block.is_index(j))

    if named := [j for j in sizes if score(j)]:
        filled = {j: np.count_nonzero(~block.cells(j).map(is_missing)) for j in named}

        def rank(j: int) -> tuple[bool, float, bool]:
            is_full = bool(filled[j] >= 0.7 * max(filled.values()))
            return is_full, score(j), terms.length_kind(block.written[j]) == "total"

        best = max(named, key=rank)
        others = [terms.length_kind(block.written[j]) for j in named if j != best and score(j) == 3]
        if others:
            # A second column of the same kind of length may hold other fish.
            say = warning if terms.length_kind(block.written[best]) in others else info
            name = block.names[best].rpartition(" > ")[2]
            whole.notices.append(say("several_length_columns", column=name))
        return {best: "length"}
    unnamed = [
        j for j in sizes if not is_foreign(block.written[j]) and not is_date(block.written[j])
    ]
    if len(unnamed) > 1 and _is_numbering(block, unnamed[0], sizes):
        # Row numbers look like classes from 1 up, so the column beside them decides.
        beside = block.numbers(unnamed[1])
        is_list = (
            len(sizes) == 2
            and np.nanmin(beside, initial=9) > 1
            and (any(block.written) or (beside % 1 > 0).any())
        )
        if is_list and not terms.mentions(block.written[unnamed[1]], _COUNTING):
            whole.notices.append(warning("length_column_guessed", column=block.names[unnamed[1]]))
            return {unnamed[1]: "length"}
        unnamed = unnamed[_is_class_column(block, unnamed[1]) :]
    if unnamed:
        first, name = unnamed[0], block.written[unnamed[0]]
        is_table = first < sizes[-1] and _is_class_column(block, first)
        is_alone = len(block.written) == 1 or not any(block.written)
        if (is_table or is_alone) and not terms.mentions(name, _COUNTING):
            if name and not terms.mentions(name, terms.LOWER | terms.UPPER):
                whole.notices.append(warning("length_column_guessed", column=name))
            return {first: "length"}
    raise FishcoreError("no_length_column", headers=[name[:40] for name in block.names[:12]])
