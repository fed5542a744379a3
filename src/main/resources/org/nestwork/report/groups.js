// A node is its position in the tree's order, and a group is a range of positions. Names only ever become text nodes.
const data = JSON.parse(document.getElementById('data').textContent);
const nodeCount = data.names.length;
// The levels, finest first, then the coarser cuts, then the root.
const levels = [...data.levels, ...data.cuts, {groups: [0], starts: [0], supports: [], leftover: -1}];
const ROOT = levels.length - 1;
const NODES = -1;
const labelled = data.labelNames.length > 0;
const sided = data.sides.length > 0;
const directed = 'outs' in data;
const numbers = new Intl.NumberFormat('en');

const count = (number, noun) => `${numbers.format(number)} ${noun}${number === 1 ? '' : 's'}`;
const range = (from, to) => Array.from({length: to - from}, (_, index) => from + index);
const byDegree = (one, other) => data.degrees[other] - data.degrees[one];
const labelName = label => label < 0 ? 'no label' : data.labelNames[label];
const sideName = node => data.sides[node] < 0 ? 'none' : `${data.sides[node]}`;
const groupNumber = group => levels[group.level].groups[group.index];
const isLeftover = group => groupNumber(group) === levels[group.level].leftover;
const hasSupport = level => levels[level].supports.length > 0;
const support = group => (levels[group.level].supports[group.index] / 100).toFixed(2);
const isCut = level => level >= data.levels.length && level < ROOT;
const lastingId = group => levels[group.level].ids?.[group.index];
const levelName = level => isCut(level) ? `Cut into ${numbers.format(levels[level].groups.length)}` : `Level ${level + 1}`;
const levelColour = level => levels[level].colour ?? '#8892a0';
const contains = (group, node) => group.start <= node && node < group.end;
const isWithin = (group, outer) => group.level <= outer.level && contains(outer, group.start);
const bySize = (one, other) => other.size - one.size;
const groupName = group => group.level === ROOT
  ? 'All nodes'
  : `${levelName(group.level)}, group ${groupNumber(group)}${isLeftover(group) ? ' (leftover)' : ''}`;
const groupTitle = group =>
  group.level === ROOT ? `All ${count(group.size, 'node')}` : `${groupName(group)}: ${count(group.size, 'node')}`;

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

/** A level's groups inside a group of the same or a coarser level. */
function groupsIn(outer, level) {
  return range(groupAt(level, outer.start).index, groupAt(level, outer.end - 1).index + 1)
    .map(index => groupOf(level, index));
}

/** The first level below a group that divides it, or NODES. */
function dividingLevel(group) {
  let level = group.level - 1;
  while (level >= 0 && groupAt(level, group.start).size === group.size) {
    level--;
  }
  return level;
}

const ownName = group => levels[group.level].names?.[group.index] ?? '';

/** That of the main group which holds it. Hues step by the golden angle, in tones that the labels' palette does not have. */
function groupColour(group) {
  const main = groupAt(data.main, group.start);
  if (group.level > data.main || isLeftover(main)) {
    return '#94a3b8';
  }
  const number = groupNumber(main);
  return `hsl(${(200 + number * 137.508) % 360} ${[72, 58, 84][number % 3]}% ${[52, 60, 46, 64][number % 4]}%)`;
}
