"""Reading long files, and refusing those past the limits: python -m benchmarks.reading"""

import io
import subprocess
import sys
import zipfile
from contextlib import suppress

import numpy as np
import pandas as pd

from benchmarks.timing import measure
from fishcore.core.cache import clear_cache
from fishcore.core.notices import FishcoreError
from fishcore.io import limits
from fishcore.io.lengths import read_lengths
from fishcore.io.source import Source

_PEAK = """
import re, sys
from fishcore.io.lengths import read_lengths
from fishcore.io.source import Source
read_lengths(Source("fish.csv", sys.stdin.buffer.read()))
print(int(re.search(r"VmHWM:\\s*(\\d+)", open("/proc/self/status").read())[1]) // 1024)
"""


def fish(rows):
    rng = np.random.default_rng(1)
    days = pd.date_range("2020-01-01", periods=730).strftime("%d/%m/%Y").to_numpy()
    lengths = rng.gamma(12, 2.2, rows).round(1)
    return pd.DataFrame(
        {
            "id": np.arange(rows) + 1,
            "date": days[np.sort(rng.integers(0, 730, rows))],
            "site": rng.choice(["North", "South", "Estuary"], rows),
            "sex": rng.choice(["F", "M"], rows),
            "length_cm": lengths,
            "weight_g": (0.01 * lengths**3 * rng.lognormal(0, 0.1, rows)).round(1),
        }
    )


def read(content):
    clear_cache()
    return read_lengths(Source("fish", content))


def refuse(content):
    with suppress(FishcoreError):
        read(content)
        sys.exit("This file should have been refused.")


def past_the_limits():
    swollen = io.BytesIO()
    with zipfile.ZipFile(swollen, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/worksheets/sheet1.xml", bytes(limits.MAX_UNPACKED_BYTES + 1))

    def table(classes, samples):
        days = pd.date_range("1930-01-15", periods=samples, freq="MS").strftime("%Y-%m-%d")
        counts = np.random.default_rng(1).poisson(3, (classes, samples))
        return (
            pd.DataFrame(counts, np.arange(classes) + 1, days).to_csv(index_label="mid_mm").encode()
        )

    return {
        "bytes": bytes(limits.MAX_BYTES + 1),
        "rows": b"length\n" + b"12.5\n" * (limits.MAX_ROWS + 1),
        "classes": table(limits.MAX_CLASSES + 1, 100),
        "samples": table(100, limits.MAX_SAMPLES + 1),
        "unpacked size": swollen.getvalue(),
    }


def main():
    short, long = (fish(rows).to_csv(index=False).encode() for rows in (100_000, 1_000_000))
    base = measure("Read 100,000 rows of 6 columns, CSV", lambda: read(short), 1, repeats=3)
    measure("Read 1,000,000 rows (at most 12 times as long)", lambda: read(long), 12 * base, 1)
    if sys.platform == "linux":
        peak = subprocess.run(
            [sys.executable, "-c", _PEAK], input=long, capture_output=True, check=True
        )
        print(f"Peak memory for 1,000,000 rows: {int(peak.stdout)} MB (target under 1,000)")
    book = io.BytesIO()
    fish(100_000).to_excel(book, index=False, engine="xlsxwriter")
    measure("Read 100,000 rows of 6 columns, xlsx", lambda: read(book.getvalue()), repeats=1)
    for name, content in past_the_limits().items():
        measure(f"Refuse a file past the limit on {name}", lambda c=content: refuse(c), 2, 1)


if __name__ == "__main__":
    main()
