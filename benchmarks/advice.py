"""The time from a fitted stock to advice, with its 1,000 draws."""

from itertools import count

from benchmarks.timing import measure
from fishcore import load_sample


def main():
    a, seeds = load_sample("charal"), count(2)
    # A new seed each time, so that the draws are never cached.
    measure("1,000 draws through to advice, charal", lambda: a.set(seed=next(seeds)).advice, 1)


if __name__ == "__main__":
    main()
