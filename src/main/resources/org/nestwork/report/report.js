'use strict';
// A node is its position in the tree's order, and a group is a range of positions. Names only ever become text nodes.
const data = JSON.parse(document.getElementById('data').textContent);
const nodeCount = data.names.length;
const levels = [...data.levels, {groups: [0], starts: [0], supports: [], leftover: -1}];
const ROOT = levels.length - 1;
const [LEFT, SIDE, TOP, ROW, MATRIX_TOP] = data.figure;
const PAGE_ROWS = 100;
const SHOWN_MATCHES = 12;
const labelled = data.labelNames.length > 0;
const sided = data.sides.length > 0;
const directed = 'outs' in data;
const byId = id => document.getElementById(id);
const svg = byId('figure').querySelector('svg');
const marks = svg.appendChild(document.createElementNS(svg.namespaceURI, 'g'));
const tooltip = svg.appendChild(document.createElementNS(svg.namespaceURI, 'title'));
const numbers = new Intl.NumberFormat('en');
let selected;
let foundNode = -1;
let foldedNames;

const count = (number, noun) => `${numbers.format(number)} ${noun}${number === 1 ? '' : 's'}`;
const range = (from, to) => Array.from({length: to - from}, (_, index) => from + index);
const byDegree = (one, other) => data.degrees[other] - data.degrees[one];
const labelName = label => label < 0 ? 'no label' : data.labelNames[label];
const sideName = node => data.sides[node] < 0 ? 'none' : `${data.sides[node]}`;
const groupNumber = group => levels[group.level].groups[group.index];
const isLeftover = group => groupNumber(group) === levels[group.level].leftover;
const hasSupport = level => levels[level].supports.length > 0;
const support = group => (levels[group.level].supports[group.index] / 100).toFixed(2);
const groupName = group => group.level === ROOT
  ? 'All nodes'
  : `Level ${group.level + 1}, group ${groupNumber(group)}${isLeftover(group) ? ' (leftover)' : ''}`;
const groupTitle = group =>
  group.level === ROOT ? `All ${count(group.size, 'node')}` : `${groupName(group)}: ${count(group.size, 'node')}`;

function element(tag, ...children) {
  const made = document.createElement(tag);
  made.append(...children);
  return made;
}

function button(text, action) {
  const made = element('button', text);
  made.addEventListener('click', action);
  return made;
}

function groupOf(level, index) {
  const start = levels[level].starts[index];
  const end = levels[level].starts[index + 1] ?? nodeCount;
  return {level, index, start, end, size: end - start};
}

function groupAt(level, position) {
  const starts = levels[level].starts;
  let low = 0;
  for (let high = starts.length - 1; low < high;) {
    const middle = (low + high + 1) >> 1;
    [low, high] = starts[middle] <= position ? [middle, high] : [low, middle - 1];
  }
  return groupOf(level, low);
}

/** Pairs of a label and its number of nodes, the most frequent first. */
function makeUp(group) {
  const counts = new Map();
  data.labels.slice(group.start, group.end).forEach(label => counts.set(label, (counts.get(label) ?? 0) + 1));
  return [...counts].sort((one, other) => other[1] - one[1]);
}

function bar(parts, whole) {
  const made = element('div');
  made.className = 'bar';
  for (const [label, size] of parts.slice(0, PAGE_ROWS)) {
    const part = made.appendChild(element('span'));
    part.style.width = `${100 * size / whole}%`;
    part.style.background = label < 0 ? '#eee' : data.labelColours[label] ?? data.otherColour;
    part.title = labelled ? `${labelName(label)}: ${count(size, 'node')}` : '';
  }
  return made;
}

/** A titled table that grows a page at a time, so that a huge group costs no more than a small one. */
function table(id, title, headings, items, cells) {
  const body = element('tbody');
  const more = button('', () => addPage()?.querySelector('button')?.focus());
  function addPage() {
    const rows = items.slice(body.rows.length, body.rows.length + PAGE_ROWS)
      .map(item => element('tr', ...cells(item).map(cell => element('td', cell))));
    body.append(...rows);
    more.hidden = body.rows.length === items.length;
    more.textContent = `Show more (${numbers.format(items.length - body.rows.length)} left)`;
    return rows[0];
  }
  addPage();
  const head = element('thead', element('tr', ...headings.map(heading => element('th', heading))));
  const box = element('div', element('table', head, body), more);
  Object.assign(box, {id, className: 'scroll'});
  return element('div', element('h3', title), box);
}

function makeUpTable(group) {
  return table('make-up', 'Make-up', ['Label', 'Nodes', 'Share', ''], makeUp(group), ([label, size]) =>
    [labelName(label), numbers.format(size), `${(100 * size / group.size).toFixed(1)}%`, bar([[label, size]], group.size)]);
}

function childTable(group) {
  const level = group.level - 1;
  const children = range(groupAt(level, group.start).index, groupAt(level, group.end - 1).index + 1)
    .map(index => groupOf(level, index))
    .sort((one, other) => other.size - one.size);
  const headings = ['Group', ...hasSupport(level) ? ['Support'] : [], 'Nodes', ''];
  return table('children', `${count(children.length, 'group')} inside`, headings, children, child => [
    groupButton(child),
    ...hasSupport(level) ? [support(child)] : [],
    numbers.format(child.size),
    bar(labelled ? makeUp(child) : [[Infinity, child.size]], children[0].size),
  ]);
}

