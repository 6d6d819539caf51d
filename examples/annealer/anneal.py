"""Simulated annealing for a travelling salesman among random cities. It prints the length of the tour."""

import argparse
import math
import random

MOVES = 4000

parser = argparse.ArgumentParser()
parser.add_argument("cities", type=int)
parser.add_argument("seed", type=int)
parser.add_argument("--hot", type=float, required=True, help="the first temperature")
parser.add_argument("--cold", type=float, required=True, help="the last temperature")
parser.add_argument("--partner", choices=["any", "near"], required=True, help="which city a move joins to another")
parser.add_argument("--neighbours", type=int, help="how many cities count as near")
args = parser.parse_args()

n = args.cities
country = random.Random(n)
spots = [(country.random(), country.random()) for _ in range(n)]
distance = [[math.dist(a, b) for b in spots] for a in spots]
reach = args.neighbours if args.partner == "near" else n
partners = [sorted(range(n), key=row.__getitem__)[1 : reach + 1] for row in distance]

chance = random.Random(args.seed)
tour = list(range(n))
for move in range(MOVES):
    temperature = args.hot * (args.cold / args.hot) ** (move / MOVES)
    place = chance.randrange(n)
    i, j = sorted((place, tour.index(chance.choice(partners[tour[place]]))))
    a, b, c, d = tour[i], tour[i + 1], tour[j], tour[(j + 1) % n]
    if distance[a][c] + distance[b][d] - distance[a][b] - distance[c][d] < temperature * chance.expovariate(1):
        tour[i + 1 : j + 1] = tour[j:i:-1]

print(sum(distance[tour[i - 1]][tour[i]] for i in range(n)))
