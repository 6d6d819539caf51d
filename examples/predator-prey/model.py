"""Prints the residuals of the Lotka-Volterra equations against a CSV of counts.

Usage: model.py DATA.csv, with a line of parameters on standard input for each fit to try.
"""

import csv
import sys

STEPS_PER_INTERVAL = 20


def read_counts(path):
    """The rows (year, hares, lynxes)."""
    with open(path, newline="", encoding="utf-8-sig") as file:
        return [(float(row["year"]), float(row["hares"]), float(row["lynxes"])) for row in csv.DictReader(file)]


def runge_kutta(slope, state, dt):
    """One step of the classical method of order four."""

    def ahead(rates, share):
        return [value + share * dt * rate for value, rate in zip(state, rates)]

    k1 = slope(*state)
    k2 = slope(*ahead(k1, 0.5))
    k3 = slope(*ahead(k2, 0.5))
    k4 = slope(*ahead(k3, 1))
    return ahead([a + 2 * b + 2 * c + d for a, b, c, d in zip(k1, k2, k3, k4)], 1 / 6)


def residuals(counts, birth, predation, death, conversion, *state):
    def slope(hares, lynxes):
        return hares * (birth - predation * lynxes), lynxes * (conversion * hares - death)

    now = counts[0][0]
    for year, hares, lynxes in counts:
        for _ in range(STEPS_PER_INTERVAL):
            state = runge_kutta(slope, state, (year - now) / STEPS_PER_INTERVAL)
        now = year
        yield state[0] - hares
        yield state[1] - lynxes


if __name__ == "__main__":
    data = read_counts(sys.argv[1])
    for line in sys.stdin:
        # A solution that blows up prints nan or inf, which fails this evaluation only.
        print(*residuals(data, *map(float, line.split())), flush=True)
