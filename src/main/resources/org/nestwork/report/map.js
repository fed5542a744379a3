/* global d3 */
// The map's view: zooming, panning, and what lies under the pointer.
const GLIDE_MILLISECONDS = 500;
const LARGEST_SCALE = 60;
const canvas = byId('map');
const zooming = d3.zoom().on('zoom', requestFrame);
let frame;
let isFrameDue = false;
let foundEdges = [];

function paintMap() {
  isFrameDue = false;
  const [width, height] = [canvas.clientWidth, canvas.clientHeight];
  Object.assign(canvas, {width: width * devicePixelRatio, height: height * devicePixelRatio});
  const pen = canvas.getContext('2d');
  pen.scale(devicePixelRatio, devicePixelRatio);
  frame = drawMap(pen, d3.zoomTransform(canvas), width, height);
  const nodes = frame.opened.reduce((sum, group) => sum + group.size, 0);
  byId('map-key').textContent = 'Colours are the groups of the main level, as in the list. ' + (nodes === 0
    ? 'Lines are their strongest links.'
    : `${count(nodes, 'node')} and ${frame.edges.length < frame.total ? 'an even sample of their ' : ''}${count(frame.total, 'edge')}.`
      + (sided ? ' Squares are on side 1.' : '') + (data.signed ? ' Dashed edges are negative.' : ''));
}

function requestFrame() {
  if (!isFrameDue) {
    isFrameDue = true;
    requestAnimationFrame(paintMap);
  }
}

/** The view that a group fills. */
function viewOf(group) {
  const circles = groupsIn(group, Math.min(group.level, data.levels.length - 1)).map(circleOf);
  const extent = axis => [d3.min(circles, circle => circle[axis] - circle.radius), d3.max(circles, circle => circle[axis] + circle.radius)];
  const [[left, right], [top, bottom]] = [extent('x'), extent('y')];
  const scale = Math.min(LARGEST_SCALE / data.mapUnit, 0.94 * canvas.clientWidth / (right - left), 0.94 * canvas.clientHeight / (bottom - top));
  return d3.zoomIdentity.translate(canvas.clientWidth / 2, canvas.clientHeight / 2).scale(scale).translate(-(left + right) / 2, -(top + bottom) / 2);
}

function glideTo(group) {
  const isAtOnce = frame === undefined || matchMedia('(prefers-reduced-motion: reduce)').matches;
  const target = d3.select(canvas).interrupt();
  (isAtOnce ? target : target.transition().duration(GLIDE_MILLISECONDS)).call(zooming.transform, viewOf(group));
}

function markMap() {
  foundEdges = [];
  if (foundNode >= 0 && !data.pooled) {
    forEachLink({start: 0, end: nodeCount}, (from, to, weight) => {
      if ((from === foundNode || to === foundNode) && foundEdges.length < MOST_EDGES) {
        foundEdges.push({from, to, weight});
      }
    });
  }
  paintMap();
}

/** The node under the pointer, or -1, and the smallest group there that is large enough to aim at. */
function pointedAt(event) {
  const [x, y] = d3.pointer(event, canvas);
  const view = d3.zoomTransform(canvas);
  const around = frame.groups.filter(circle => Math.hypot(circle.x - x, circle.y - y) <= circle.radius);
  const last = around[around.length - 1]?.group;
  const node = !frame.opened.includes(last) || nodeRadius(view) < 2.5 ? undefined : range(last.start, last.end).find(member => {
    const place = nodeOnScreen(member, view);
    return Math.hypot(place.x - x, place.y - y) <= nodeRadius(view) + 1;
  });
  const aimable = around.filter(({group, radius}) => group.level >= data.main || radius >= OPEN_RADIUS);
  return {node: node ?? -1, group: aimable[aimable.length - 1]?.group ?? groupOf(ROOT, 0)};
}

function steerMap(event) {
  const target = d3.select(canvas);
  const step = 60 / d3.zoomTransform(canvas).k;
  const shift = {ArrowLeft: [step, 0], ArrowRight: [-step, 0], ArrowUp: [0, step], ArrowDown: [0, -step]}[event.key];
  const factor = {'+': 1.5, '=': 1.5, '-': 1 / 1.5}[event.key];
  if (shift || factor) {
    event.preventDefault();
    target.call(...shift ? [zooming.translateBy, ...shift] : [zooming.scaleBy, factor]);
  }
}

function startMap() {
  zooming.scaleExtent([viewOf(groupOf(ROOT, 0)).k / 2, LARGEST_SCALE / data.mapUnit]);
  d3.select(canvas).call(zooming).on('dblclick.zoom', null);
  canvas.addEventListener('click', event => {
    const {node, group} = pointedAt(event);
    foundNode = node;
    select(node >= 0 ? groupAt(0, node) : group);
  });
  canvas.addEventListener('dblclick', () => zoom(selected));
  canvas.addEventListener('keydown', steerMap);
  canvas.addEventListener('pointermove', event => {
    const {node, group} = pointedAt(event);
    canvas.title = node >= 0 ? data.names[node] : group.level === ROOT ? '' : `${ownName(group)} (${groupTitle(group)})`;
  });
  addEventListener('resize', requestFrame);
}
