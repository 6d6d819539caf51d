"""For each line "tuning damping frequency", prints how far a structure with a tuned mass damper swings.

The swing is relative to that under a static load. The damper has a tenth of the structure's mass.
"""

import sys

MASS_RATIO = 0.1

for line in sys.stdin:
    tuning, damping, frequency = map(float, line.split())
    spring = complex(tuning**2, 2 * damping * tuning * frequency)
    absorber = spring - frequency**2
    print(abs(absorber / ((1 - frequency**2) * absorber - MASS_RATIO * frequency**2 * spring)), flush=True)
