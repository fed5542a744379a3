// The selection as the fragment of the page's address. A level's group goes by its lasting id.
const levelKey = level => `cut${levels[level].groups.length}`;
const groupKey = group => group.level === ROOT ? 'all' : lastingId(group) ?? `${levelKey(group.level)}.${groupNumber(group)}`;

function groupWithKey(key) {
  const [cut, number] = key.split('.');
  for (let level = 0; level < ROOT; level++) {
    const {ids, groups} = levels[level];
    const index = ids ? ids.indexOf(key) : cut === levelKey(level) ? groups.indexOf(Number(number)) : -1;
    if (index >= 0) {
      return groupOf(level, index);
    }
  }
  return undefined;
}

function address() {
  return `#${new URLSearchParams({
    ...selected.level < ROOT ? {group: groupKey(selected)} : {},
    ...foundNode >= 0 ? {node: data.names[foundNode]} : {},
    ...scope.level < ROOT ? {zoom: groupKey(scope)} : {},
  })}`;
}

function openAddress() {
  const asked = new URLSearchParams(location.hash.slice(1));
  const [group, zoomed] = ['group', 'zoom'].map(name => asked.has(name) ? groupWithKey(asked.get(name)) : undefined);
  foundNode = data.names.indexOf(asked.get('node'));
  const outer = zoomed ?? groupOf(ROOT, 0);
  setScope(outer);
  show(group ?? (foundNode >= 0 ? groupAt(data.main, foundNode) : outer));
  const isStale = asked.has('group') && !group || asked.has('zoom') && !zoomed;
  byId('found').textContent = isStale ? 'The link names a group that this result does not have.' : '';
}
