"""How long the reports take, and how large they are."""

from dataclasses import replace

from benchmarks.timing import measure
from fishcore.assessment.model import load_sample
from fishcore.report import build_report, to_html, to_pdf, to_workbook

WRITERS = {"PDF": to_pdf, "HTML": to_html, "Workbook": to_workbook}


def main():
    """Time each download as a click does: the stages are done, and all else is built anew."""
    for key in ("simulated", "charal", "shrimp", "snapper"):
        a = load_sample(key)
        for name, write in WRITERS.items():
            size = len(write(build_report(a))) / 1000
            target = 3 if write is to_pdf else None
            measure(f"{name}, {key} ({size:.0f} kB)", _fresh(a, write), target, repeats=3)


def _fresh(a, write):
    """Typst remembers what it has laid out, so each run gets another name."""
    names = (f"Stock {i}" for i in range(100))
    return lambda: write(replace(build_report(a), stock=next(names)))


if __name__ == "__main__":
    main()
