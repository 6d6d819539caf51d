"""Prints a can's area and the share of a litre that it lacks, for each line of the input file."""
import math
import sys

with open(sys.argv[1]) as points:
    for line in points:
        radius, height = map(float, line.split())
        print(2 * math.pi * radius * (radius + height), 1 - math.pi * radius**2 * height / 1000)