function memberTable(group) {
  const headings = ['Node', ...labelled ? ['Label'] : [], ...sided ? ['Side'] : [],
    ...directed ? ['Out', 'In'] : ['Edges'], 'Confidence'];
  const members = range(group.start, group.end).sort(byDegree);
  return table('members', 'Members, best-connected first', headings, members, node => [
    nodeButton(node),
    ...labelled ? [labelName(data.labels[node])] : [],
    ...sided ? [sideName(node)] : [],
    ...(directed ? [data.outs, data.ins] : [data.degrees]).map(edges => numbers.format(edges[node])),
    `${data.percents[node]}%`,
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

function mark(kind, outline) {
  const path = marks.appendChild(document.createElementNS(svg.namespaceURI, 'path'));
  path.setAttribute('class', kind);
  path.setAttribute('d', outline);
}

function showMarks() {
  marks.replaceChildren();
  if (selected.level < ROOT) {
    const side = Math.max(3, SIDE * selected.size / nodeCount);
    const offset = SIDE * (selected.start + selected.size / 2) / nodeCount - side / 2;
    mark('selected', `M${LEFT + offset} ${TOP + ROW * (ROOT - selected.level)}h${side}v${ROW - 2}h${-side}z`);
    mark('selected', `M${LEFT + offset} ${MATRIX_TOP + offset}h${side}v${side}h${-side}z`);
  }
  if (foundNode >= 0) {
    const offset = SIDE * (foundNode + 0.5) / nodeCount;
    mark('node', `M${LEFT + offset} ${TOP}V${MATRIX_TOP + offset}H${LEFT}`);
  }
}

function sideSizes(group) {
  const sizeOf = wanted => data.sides.slice(group.start, group.end).filter(side => side === wanted).length;
  return `${count(sizeOf(0), 'node')} on side 0 and ${numbers.format(sizeOf(1))} on side 1`;
}

function select(group) {
  selected = group;
  if (foundNode < group.start || foundNode >= group.end) {
    foundNode = -1;
  }
  byId('heading').textContent = groupTitle(group);
  byId('details').replaceChildren(
    ...hasSupport(group.level) ? [element('p', `Support ${support(group)}`)] : [],
    ...sided ? [element('p', sideSizes(group))] : [],
    ...isLeftover(group) ? [element('p', 'Isolated nodes and small components, not a community.')] : [],
    ...labelled && group.level < ROOT ? [makeUpTable(group)] : [],
    ...group.level > 0 ? [childTable(group)] : [],
    memberTable(group));
  showPath();
  showMarks();
}

function showNode(node) {
  foundNode = node;
  select(groupAt(0, node));
}

/** Shows the best match at once: the exact name, then the same but for case and accents, then the best-connected. */
function search() {
  const fold = text => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
  const typed = byId('search').value.trim();
  const wanted = fold(typed);
  foldedNames ??= data.names.map(fold);
  const closeness = node => (data.names[node] === typed) + (foldedNames[node] === wanted);
  const matches = typed === '' ? [] : range(0, nodeCount).filter(node => foldedNames[node].includes(wanted));
  matches.sort((one, other) => closeness(other) - closeness(one) || byDegree(one, other));
  byId('found').textContent = typed === '' ? '' : `${count(matches.length, 'node')} found`;
  byId('matches').replaceChildren(...matches.length > 1 ? matches.slice(0, SHOWN_MATCHES).map(nodeButton) : []);
  if (matches.length > 0) {
    showNode(matches[0]);
  } else {
    foundNode = -1;
    showPath();
    showMarks();
  }
}

/** The bar under the pointer, or in the matrix the smallest block around it. */
function groupUnder(event) {
  const point = new DOMPoint(event.clientX, event.clientY).matrixTransform(svg.getScreenCTM().inverse());
  const [column, row] = [point.x - LEFT, point.y - MATRIX_TOP].map(offset => Math.floor(offset / SIDE * nodeCount));
  if (column < 0 || column >= nodeCount || row >= nodeCount || point.y < TOP) {
    return undefined;
  }
  if (row < 0) {
    return groupAt(Math.max(0, ROOT - Math.floor((point.y - TOP) / ROW)), column);
  }
  return levels.map((_, level) => groupAt(level, column)).find(group => group.start <= row && row < group.end);
}

function step(event) {
  const {level, index, start} = selected;
  const last = levels[level].starts.length - 1;
  const anchor = foundNode >= 0 ? foundNode : start;
  const move = {
    ArrowUp: () => groupAt(Math.min(ROOT, level + 1), anchor),
    ArrowDown: () => groupAt(Math.max(0, level - 1), anchor),
    ArrowLeft: () => groupOf(level, Math.max(0, index - 1)),
    ArrowRight: () => groupOf(level, Math.min(last, index + 1)),
    Home: () => groupOf(level, 0),
    End: () => groupOf(level, last),
  }[event.key];
  if (move && !event.altKey && !event.ctrlKey && !event.metaKey) {
    event.preventDefault();
    select(move());
  }
}

if (nodeCount > 0) {
  svg.addEventListener('click', event => select(groupUnder(event) ?? selected));
  svg.addEventListener('pointermove', event => {
    const group = groupUnder(event);
    tooltip.textContent = group ? groupTitle(group) : '';
  });
  byId('figure').addEventListener('keydown', step);
  byId('search').addEventListener('input', search);
  select(groupOf(ROOT, 0));
}
