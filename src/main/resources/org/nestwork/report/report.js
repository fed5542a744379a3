// What is selected and zoomed into, and the actions that change it.
const SHOWN_MATCHES = 12;
let selected;
let scope;
let foundNode = -1;
let foldedNames;

function setScope(group) {
  scope = group;
  showFigure();
  glideTo(group);
  byId('scope').textContent = groupTitle(scope);
}

/** Zooms out as far as it takes to show the group. */
function show(group) {
  selected = group;
  if (!contains(group, foundNode)) {
    foundNode = -1;
  }
  if (!isWithin(group, scope)) {
    setScope(range(scope.level, ROOT + 1).map(level => groupAt(level, scope.start)).find(outer => isWithin(group, outer)));
  }
  showDetails();
  showMarks();
  markMap();
  byId('zoom-in').disabled = group.level === scope.level;
  byId('permalink').href = address();
}

function select(group) {
  show(group);
  history.replaceState(null, '', address());
}

/** Each zoom is a step of the browser's history. */
function zoom(group, chosen = group) {
  if (group.level !== scope.level || group.index !== scope.index) {
    setScope(group);
    show(chosen);
    history.pushState(null, '', address());
  } else {
    glideTo(group);
  }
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
  foldedNames = foldedNames ?? data.names.map(fold);
  const closeness = node => (data.names[node] === typed) + (foldedNames[node] === wanted);
  const matches = typed === '' ? [] : range(0, nodeCount).filter(node => foldedNames[node].includes(wanted));
  matches.sort((one, other) => closeness(other) - closeness(one) || byDegree(one, other));
  byId('found').textContent = typed === '' ? '' : `${count(matches.length, 'node')} found`;
  byId('matches').replaceChildren(...matches.length > 1 ? matches.slice(0, SHOWN_MATCHES).map(nodeButton) : []);
  if (matches.length > 0) {
    showNode(matches[0]);
  } else {
    foundNode = -1;
    select(selected);
  }
}

if (nodeCount > 0) {
  byId('figure').addEventListener('keydown', step);
  byId('search').addEventListener('input', search);
  byId('zoom-in').addEventListener('click', andRefocus(() => zoom(selected)));
  byId('zoom-out').addEventListener('click', () => zoom(groupAt(Math.min(ROOT, scope.level + 1), scope.start), scope));
  addEventListener('hashchange', openAddress);
  byId('explorer').hidden = false;
  startMap();
  openAddress();
}
