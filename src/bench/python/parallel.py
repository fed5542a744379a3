"""Times NetworKit on all cores. After the usual arguments comes "plm", or "leiden" for two iterations."""

import os
import sys

import peer

networkit = peer.require("networkit")
networkit.setNumberOfThreads(len(os.sched_getaffinity(0)))

edges = peer.edges().astype("uint64")
graph = networkit.Graph(peer.node_count())
graph.addEdges((edges[:, 0].copy(), edges[:, 1].copy()))


def detect():
    community = networkit.community
    return (community.PLM(graph) if sys.argv[6] == "plm" else community.ParallelLeiden(graph, 2)).run()


peer.print_level(peer.repeat(detect).getPartition().getVector())
