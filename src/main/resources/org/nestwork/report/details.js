// The panel about the selected group.
function makeUpTable(group) {
  return table('make-up', 'Make-up', ['Label', 'Nodes', 'Share', ''], makeUp(group), ([label, size]) =>
    [labelName(label), numbers.format(size), `${(100 * size / group.size).toFixed(1)}%`, bar([[label, size]], group.size)]);
}

/** A group's name, after the colour that it has on the map. */
function keyed(group) {
  const swatch = Object.assign(element('span'), {className: 'swatch'});
  swatch.style.background = groupColour(group);
  return Object.assign(element('span', swatch, ownName(group)), {className: 'keyed'});
}

function childTable(group, level) {
  const children = groupsIn(group, level).sort(bySize);
  const headings = [...isCut(level) ? [] : ['Name'], 'Group', ...hasSupport(level) ? ['Support'] : [], ...isCut(level) ? [] : ['Id'], 'Nodes'];
  const title = `${count(children.length, 'group')} ${level === data.main ? 'of the main level' : 'inside'}`;
  return table('children', title, headings, children, child => [
    ...isCut(level) ? [] : [keyed(child)],
    groupButton(child),
    ...hasSupport(level) ? [support(child)] : [],
    ...isCut(level) ? [] : [lastingId(child)],
    numbers.format(child.size),
  ]);
}

function linkTable(group) {
  const links = linkedGroups(group);
  if (links.length === 0) {
    return element('p', 'No edge joins it to another group.');
  }
  const headings = ['Group', 'Nodes', ...directed ? [`${linkQuantity} out`, 'in'] : [linkQuantity]];
  return table('links', `Linked to ${count(links.length, 'group')}`, headings, links, link => [
    groupButton(link.other),
    numbers.format(link.other.size),
    ...(directed ? [link.out, link.in] : [link.out]).map(amounts.format),
  ]);
}

// A click replaces the button that took it, so the focus needs a new home.
const andRefocus = action => () => {
  action();
  byId('heading').focus({preventScroll: true});
};
const groupButton = group => button(groupName(group), andRefocus(() => select(group)));
const nodeButton = node => button(data.names[node], andRefocus(() => showNode(node)));

function showPath() {
  const hasNode = foundNode >= 0;
  const steps = range(hasNode ? 0 : selected.level, ROOT + 1).map(level => {
    const group = groupAt(level, hasNode ? foundNode : selected.start);
    const link = groupButton(group);
    link.ariaCurrent = level === selected.level ? 'true' : null;
    return element('li', link, element('span', count(group.size, 'node')));
  });
  const about = hasNode ? [nodeFacts(foundNode)] : [];
  byId('path').replaceChildren(...steps.length > 1 ? [...about, element('ol', ...steps)] : []);
}

function nodeFacts(node) {
  const label = labelled ? ` · ${labelName(data.labels[node])}` : '';
  const side = sided ? ` · side ${sideName(node)}` : '';
  const edges = directed
    ? `${count(data.outs[node], 'edge')} out, ${numbers.format(data.ins[node])} in`
    : count(data.degrees[node], 'edge');
  const facts = `${label}${side} · ${edges} · confidence ${data.percents[node]}%`;
  return element('p', element('strong', data.names[node]), facts);
}

function sideSizes(group) {
  const sizeOf = wanted => data.sides.slice(group.start, group.end).filter(side => side === wanted).length;
  return `${count(sizeOf(0), 'node')} on side 0 and ${numbers.format(sizeOf(1))} on side 1`;
}

function groupFacts(group) {
  const id = isCut(group.level) ? 'Part of a coarser cut: it has no id or support' : `Id ${lastingId(group)}`;
  const facts = hasSupport(group.level) ? `${id} · Support ${support(group)}` : id;
  return Object.assign(element('p', facts), {id: 'facts'});
}

function showDetails() {
  const group = selected;
  const isRoot = group.level === ROOT;
  const inside = isRoot ? data.main : dividingLevel(group);
  byId('heading').textContent = groupTitle(group);
  byId('details').replaceChildren(
    ...isRoot ? [] : [element('p', keyed(group)), groupFacts(group)],
    ...sided ? [element('p', sideSizes(group))] : [],
    ...isLeftover(group) ? [element('p', 'Isolated nodes and small components, not a community.')] : [],
    ...labelled && !isRoot ? [makeUpTable(group)] : [],
    ...inside === NODES ? [] : [childTable(group, inside)],
    ...isRoot ? [] : [linkTable(group)],
    memberTable(group));
  showPath();
}
