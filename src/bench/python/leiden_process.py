"""Reads an edge list with igraph, and runs Leiden once."""

import random
import sys

import peer

igraph = peer.require("igraph")


def read():
    return igraph.Graph.Read_Edgelist(sys.argv[1], directed=False)


def leiden(graph):
    random.seed(1)
    return graph.community_leiden(objective_function="modularity", n_iterations=2)


if __name__ == "__main__":
    leiden(read())
