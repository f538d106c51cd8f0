"""Cohort analysis, LBSPR and the methods built on them: python -m benchmarks.stock"""

from functools import partial

from benchmarks.timing import measure
from fishcore.assessment import grades, stock
from fishcore.assessment.model import load_sample
from fishcore.core.cache import clear_cache
from fishcore.harvest.thompson_bell import thompson_bell
from fishcore.stock.cohort import cohort_analysis
from fishcore.stock.lbspr import lbspr
from fishcore.stock.monthly import monthly_cohort_analysis
from fishcore.stock.recruitment import recruitment_pattern

TARGET = 0.05


def main():
    for name in ("charal", "shrimp"):
        a = load_sample(name)
        inputs, life = (a.lengths, a.growth.curve, a.settings.m), a.life_history
        for method in ("jones", "vpa"):
            job = partial(cohort_analysis, *inputs, method=method)
            measure(f"Cohort analysis ({method}), {name}", job, TARGET)
        biology = a.growth.curve.linf, stock.m_over_k(a), life.lm50.value, life.lm95.value
        measure(f"LBSPR with intervals, {name}", partial(lbspr, a.lengths, *biology), TARGET)
        measure(f"Thompson-Bell, 61 efforts, {name}", partial(thompson_bell, job()))
    measure("Monthly maps, 48 months, shrimp", partial(monthly_cohort_analysis, *inputs))
    measure("Recruitment pattern, shrimp", partial(recruitment_pattern, *inputs[:2]))

    def convert():
        clear_cache()
        grades.converted(a.set(whole_weight_a=1.534))

    measure("Reading and converting size grades, shrimp", convert)


if __name__ == "__main__":
    main()
