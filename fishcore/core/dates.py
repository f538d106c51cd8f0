"""Dates as decimal years: 1 January is .0, with no half-day offset."""

import calendar
import math
from datetime import date, timedelta


def decimal_year(day: date) -> float:
    return day.year + (day.timetuple().tm_yday - 1) / (365 + calendar.isleap(day.year))


def to_date(time: float) -> date:
    year = math.floor(time)
    days = round((time - year) * (365 + calendar.isleap(year)))
    return date(year, 1, 1) + timedelta(days=days)
