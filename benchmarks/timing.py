"""Timing a job and printing it beside its target."""

import statistics
import time


def measure(name, job, target=None, repeats=5):
    """Run once to warm up, then print and return the median seconds. `target` is in seconds."""
    job()
    wall, cpu = [], []
    for _ in range(repeats):
        started = time.perf_counter(), time.process_time()
        job()
        wall.append(time.perf_counter() - started[0])
        cpu.append(time.process_time() - started[1])
    seconds = statistics.median(wall)
    report(name, seconds, target, f"processor time {_short(statistics.median(cpu))}")
    return seconds


def report(name, seconds, target=None, remark=""):
    verdict = "met" if target and seconds <= target else "MISSED"
    aim = f"target {_short(target)}, {verdict}" if target else ""
    print(f"{name:<62} {_short(seconds):>9}  {'; '.join(filter(None, (aim, remark)))}", flush=True)


def _short(seconds):
    return f"{seconds * 1000:.3g} ms" if seconds < 0.9995 else f"{seconds:.3g} s"
