"""Prints the groups of a table of points, one line for each peer: HDBSCAN, and Leiden on the 15 nearest neighbours.

The arguments are FILE SCALED. FILE has a row of numbers for each point, with NaN for a gap, which gets its column's
mean. If SCALED is true, the columns are standardised first.
"""

import random
import sys

import peer

numpy = peer.require("numpy")
igraph = peer.require("igraph")
cluster = peer.require("sklearn.cluster")
neighbors = peer.require("sklearn.neighbors")

points = numpy.loadtxt(sys.argv[1], ndmin=2)
points = numpy.nan_to_num(points - numpy.nanmean(points, axis=0))
if sys.argv[2] == "true":
    points /= numpy.maximum(points.std(axis=0), 1e-12)
print(*cluster.HDBSCAN(min_cluster_size=15, copy=True).fit_predict(points))
random.seed(1)
graph = igraph.Graph(len(points), list(zip(*neighbors.kneighbors_graph(points, 15).nonzero()))).simplify()
print(*graph.community_leiden("modularity", n_iterations=2).membership)
