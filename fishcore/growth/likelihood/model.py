"""The share of a sample expected in each length class, and its derivatives.

A fish born at time b has, at time t, come a share g = 1 - exp(-K (s(t) - s(b))) of the way to its
own Linf, where s(t) = t + C sin(2 pi (t - ts)) / (2 pi) is Somers's (1988) seasonal clock. So

    catch(class, t) = sum over g of fish(g, t) x table(g, class)

`fish` spreads each cohort over a normal spawning season and thins it by exp(-Z age). `table`
spreads fish of one g over lengths, with variance

    Linf² (CVL² g² + CVK² ((1 - g) ln(1 - g))²) + blur²,

applies the gear's selection, and gives back the fishing deaths of the time spent below the size of
capture, which is longer for slow growers. The table is the same for every sample and is held on a
grid of g, which is what makes the fit fast.
"""

import math

import numpy as np

from fishcore.core.arrays import Floats
from fishcore.core.compute import kernel
from fishcore.growth.likelihood.parameters import (
    ABSENT,
    AGES,
    ANCHOR,
    BLUR,
    COHORTS,
    COUNT,
    CV_K,
    CV_LINF,
    DOME_RATE,
    DOME_START,
    FISHING,
    GAP,
    L50,
    LINF,
    NATURAL,
    SEASON_COS,
    SEASON_SIN,
    SECOND,
    SPAWNING,
    WIDTH,
    K,
)

# The grid is even in sqrt(g + _SHIFT): finest for young fish, whose modes are narrowest.
NODES = 64
_SHIFT = 0.02
_STEP = (math.sqrt(1 + _SHIFT) - math.sqrt(_SHIFT)) / (NODES - 3)
_FIRST = math.sqrt(_SHIFT) - _STEP
# The spread, as a share of Linf, that sharing fish among nodes adds at full size.
GRID_SPREAD = _STEP
# Lengths at one age are normal at 0 and lognormal at 1.
SKEW = 0.8
# Keeps the time below the size of capture finite for fish that never reach it.
STUNTED = 0.03
# Birth dates, in standard deviations from the peak of spawning.
_BIRTHS = np.linspace(-3.6, 3.6, 49)
_BIRTH_SHARES = np.exp(-(_BIRTHS**2) / 2)
# The table's layers after the first are its derivatives by these.
_LAYERS = (LINF, CV_LINF, CV_K, BLUR, FISHING, L50, WIDTH)
_TURN = 2 * math.pi


