// One frame of the map. It only visits what is on the screen and large enough to see.
const OPEN_RADIUS = 30;
const NODE_SCALE = 1.6;
const NAME_SCALE = 11;
const MOST_EDGES = 1500;
const LINKS_PER_GROUP = 2;
const NAME_LETTERS = 28;
const INK = '#1c2430';

function circleOf({level, index}) {
  const [x, y, radius] = levels[level].circles.slice(3 * index, 3 * index + 3);
  return {x, y, radius};
}

const onScreen = ({x, y, radius}, view) => ({x: view.applyX(x), y: view.applyY(y), radius: view.k * radius});
const nodeOnScreen = (node, view) => ({x: view.applyX(data.xs[node]), y: view.applyY(data.ys[node])});
const shortened = name => [...name].length > NAME_LETTERS ? `${[...name].slice(0, NAME_LETTERS - 1).join('')}…` : name;

/** The groups in sight, parents first, and the finest ones among them that show their nodes. */
function inSight(view, width, height) {
  const sight = {groups: [], opened: []};
  const visit = group => {
    const disc = onScreen(circleOf(group), view);
    if (Math.abs(disc.x - width / 2) > width / 2 + disc.radius || Math.abs(disc.y - height / 2) > height / 2 + disc.radius) {
      return;
    }
    sight.groups.push({group, ...disc});
    if (group.level === 0) {
      sight.opened.push(...view.k * data.mapUnit >= NODE_SCALE ? [group] : []);
    } else if (group.level > data.main || disc.radius >= OPEN_RADIUS || view.k * data.mapUnit >= NODE_SCALE) {
      groupsIn(group, group.level - 1).forEach(visit);
    }
  };
  groupsIn(groupOf(ROOT, 0), data.levels.length - 1).forEach(visit);
  return sight;
}

function disc(pen, x, y, radius) {
  pen.moveTo(x + radius, y);
  pen.arc(x, y, radius, 0, 2 * Math.PI);
}

function drawGroups(pen, sight) {
  for (const {group, x, y, radius} of sight.groups) {
    const isMain = group.level === data.main;
    pen.beginPath();
    disc(pen, x, y, Math.max(0.6, radius));
    pen.fillStyle = group.level > data.main ? '#64748b' : groupColour(group);
    pen.globalAlpha = group.level > data.main ? 0.07 : isMain && radius < OPEN_RADIUS && sight.opened.length === 0 ? 0.85 : 0.24;
    pen.fill();
    if (isMain && radius > 3) {
      pen.globalAlpha = 1;
      pen.strokeStyle = groupColour(group);
      pen.lineWidth = 1;
      pen.stroke();
    }
  }
  pen.globalAlpha = 1;
}

let mainLinks;

/** The strongest few links of each main group. */
function strongestLinks() {
  const groups = groupsIn(groupOf(ROOT, 0), data.main);
  const used = new Int32Array(groups.length);
  return linksAmong(groups, groupOf(ROOT, 0)).filter(link => link.weight > 0).sort((one, other) => other.weight - one.weight)
    .filter(({from, to}) => Math.min(used[from]++, used[to]++) < LINKS_PER_GROUP)
    .slice(0, MOST_EDGES / 10).map(({from, to}) => [circleOf(groups[from]), circleOf(groups[to])]);
}

function drawMainLinks(pen, view) {
  mainLinks = mainLinks ?? strongestLinks();
  pen.beginPath();
  for (const [from, to] of mainLinks.map(ends => ends.map(end => onScreen(end, view)))) {
    const length = Math.hypot(to.x - from.x, to.y - from.y);
    const [dx, dy] = [(to.x - from.x) / length, (to.y - from.y) / length];
    pen.moveTo(from.x + dx * from.radius, from.y + dy * from.radius);
    pen.lineTo(to.x - dx * to.radius, to.y - dy * to.radius);
  }
  pen.strokeStyle = '#64748b55';
  pen.lineWidth = 1;
  pen.stroke();
}

/** The edges among the nodes in sight. Each has the same chance to be drawn, and stays while the view moves. */
function sampledEdges(opened) {
  const isShown = new Uint8Array(nodeCount);
  opened.forEach(group => isShown.fill(1, group.start, group.end));
  let total = 0;
  opened.forEach(group => forEachLink(group, (from, to) => total += isShown[to]));
  const edges = [];
  opened.forEach(group => forEachLink(group, (from, to, weight) => {
    const draw = (Math.imul(Math.imul(from + 1, 0x9e3779b1) >>> 7 ^ to, 0x85ebca6b) >>> 0) / 2 ** 32;
    if (isShown[to] && draw * total <= MOST_EDGES) {
      edges.push({from, to, weight});
    }
  }));
  return {edges, total};
}

