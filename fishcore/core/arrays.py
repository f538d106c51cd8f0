"""Array types."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

Floats = NDArray[np.floating[Any]]


def frozen(values: ArrayLike) -> Floats:
    """Copy to read-only floats: cached results are shared, so nobody may change one."""
    array = np.array(values, dtype=np.float64, order="C")
    array.flags.writeable = False
    return array
