"""The conversion of size grades in sentences and tables."""

import pandas as pd

from fishcore.assessment import grades
from fishcore.assessment.model import Assessment
from fishcore.locale import _, number
from fishcore.summaries.table import Table
from fishcore.summaries.words import length_axis


def headline(a: Assessment) -> str:
    result = grades.converted(a)
    landed = result.numbers > 0
    return _(
        "The landings come to about {count} animals, from {shortest} to {longest} {unit} long.",
        count=number(float(f"{result.numbers.sum():.3g}")),
        shortest=number(result.shortest[landed].min()),
        longest=number(result.longest[landed].max()),
        unit=result.lengths.unit,
    )


def frequency_name(a: Assessment) -> str:
    return _("Animals per trip") if grades.TRIPS.kind in a.tables else _("Animals landed")


def grade_table(a: Assessment) -> Table:
    result = grades.converted(a)
    unit = result.lengths.unit
    columns = {
        _("Size grade"): result.grades,
        _("Whole weight (g)"): result.weights,
        _("From ({unit})", unit=unit): result.shortest,
        _("To ({unit})", unit=unit): result.longest,
        _("Animals landed"): result.numbers,
    }
    return Table(_("Each grade as weights and lengths"), pd.DataFrame(columns))


def length_table(a: Assessment) -> Table:
    lengths = grades.converted(a).lengths
    names = [day.isoformat() for day in lengths.dates] or [frequency_name(a)]
    frame = pd.DataFrame(lengths.counts, columns=names)
    frame.insert(0, length_axis(lengths.unit), lengths.mids)
    return Table(frequency_name(a), frame, digits=4)


def method() -> str:
    return _(
        "Each size grade's kilograms are divided by the mean weight of its animals. That weight is "
        "turned into whole weight and then into length, and the unequal grades are shared among "
        "equal classes by area under the frequency polygon, keeping the total. It assumes that the "
        "catch is sorted truly and that no small animals are discarded. The results are not counts "
        "of measured animals."
    )
