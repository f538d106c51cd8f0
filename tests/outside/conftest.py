"""Tests against other packages' results and other people's files, which the project cannot ship."""

import json
from pathlib import Path

import pytest

OUTSIDE = Path(__file__).resolve().parents[3] / "shared" / "outside"


@pytest.fixture(scope="session", autouse=True)
def outside():
    if not OUTSIDE.is_dir():
        pytest.skip("../shared/outside is absent: its files may not be distributed with fishcore")
    return OUTSIDE


@pytest.fixture(scope="session")
def reference(outside):
    """reference("slca") gives the content of reference/slca.json."""
    return lambda name: json.loads((outside / "reference" / f"{name}.json").read_text("utf-8"))


@pytest.fixture(scope="session")
def outside_lengths(outside):
    """Load a table of mid-lengths by samples without the product's reader."""
    from datetime import date

    import pandas as pd

    from fishcore.core.lengths import LengthFrequency

    def load(name, unit="cm"):
        frame = pd.read_csv(outside / "data" / name).fillna(0)
        counts = frame.iloc[:, 1:]
        dates = map(date.fromisoformat, counts) if name.startswith("lfq_") else ()
        return LengthFrequency.from_mid_lengths(frame.iloc[:, 0], counts, dates, unit)

    return load