@kernel
def length_table(x: Floats, edges: Floats) -> tuple[Floats, Floats]:
    """Give the table (node by class), and its derivatives with the layers side by side."""
    n = len(edges) - 1
    table, slopes = np.zeros((NODES, n)), np.zeros((NODES, len(_LAYERS) * n))
    linf, fishing, width = math.exp(x[LINF]), math.exp(x[FISHING]), math.exp(x[WIDTH])
    skew, gear = SKEW * math.exp(x[CV_LINF]), np.empty((n, 6))
    at_zero = -x[L50] / width
    caught_zero, soft_zero = 1 / (1 + math.exp(-at_zero)), math.log1p(math.exp(at_zero))
    for i in range(n):
        mid = (edges[i] + edges[i + 1]) / 2
        z = min((mid - x[L50]) / width, 600.0)
        caught, soft = 1 / (1 + math.exp(-z)), math.log1p(math.exp(z))
        lost = max(mid - x[DOME_START], 0.0) * math.exp(x[DOME_RATE])
        gear[i, 0] = caught * math.exp(-lost * lost / 2)
        gear[i, 1] = (caught - 1) / width
        gear[i, 2] = (caught - 1) * z
        # The share of this length grown out of the gear's reach, and its derivatives.
        gear[i, 3] = 1 - width * (soft - soft_zero) / mid
        gear[i, 4] = (caught - caught_zero) / mid
        gear[i, 5] = width * (caught * z - soft - caught_zero * at_zero + soft_zero) / mid
    # The first nodes stay empty, so that newborn fish enter smoothly.
    for node in range(3, NODES):
        g = (_FIRST + node * _STEP) ** 2 - _SHIFT
        mean = linf * g
        by_linf = (mean * math.exp(x[CV_LINF])) ** 2
        by_k = (linf * math.exp(x[CV_K]) * (1 - g) * math.log(max(1 - g, 1e-9))) ** 2 * (g < 1)
        blur = math.exp(2 * x[BLUR])
        variance = by_linf + by_k + blur
        sd, g = math.sqrt(variance), min(g, 1.0)
        below, density, moment, lean, started = 0.0, 0.0, 0.0, 0.0, False
        for edge in range(n + 1):
            if edge < n and edges[edge + 1] < mean - 4.5 * sd:
                continue
            w = max((edges[edge] - mean) / sd, -0.9 / skew)
            z = math.log(1 + skew * w) / skew + skew / 2
            now_below = math.erfc(-z / math.sqrt(2)) / 2
            bell = math.exp(-z * z / 2) / math.sqrt(_TURN)
            now_density = bell / (1 + skew * w)
            now_lean = now_density * w + bell * (skew - z)
            if started:
                i = edge - 1
                safe = g * gear[i, 3]
                left = 1 - safe + STUNTED * safe * safe
                spared = -fishing * math.log(left)
                factor = gear[i, 0] * math.exp(spared)
                value = factor * (now_below - below)
                by_spread = factor * (moment - now_density * w) / variance
                by_safe = fishing * g * (1 - 2 * STUNTED * safe) / left
                by_mean = factor * (density - now_density) / sd
                table[node, i] = value
                slopes[node, i] = by_mean * mean + by_spread * (by_linf + by_k)
                slopes[node, n + i] = by_spread * by_linf + factor * (now_lean - lean)
                slopes[node, 2 * n + i] = by_spread * by_k
                slopes[node, 3 * n + i] = by_spread * blur
                slopes[node, 4 * n + i] = value * spared
                slopes[node, 5 * n + i] = value * (gear[i, 1] + by_safe * gear[i, 4])
                slopes[node, 6 * n + i] = value * (gear[i, 2] + by_safe * gear[i, 5])
            if z > 4.8:
                break
            below, density, moment = now_below, now_density, now_density * w
            lean, started = now_lean, True
    return table, slopes


@kernel
def birth_table(x: Floats) -> Floats:
    """Give, by cohort of the year and birth date, the terms that are the same every year."""
    k, spawning = math.exp(x[K]), math.exp(x[SPAWNING])
    z = k * (math.exp(x[NATURAL]) + math.exp(x[FISHING]))
    births = np.empty((2, len(_BIRTHS), 5))
    for second in range(2):
        for b in range(len(_BIRTHS)):
            delay = spawning * _BIRTHS[b]
            born = x[ANCHOR] + second * x[GAP] + delay
            sin, cos = math.sin(_TURN * born) / _TURN, math.cos(_TURN * born) / _TURN
            births[second, b, 0] = delay
            births[second, b, 1] = sin
            births[second, b, 2] = cos
            births[second, b, 3] = math.exp(k * (delay + x[SEASON_COS] * sin - x[SEASON_SIN] * cos))
            births[second, b, 4] = _BIRTH_SHARES[b] * math.exp(z * delay)
    return births


