// The zoomed group as a network of a level's groups, or of its nodes.
const NETWORK_WIDTH = 700;
const NETWORK_HEIGHT = 520;
const MOST_DISCS = 150;
const MOST_LINES = 1200;
const LINES_PER_GROUP = 4;
const NAME_LETTERS = 20;
let discs = [];
let lines = [];

// Past the palette, hues step by the golden angle, so that groups next to each other differ.
const paint = index => data.labelColours[index] ?? `hsl(${index * 137.5 % 360} 65% ${45 + index % 3 * 12}%)`;
const shortened = name => [...name].length > NAME_LETTERS ? `${[...name].slice(0, NAME_LETTERS - 1).join('')}…` : name;
const drawableLevels = group => [...range(0, group.level).reverse(), ...data.pooled ? [] : [NODES]];

function usualLevel(group) {
  if (!data.pooled && group.size <= MOST_DISCS) {
    return NODES;
  }
  return group.level === ROOT ? data.main : dividingLevel(group);
}

function nodeDiscs() {
  const level = scope.level > data.main ? data.main : dividingLevel(scope);
  const parts = [...new Set(data.parts.slice(scope.start, scope.end))];
  const colour = node => level === NODES ? Math.max(0, parts.indexOf(data.parts[node])) : groupAt(level, node).index;
  const nodes = bestConnected(scope, MOST_DISCS);
  const key = level !== NODES ? ` Colours tell the groups of ${levelName(level).toLowerCase()} apart.`
    : parts.length > 1 ? ' Colours tell the parts of the finest cut apart.' : '';
  return {
    words: (nodes.length < scope.size ? `The ${nodes.length} best-connected of ` : '') + `${count(scope.size, 'node')}.${key}`
      + (sided ? ' Squares are on side 1.' : ''),
    items: nodes.map(node => ({
      start: node, end: node + 1, name: data.names[node], title: data.names[node], colour: paint(colour(node)),
      radius: 4 + 6 * Math.sqrt(data.degrees[node] / Math.max(1, data.degrees[nodes[0]])),
      square: data.sides[node] === 1, opacity: 1, open: () => showNode(node),
    })),
  };
}

function groupDiscs() {
  const all = groupsIn(scope, drawnLevel).sort(bySize);
  const groups = all.slice(0, MOST_DISCS);
  const total = groups.reduce((sum, group) => sum + group.size, 0);
  const unit = Math.min(42 / Math.sqrt(groups[0].size), 115 / Math.sqrt(total));
  const supported = hasSupport(drawnLevel);
  return {
    words: (groups.length < all.length ? `The ${groups.length} largest of ` : '')
      + `${count(all.length, 'group')}, with their number and best-connected member. Area shows size.`
      + (supported ? ' A paler group has less support.' : ''),
    items: groups.map(group => ({
      start: group.start, end: group.end, group, radius: Math.max(3, unit * Math.sqrt(group.size)),
      name: `${groupNumber(group)}: ${isLeftover(group) ? 'leftover' : data.names[bestConnected(group, 1)[0]]}`,
      title: groupTitle(group) + (isCut(drawnLevel) ? '' : `, id ${lastingId(group)}`) + (supported ? `, support ${support(group)}` : ''),
      colour: isLeftover(group) ? data.otherColour : levelColour(drawnLevel),
      opacity: supported ? 0.15 + 0.85 * support(group) : 0.7, open: () => select(group),
    })),
  };
}

function drawLine(svg, link, heaviest) {
  const [from, to] = [discs[link.from], discs[link.to]];
  const length = Math.sqrt(squaredDistance(from, to)) || 1;
  const [dx, dy] = [(to.x - from.x) / length, (to.y - from.y) / length];
  const [x, y] = [to.x - dx * (to.radius + 1), to.y - dy * (to.radius + 1)];
  const head = directed ? `m${-7 * dx - 3 * dy} ${-7 * dy + 3 * dx}L${x} ${y}l${-7 * dx + 3 * dy} ${-7 * dy - 3 * dx}` : '';
  const isPlain = drawnLevel === NODES && !data.weighted;
  const line = shape(svg, 'path', {
    class: link.weight < 0 ? 'line negative' : 'line',
    d: `M${from.x + dx * from.radius} ${from.y + dy * from.radius}L${x} ${y}${head}`,
    'stroke-width': isPlain ? 1 : 0.5 + 3.5 * Math.abs(link.weight) / heaviest,
  });
  return {from, to, line};
}

/** A name that would cover an earlier one shows only under the pointer. */
function drawDisc(svg, names, disc, taken) {
  const {x, y, radius} = disc;
  disc.shape = shape(svg, 'g', {class: 'disc', tabindex: 0, role: 'button'});
  shape(disc.shape, 'title', {}, disc.title);
  shape(disc.shape, 'rect', {
    x: x - radius, y: y - radius, width: 2 * radius, height: 2 * radius, rx: disc.square ? 0 : radius,
    fill: disc.colour, 'fill-opacity': disc.opacity,
  });
  const name = shortened(disc.name);
  const half = 2.8 * name.length + 1;
  const middle = Math.max(half, Math.min(NETWORK_WIDTH - half, x));
  const free = [y + radius + 10, y - radius - 3].find(place =>
    taken.every(other => Math.abs(other.place - place) > 10 || Math.abs(other.middle - middle) > half + other.half));
  if (free) {
    taken.push({place: free, middle, half});
  }
  shape(free ? names : disc.shape, 'text', {x: middle, y: free ?? y + radius + 10}, name);
  disc.shape.addEventListener('click', disc.open);
  disc.shape.addEventListener('keydown', event => event.key === 'Enter' && disc.open());
  disc.shape.addEventListener('dblclick', () => zoom(selected));
}

function showNetwork() {
  const svg = byId('network');
  svg.replaceChildren();
  svg.setAttribute('viewBox', `0 0 ${NETWORK_WIDTH} ${NETWORK_HEIGHT}`);
  if (drawnLevel === NODES && data.pooled) {
    [discs, lines] = [[], []];
    byId('network-key').textContent = 'The graph is too large for the page to hold the edges inside a finest group.';
    return;
  }
  const {words, items} = drawnLevel === NODES ? nodeDiscs() : groupDiscs();
  discs = [...items].sort((one, other) => one.start - other.start);
  const links = linksAmong(discs, scope).filter(link => link.weight !== 0)
    .sort((one, other) => Math.abs(other.weight) - Math.abs(one.weight));
  const drawn = links.slice(0, drawnLevel === NODES ? MOST_LINES : LINES_PER_GROUP * discs.length);
  layOut(discs, links, NETWORK_WIDTH, NETWORK_HEIGHT);
  lines = drawn.map(link => drawLine(svg, link, Math.abs(links[0].weight)));
  const taken = [];
  const [below, names] = [shape(svg, 'g', {}), shape(svg, 'g', {id: 'names'})];
  items.forEach(disc => drawDisc(below, names, disc, taken));
  byId('network-key').textContent = words
    + (drawn.length < links.length ? ` Only the strongest ${numbers.format(drawn.length)} of ${count(links.length, 'link')} are drawn.` : '')
    + (data.signed ? ' Orange links are negative.' : '');
}

function markNetwork() {
  const isChosen = disc => drawnLevel === NODES && foundNode >= 0
    ? disc.start === foundNode
    : selected.level < scope.level && disc.start < selected.end && selected.start < disc.end;
  discs.forEach(disc => disc.shape.classList.toggle('chosen', isChosen(disc)));
  lines.forEach(({from, to, line}) => line.classList.toggle('chosen', isChosen(from) || isChosen(to)));
}
