"""Reads an edge list, runs NetworKit's "plm" or "leiden" and writes the groups. The arguments are IN OUT PROGRAM."""

import sys

import peer

networkit = peer.require("networkit")

graph = networkit.graphio.EdgeListReader(" ", 0).read(sys.argv[1])
community = networkit.community
found = (community.PLM(graph) if sys.argv[3] == "plm" else community.ParallelLeiden(graph, 2)).run()
networkit.graphio.PartitionWriter().write(found.getPartition(), sys.argv[2])
