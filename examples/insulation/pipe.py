"""Prints the yearly cost of one metre of insulated steam pipe: lost heat plus the insulation.

Usage: pipe.py THICKNESS_MM LAYERS MATERIAL. The prices are made up.
"""

import math
import sys

STEAM, AIR = 453.0, 288.0  # K
PIPE_RADIUS = 0.057  # m
HEAT_PRICE = 0.05 * 8000 / 1000  # per W and year
WRITE_OFF = 0.15  # share of the investment per year

# Conductivity in W/(m K), and price per cubic metre.
MATERIALS = {
    "calcium-silicate": (0.062, 900.0),
    "foam-glass": (0.052, 1100.0),
    "mineral-wool": (0.044, 600.0),
    "aerogel": (0.023, 14000.0),
}


def heat_loss(radius, conductivity):
    """W per metre, at the surface temperature where conduction equals convection plus radiation."""
    resistance = math.log(radius / PIPE_RADIUS) / (2 * math.pi * conductivity)
    low, high = AIR, STEAM
    for _ in range(60):
        surface = (low + high) / 2
        flux = 8.0 * (surface - AIR) + 0.3 * 5.67e-8 * (surface**4 - AIR**4)
        if 2 * math.pi * radius * flux > (STEAM - surface) / resistance:
            high = surface
        else:
            low = surface
    return (STEAM - surface) / resistance


def yearly_cost(thickness, layers, material):
    conductivity, price = MATERIALS[material]
    radius = PIPE_RADIUS + thickness
    # Heat leaks through the joints, unless further layers cover them.
    loss = heat_loss(radius, conductivity) * (1 + 0.4 / layers**2)
    investment = price * math.pi * (radius**2 - PIPE_RADIUS**2) + 3.0 * layers
    return HEAT_PRICE * loss + WRITE_OFF * investment


if __name__ == "__main__":
    print(yearly_cost(float(sys.argv[1]) / 1000, int(sys.argv[2]), sys.argv[3]))
