"""The unit of a column of lengths."""

from collections.abc import Iterable

import numpy as np

from fishcore.core.arrays import Floats
from fishcore.core.notices import FishcoreError
from fishcore.core.units import Unit
from fishcore.io.sheets import vocabulary as terms
from fishcore.io.sheets.block import Block

# Few fisheries land animals longer than this many cm; many land them longer than this many mm.
_LONGEST_USUAL_CM = 125
_GEAR = {"mesh", "malla", "malha", "maille", "jaring", "net", "red"}
_UNIT = {"unit", "units", "unidad", "unidades", "unidade", "unite", "satuan"}


def stated_unit(header: str, cells: Iterable[str], titles: str) -> str | None:
    """Find mm, cm, in or m in the header, in the cells themselves, or in a title."""
    in_cells = " ".join({word[-2:] for word in cells if word[-2:].lower() in ("mm", "cm")})
    lines = [line for line in titles.splitlines() if not terms.mentions(line, _GEAR)]
    in_titles = terms.written_unit(" ".join(lines))
    in_titles = None if in_titles == "m" else in_titles
    return terms.written_unit(header) or terms.written_unit(in_cells) or in_titles


def unit_column(block: Block) -> str | None:
    """Find the unit in a column of its own. Lengths in more than one are refused."""
    for j, name in enumerate(block.written):
        if terms.mentions(name, _UNIT) and not terms.mentions(name, _GEAR | terms.OTHER_MEASURE):
            units = sorted(filter(None, set(map(terms.written_unit, block.cells(j).words))))
            if len(units) > 1:
                raise FishcoreError("units_mixed", column=name, units=units)
            if units:
                return units[0]
    return None


def guess_unit(lengths: Floats) -> Unit:
    return "mm" if np.nanquantile(lengths, 0.98, method="lower") > _LONGEST_USUAL_CM else "cm"
