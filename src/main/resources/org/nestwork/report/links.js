// The edges, which Links.java packs. In a pooled graph, a finest group's first node stands for all of it.
const linkEnds = new Int32Array(data.linkGaps.length);
const linkStarts = new Int32Array(nodeCount + 1);
data.linkCounts.forEach((links, from) => {
  linkStarts[from + 1] = linkStarts[from] + links;
  for (let link = linkStarts[from], to = from; link < linkStarts[from + 1]; link++) {
    to += data.linkGaps[link];
    linkEnds[link] = to;
  }
});
const linkQuantity = data.signed ? 'Net weight' : data.weighted ? 'Weight' : 'Edges';
const amounts = new Intl.NumberFormat('en', data.weighted ? {maximumSignificantDigits: 4} : {});

/** Visits the arcs that leave a range of nodes. An undirected edge leaves its earlier end. */
function forEachLink({start, end}, visit) {
  for (let from = start; from < end; from++) {
    for (let link = linkStarts[from]; link < linkStarts[from + 1]; link++) {
      visit(from, linkEnds[link], data.linkWeights[link] ?? 1);
    }
  }
}

/** The other groups of its level that a group shares an edge with, the most strongly linked first. */
function linkedGroups(group) {
  const linked = new Map();
  forEachLink({start: 0, end: nodeCount}, (from, to, weight) => {
    const leaves = contains(group, from);
    if (leaves !== contains(group, to)) {
      const other = groupAt(group.level, leaves ? to : from);
      const link = linked.get(other.index) ?? {other, out: 0, in: 0};
      link[leaves || !directed ? 'out' : 'in'] += weight;
      linked.set(other.index, link);
    }
  });
  const strength = link => Math.abs(link.out) + Math.abs(link.in);
  return [...linked.values()].sort((one, other) => strength(other) - strength(one));
}

/** The summed links between some disjoint ranges inside a group. Their ends index the ranges. */
function linksAmong(ranges, group) {
  const owners = new Int32Array(group.size).fill(-1);
  ranges.forEach(({start, end}, index) => owners.fill(index, start - group.start, end - group.start));
  const links = new Map();
  forEachLink(group, (source, target, weight) => {
    const from = owners[source - group.start];
    const to = contains(group, target) ? owners[target - group.start] : -1;
    if (from >= 0 && to >= 0 && from !== to) {
      const link = links.get(from * ranges.length + to) ?? {from, to, weight: 0};
      link.weight += weight;
      links.set(from * ranges.length + to, link);
    }
  });
  return [...links.values()];
}
