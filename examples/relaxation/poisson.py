"""Solves u'' = -1 on a grid by over-relaxation, and prints the number of sweeps that it took.

Usage: poisson.py POINTS OMEGA ORDER
"""
import sys

points, omega, order = int(sys.argv[1]), float(sys.argv[2]), sys.argv[3]
inner = list(range(1, points + 1))
sweep = inner if order == "natural" else inner[0::2] + inner[1::2]
load = 1 / (points + 1) ** 2
u = [0.0] * (points + 2)

for count in range(1, 5001):
    change = 0.0
    for i in sweep:
        step = (u[i - 1] + u[i + 1] + load) / 2 - u[i]
        u[i] += omega * step
        change = max(change, abs(step))
    if change < 1e-6 * load:
        print(count)
        break
else:
    sys.exit("no convergence")