@kernel
def fish_by_size(x: Floats, births: Floats, time: float, strengths: Floats) -> Floats:
    """Give the fish alive at each node: COUNT rows of derivatives, then a row for each cohort.

    `time` is the fraction of the year. Cohort 2a is the first of the year class born a - 1 calendar
    years ago, and cohort 2a + 1 the second; `strengths` are their logarithms.
    """
    fish = np.zeros((COUNT + COHORTS, NODES))
    k, spawning = math.exp(x[K]), math.exp(x[SPAWNING])
    m, f = k * math.exp(x[NATURAL]), k * math.exp(x[FISHING])
    z, cv = m + f, math.exp(x[CV_LINF])
    sin, cos = math.sin(_TURN * time) / _TURN, math.cos(_TURN * time) / _TURN
    swing = x[SEASON_COS] * sin - x[SEASON_SIN] * cos
    recruited = -math.log(max(1 - x[L50] / math.exp(x[LINF]), 0.05)) / k
    oldest = min(5 / k, recruited + 8 / z, 80.0) + 2 * spawning + 0.5
    for second in range(2 if x[SECOND] > ABSENT else 1):
        for year in range(90):
            peak_age = time + year - 1 - x[ANCHOR] - second * x[GAP]
            if peak_age < -3.6 * spawning:
                continue
            cohort = 2 * min(year, AGES - 1) + second
            # Young cohorts grow much within a spawning season, and need more birth dates.
            to_grow = math.exp(-k * max(peak_age - 2 * spawning, 0.1 / k))
            sharpness = spawning * k * to_grow / (cv * (1 - to_grow) + 0.006)
            stride = 8 if sharpness < 0.7 else 4 if sharpness < 2 else 2 if sharpness < 4.5 else 1
            alive = stride * math.exp(strengths[cohort] + second * x[SECOND] - z * peak_age)
            last = peak_age > oldest
            if last:
                alive /= 1 - math.exp(-z)
            peak_left = math.exp(-k * (peak_age + swing))
            for b in range(0, len(_BIRTHS), stride):
                left = peak_left * births[second, b, 3]
                if not left < 1:
                    continue
                delay, born_sin, born_cos = (
                    births[second, b, 0],
                    births[second, b, 1],
                    births[second, b, 2],
                )
                age, number = peak_age - delay, alive * births[second, b, 4]
                clock = age + swing - x[SEASON_COS] * born_sin + x[SEASON_SIN] * born_cos
                pace = 1 + _TURN * (x[SEASON_COS] * born_cos + x[SEASON_SIN] * born_sin)
                root = math.sqrt(1 - left + _SHIFT)
                place = (root - _FIRST) / _STEP
                node = int(place + 0.5)
                d = place - node
                speed = number * k * left / (2 * root * _STEP)
                # A quadratic spline shares the fish among three nodes, smoothly.
                for side in range(-1, 2):
                    if side == 0:
                        here, moved = number * (0.75 - d * d), -2 * d * speed
                    else:
                        here, moved = number * (d + side / 2) ** 2 / 2, (d + side / 2) * speed
                    at, later = node + side, z * here - pace * moved
                    fish[COUNT + cohort, at] += here
                    fish[K, at] += moved * clock - here * z * age
                    fish[ANCHOR, at] += later
                    fish[SEASON_COS, at] += moved * (sin - born_sin)
                    fish[SEASON_SIN, at] += moved * (born_cos - cos)
                    fish[SPAWNING, at] += later * delay
                    fish[NATURAL, at] -= here * m * age
                    fish[FISHING, at] -= here * f * age
                    if second:
                        fish[GAP, at] += later
                        fish[SECOND, at] += here
            if last:
                break
    return fish


@kernel
def catch_rows(x: Floats, edges: Floats, table: Floats, slopes: Floats, fish: Floats) -> Floats:
    """Give the catch by class: COUNT rows of derivatives, then a row for each cohort."""
    n = len(edges) - 1
    rows = np.dot(fish, table)
    everyone, layers = np.zeros(NODES), np.zeros(slopes.shape[1])
    for cohort in range(COHORTS):
        for node in range(NODES):
            everyone[node] += fish[COUNT + cohort, node]
    total = np.zeros(n)
    for node in range(3, NODES):
        number = everyone[node]
        for i in range(len(layers)):
            layers[i] += number * slopes[node, i]
        for i in range(n):
            total[i] += number * table[node, i]
    for layer in range(len(_LAYERS)):
        place = _LAYERS[layer]
        for i in range(n):
            rows[place, i] += layers[layer * n + i]
    rate = math.exp(x[DOME_RATE])
    for i in range(n):
        lost = max((edges[i] + edges[i + 1]) / 2 - x[DOME_START], 0.0) * rate
        rows[DOME_START, i] = total[i] * lost * rate
        rows[DOME_RATE, i] = -total[i] * lost * lost
    return rows
