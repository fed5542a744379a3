"""Prints igraph's partitions of a graph, one in a line: for each seed, that of each program.

The arguments are FILE SEEDS PROGRAM..., where a program is "infomap" or a resolution for Leiden. FILE has the node
count and then a line SOURCE TARGET WEIGHT for each edge. Without arguments, prints igraph's version.
"""

import random
import sys

import peer

igraph = peer.require("igraph")


def read(file):
    with open(file) as lines:
        nodes = int(next(lines))
        rows = [line.split() for line in lines]
    graph = igraph.Graph(nodes, [(int(source), int(target)) for source, target, _ in rows])
    return graph, [float(weight) for _, _, weight in rows]


def main(file, seeds, *programs):
    graph, weights = read(file)
    for seed in range(1, int(seeds) + 1):
        for program in programs:
            random.seed(seed)
            if program == "infomap":
                print(*graph.community_infomap(edge_weights=weights, trials=1).membership)
            else:
                # Passed by position, because the resolution's keyword differs between igraph's versions.
                print(*graph.community_leiden("modularity", weights, float(program), n_iterations=2).membership)


if len(sys.argv) > 1:
    main(*sys.argv[1:])
else:
    print(igraph.__version__)
