"""Times calls of igraph's Leiden."""

import peer
from leiden_process import leiden, read

graph = read()
graph.add_vertices(peer.node_count() - graph.vcount())
peer.print_level(peer.repeat(lambda: leiden(graph)).membership)
