"""Times graph-tool's nested block model."""

import peer

tool = peer.require("graph_tool")
inference = peer.require("graph_tool.inference")
peer.require("numpy").random.seed(1)
tool.seed_rng(1)

graph = tool.Graph(directed=False)
graph.add_vertex(peer.node_count())
graph.add_edge_list(peer.edges())
state = peer.repeat(lambda: inference.minimize_nested_blockmodel_dl(graph))

previous = 0
for level in range(len(state.get_levels())):
    groups = state.project_level(level).get_blocks().a
    count = len(set(groups))
    if count != previous and (count > 1 or level == 0):
        peer.print_level(groups)
    previous = count
