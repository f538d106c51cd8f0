"""How long the reports take, and how large they are."""

from benchmarks.timing import measure
from fishcore.assessment.model import load_sample
from fishcore.report import build_report, to_html, to_pdf, to_workbook

OPTIONAL = (
    *("kernel_density", "bhattacharya", "mixture", "growth_scores", "growth_comparison"),
    *("lbspr", "indicators", "cohort", "monthly", "recruitment", "thompson_bell"),
)


def download(name, a, write, target=None):
    """Time what a click does: the pages have run the stages, and all else is built anew."""
    size = len(write(build_report(a))) / 1000
    measure(f"{name} ({size:.0f} kB)", lambda: write(build_report(a)), target, repeats=3)


def main():
    stocks = {key: load_sample(key) for key in ("simulated", "charal", "snapper")}
    stocks["shrimp with every length analysis"] = load_sample("shrimp").set(used=OPTIONAL)
    for name, a in stocks.items():
        download(f"PDF, {name}", a, to_pdf, target=3)
    download("HTML, simulated", stocks["simulated"], to_html)
    download("Workbook, simulated", stocks["simulated"], to_workbook)


if __name__ == "__main__":
    main()
