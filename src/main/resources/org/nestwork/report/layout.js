const LAYOUT_ROUNDS = 250;

/**
 * Gives discs their x and y in a box, by Fruchterman and Reingold's forces and then by pushing overlaps apart.
 * Nothing is random, so a link always opens the same picture.
 */
function layOut(discs, links, width, height) {
  const strengths = discs.map(() => 0);
  const springs = links.filter(link => link.weight > 0);
  for (const {from, to, weight} of springs) {
    strengths[from] += weight;
    strengths[to] += weight;
  }
  discs.forEach((disc, index) => {
    const angle = 2 * Math.PI * index / discs.length;
    const radius = Math.sqrt(discs.length) * (1 + index % 3 / 10);
    Object.assign(disc, {x: radius * Math.cos(angle), y: radius * Math.sin(angle)});
  });
  for (let round = 0; round < LAYOUT_ROUNDS; round++) {
    discs.forEach(disc => Object.assign(disc, {dx: -disc.x, dy: -disc.y}));
    forEachPair(discs, (one, other) => push(one, other, 1 / (squaredDistance(one, other) + 1e-6)));
    for (const {from, to, weight} of springs) {
      // Relative to its ends' strengths, or a dense network would shrink to a knot.
      const pull = 6 * weight / Math.sqrt(strengths[from] * strengths[to]);
      push(discs[from], discs[to], -pull * Math.sqrt(squaredDistance(discs[from], discs[to])));
    }
    move(discs, 1 - round / LAYOUT_ROUNDS);
  }
  fit(discs, 'x', width, 45);
  fit(discs, 'y', height, 18);
  separate(discs, width, height);
}

const squaredDistance = (one, other) => (one.x - other.x) ** 2 + (one.y - other.y) ** 2;

function forEachPair(discs, visit) {
  for (let one = 0; one < discs.length; one++) {
    for (let other = 0; other < one; other++) {
      visit(discs[one], discs[other]);
    }
  }
}

function push(one, other, factor) {
  const dx = (one.x - other.x) * factor;
  const dy = (one.y - other.y) * factor;
  one.dx += dx;
  one.dy += dy;
  other.dx -= dx;
  other.dy -= dy;
}

function move(discs, longest) {
  for (const disc of discs) {
    const share = Math.min(1, longest / Math.hypot(disc.dx, disc.dy));
    disc.x += disc.dx * share;
    disc.y += disc.dy * share;
  }
}

function fit(discs, axis, length, border) {
  const values = discs.map(disc => disc[axis]);
  const least = Math.min(...values);
  const spread = Math.max(...values) - least;
  const margin = border + Math.max(...discs.map(disc => disc.radius));
  for (const disc of discs) {
    disc[axis] = margin + (length - 2 * margin) * (spread > 0 ? (disc[axis] - least) / spread : 0.5);
  }
}

function separate(discs, width, height) {
  const clamp = (value, margin, length) => Math.max(margin, Math.min(length - margin, value));
  for (let round = 0; round < LAYOUT_ROUNDS / 5; round++) {
    discs.forEach(disc => Object.assign(disc, {dx: 0, dy: 0}));
    forEachPair(discs, (one, other) => {
      const distance = Math.sqrt(squaredDistance(one, other)) + 1e-6;
      push(one, other, Math.max(0, one.radius + other.radius + 16 - distance) / distance / 2);
    });
    move(discs, 10);
    for (const disc of discs) {
      disc.x = clamp(disc.x, disc.radius + 18, width);
      disc.y = clamp(disc.y, disc.radius + 18, height);
    }
  }
}