function drawEdges(pen, edges, view, colour) {
  const head = directed && view.k * data.mapUnit >= NAME_SCALE;
  for (const negative of [false, true]) {
    pen.beginPath();
    for (const edge of edges.filter(({weight}) => weight < 0 === negative)) {
      const [from, to] = [nodeOnScreen(edge.from, view), nodeOnScreen(edge.to, view)];
      pen.moveTo(from.x, from.y);
      pen.lineTo(to.x, to.y);
      const angle = Math.atan2(from.y - to.y, from.x - to.x);
      for (const turn of head ? [-0.25, 0.25] : []) {
        pen.moveTo(to.x + 9 * Math.cos(angle), to.y + 9 * Math.sin(angle));
        pen.lineTo(to.x + 17 * Math.cos(angle + turn), to.y + 17 * Math.sin(angle + turn));
      }
    }
    pen.setLineDash(negative ? [3, 3] : []);
    pen.strokeStyle = colour;
    pen.lineWidth = 0.7;
    pen.stroke();
  }
  pen.setLineDash([]);
}

const nodeRadius = view => Math.min(8, 0.55 * view.k * data.mapUnit);

function drawNodes(pen, opened, view) {
  const radius = nodeRadius(view);
  for (const group of opened) {
    pen.beginPath();
    for (let node = group.start; node < group.end; node++) {
      const {x, y} = nodeOnScreen(node, view);
      if (data.sides[node] === 1 || radius < 1.5) {
        pen.rect(x - radius, y - radius, 2 * radius, 2 * radius);
      } else {
        disc(pen, x, y, radius);
      }
    }
    pen.fillStyle = groupColour(group);
    pen.fill();
  }
}

function drawSelection(pen, view) {
  pen.beginPath();
  if (foundNode >= 0) {
    const {x, y} = nodeOnScreen(foundNode, view);
    disc(pen, x, y, nodeRadius(view) + 3);
  }
  if (selected.level < data.levels.length) {
    const {x, y, radius} = onScreen(circleOf(selected), view);
    disc(pen, x, y, radius + 1);
  }
  pen.strokeStyle = INK;
  pen.lineWidth = 2;
  pen.stroke();
}

/** Writes the names that cover no earlier one, and returns them. */
function drawNames(pen, sight, view, width, height) {
  const namesNodes = view.k * data.mapUnit >= NAME_SCALE;
  const wanted = sight.groups.filter(({group, radius}) => group.level <= data.main && radius > (group.level === data.main ? 9 : 40) && radius < Math.max(width, height))
    .sort((one, other) => other.group.level - one.group.level || other.radius - one.radius)
    .map(({group, x, y, radius}) => ({text: ownName(group), x, y: namesNodes ? y - radius : y, isBold: group.level === data.main}));
  const nodes = namesNodes ? sight.opened.flatMap(group => range(group.start, group.end)).sort(byDegree) : [];
  for (const node of foundNode >= 0 ? [foundNode, ...nodes] : nodes) {
    const {x, y} = nodeOnScreen(node, view);
    wanted.push({text: data.names[node], x, y: y + nodeRadius(view) + 6, isBold: false});
  }
  Object.assign(pen, {textAlign: 'center', textBaseline: 'middle', lineJoin: 'round', lineWidth: 3, strokeStyle: '#ffffffd0', fillStyle: INK});
  const written = [];
  for (const {text, x, y, isBold} of wanted.filter(name => name.x > 0 && name.x < width && name.y > 0 && name.y < height)) {
    pen.font = isBold ? '600 12px system-ui, sans-serif' : '10px system-ui, sans-serif';
    const name = shortened(text);
    const half = pen.measureText(name).width / 2 + 3;
    if (written.every(other => Math.abs(other.y - y) > 14 || Math.abs(other.x - x) > half + other.half)) {
      written.push({name, x, y, half});
      pen.strokeText(name, x, y);
      pen.fillText(name, x, y);
    }
  }
  return written.map(({name}) => name);
}

/** Returns what was drawn. */
function drawMap(pen, view, width, height) {
  const sight = inSight(view, width, height);
  const {edges, total} = data.pooled ? {edges: [], total: 0} : sampledEdges(sight.opened);
  drawGroups(pen, sight);
  if (sight.opened.length === 0) {
    drawMainLinks(pen, view);
  }
  drawEdges(pen, edges, view, edges.length > MOST_EDGES / 3 ? '#47556922' : '#47556944');
  drawEdges(pen, foundEdges, view, INK);
  drawNodes(pen, sight.opened, view);
  drawSelection(pen, view);
  return {...sight, edges, total, names: drawNames(pen, sight, view, width, height)};
}
