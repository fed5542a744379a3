// The tree above the matrix. The whole graph's is part of the page, and a group's is drawn on zooming in.
const [LEFT, SIDE, TOP, ROW, MATRIX_TOP] = data.figure;
const ZOOM_BINS = 180;
const NARROWEST_BAR = 2.5;
const wholeFigure = withMarks(byId('figure').querySelector('svg'),
  [ROOT, ...range(0, data.levels.length).reverse()], MATRIX_TOP);
let figure = wholeFigure;

/** The rows are the levels from top to bottom. */
function withMarks(svg, rows, matrixTop) {
  const made = {svg, rows, matrixTop, marks: shape(svg, 'g', {})};
  const tooltip = shape(svg, 'title', {});
  svg.addEventListener('click', event => select(groupUnder(event) ?? selected));
  svg.addEventListener('dblclick', () => zoom(selected));
  svg.addEventListener('pointermove', event => {
    const group = groupUnder(event);
    tooltip.textContent = group ? groupTitle(group) : '';
  });
  return made;
}

const offsetOf = position => SIDE * (position - scope.start) / scope.size;

function zoomedMatrix() {
  const bins = Math.min(scope.size, ZOOM_BINS);
  const binOf = node => Math.floor((node - scope.start + 0.5) * bins / scope.size);
  const cells = new Float64Array(bins * bins);
  forEachLink(scope, (from, to, weight) => {
    if (contains(scope, to)) {
      cells[binOf(from) * bins + binOf(to)] += weight;
      cells[binOf(to) * bins + binOf(from)] += directed ? 0 : weight;
    }
  });
  const sizes = cells.filter(cell => cell !== 0).map(Math.abs).sort();
  const spread = Math.log(sizes.at(-1) / sizes[0]);
  const canvas = Object.assign(element('canvas'), {width: bins, height: bins});
  const pen = canvas.getContext('2d');
  cells.forEach((cell, at) => {
    if (cell !== 0) {
      pen.globalAlpha = spread > 0 ? 0.25 + 0.75 * Math.log(Math.abs(cell) / sizes[0]) / spread : 1;
      pen.fillStyle = cell < 0 ? '#c9660a' : data.signed ? '#2f79b5' : '#0e1620';
      pen.fillRect(at % bins, Math.floor(at / bins), 1, 1);
    }
  });
  return canvas.toDataURL();
}

function drawRow(svg, level, y, matrixTop) {
  const colour = levelColour(level);
  const weight = level === data.main ? 'bold' : 'normal';
  shape(svg, 'text', {x: LEFT - 6, y: y + 14, 'text-anchor': 'end', 'font-weight': weight}, levelName(level));
  shape(svg, 'rect', {x: LEFT, y, width: SIDE, height: ROW - 2, fill: colour, opacity: 0.16});
  for (const group of groupsIn(scope, level)) {
    const width = SIDE * group.size / scope.size;
    const x = LEFT + offsetOf(group.start);
    if (width >= NARROWEST_BAR) {
      shape(svg, 'rect', {x: x + 0.5, y, width: width - 1, height: ROW - 2, fill: colour, opacity: 0.4});
      shape(svg, 'rect', {x, y: matrixTop + x - LEFT, width, height: width, fill: 'none', stroke: colour});
    }
    const size = numbers.format(group.size);
    if (width >= 6 * size.length + 2) {
      shape(svg, 'text', {x: x + width / 2, y: y + 14, 'text-anchor': 'middle', 'font-size': 9.5}, size);
    }
  }
}

function zoomedFigure() {
  const rows = range(0, scope.level + 1).reverse();
  const matrixTop = TOP + ROW * rows.length + 4;
  const svg = document.createElementNS(wholeFigure.svg.namespaceURI, 'svg');
  svg.setAttribute('viewBox', `0 0 ${LEFT + SIDE + 8} ${matrixTop + SIDE + 26}`);
  svg.setAttribute('class', 'zoomed');
  if (!data.pooled) {
    shape(svg, 'image', {x: LEFT, y: matrixTop, width: SIDE, height: SIDE, href: zoomedMatrix()});
  }
  rows.forEach((level, row) => drawRow(svg, level, TOP + ROW * row, matrixTop));
  const key = data.pooled
    ? 'The graph is too large for the page to hold its single edges.'
    : `Darker is more ${data.weighted ? 'weight' : 'edges'}, on a log scale.${directed ? ' The row points to the column.' : ''}`;
  shape(svg, 'text', {x: LEFT, y: matrixTop + SIDE + 18}, key);
  return withMarks(svg, rows, matrixTop);
}

function showFigure() {
  figure = scope.level === ROOT ? wholeFigure : zoomedFigure();
  byId('figure').replaceChildren(figure.svg);
}

function showMarks() {
  const {marks, rows, matrixTop} = figure;
  const mark = (kind, d) => shape(marks, 'path', {class: kind, d});
  marks.replaceChildren();
  if (selected.level < scope.level) {
    const side = Math.max(3, SIDE * selected.size / scope.size);
    const offset = offsetOf(selected.start + selected.size / 2) - side / 2;
    if (rows.includes(selected.level)) {
      mark('selected', `M${LEFT + offset} ${TOP + ROW * rows.indexOf(selected.level)}h${side}v${ROW - 2}h${-side}z`);
    }
    mark('selected', `M${LEFT + offset} ${matrixTop + offset}h${side}v${side}h${-side}z`);
  }
  if (foundNode >= 0) {
    const offset = offsetOf(foundNode + 0.5);
    mark('node', `M${LEFT + offset} ${TOP}V${matrixTop + offset}H${LEFT}`);
  }
}

/** The bar under the pointer, or in the matrix the smallest block around it. */
function groupUnder(event) {
  const {svg, rows, matrixTop} = figure;
  const point = new DOMPoint(event.clientX, event.clientY).matrixTransform(svg.getScreenCTM().inverse());
  const [column, row] = [point.x - LEFT, point.y - matrixTop].map(offset => scope.start + Math.floor(offset / SIDE * scope.size));
  if (!contains(scope, column) || row >= scope.end || point.y < TOP) {
    return undefined;
  }
  if (row < scope.start) {
    return groupAt(rows[Math.floor((point.y - TOP) / ROW)] ?? 0, column);
  }
  return levels.map((_, level) => groupAt(level, column)).find(group => contains(group, row));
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
