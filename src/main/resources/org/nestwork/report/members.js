// The table of a group's members, which can be sorted and saved.
const alphabet = new Intl.Collator('en', {numeric: true});
const counted = (heading, values) => ({heading, descending: true, value: node => values[node], text: node => numbers.format(values[node])});
const memberColumns = [
  {heading: 'Node', value: node => data.names[node], text: node => nodeButton(node)},
  ...labelled ? [{heading: 'Label', value: node => data.labelNames[data.labels[node]] ?? '', text: node => labelName(data.labels[node])}] : [],
  ...sided ? [{heading: 'Side', value: node => sideName(node)}] : [],
  ...directed ? [counted('Out', data.outs), counted('In', data.ins)] : [counted('Edges', data.degrees)],
  {heading: 'Confidence', value: node => data.percents[node] / 100, text: node => `${data.percents[node]}%`},
];
let memberOrder = {column: memberColumns.find(column => column.heading === 'Edges'), descending: true};

function sortedMembers(group) {
  const {column, descending} = memberOrder;
  const members = range(group.start, group.end).sort(byDegree);
  if (!column) {
    return members;
  }
  const compare = typeof column.value(group.start) === 'string' ? alphabet.compare : (one, other) => one - other;
  return members.sort((one, other) => (descending ? -1 : 1) * compare(column.value(one), column.value(other)));
}

function saveMembers(group, members) {
  const field = value => /[",\r\n]|^\s|\s$/.test(value) ? `"${value.replaceAll('"', '""')}"` : value;
  const rows = [
    memberColumns.map(column => column.heading.toLowerCase()),
    ...members.map(node => memberColumns.map(column => field(`${column.value(node)}`))),
  ];
  const href = URL.createObjectURL(new Blob(rows.map(row => `${row.join(',')}\n`), {type: 'text/csv'}));
  Object.assign(element('a'), {href, download: `members-${groupKey(group)}.csv`}).click();
  URL.revokeObjectURL(href);
}

function memberTable(group) {
  const members = sortedMembers(group);
  const headings = memberColumns.map((column, index) => button(column.heading, () => {
    const descending = column === memberOrder.column ? !memberOrder.descending : Boolean(column.descending);
    memberOrder = {column, descending};
    made.replaceWith(memberTable(group));
    byId('members').querySelectorAll('th button')[index].focus({preventScroll: true});
  }));
  const made = table('members', 'Members', headings, members,
    node => memberColumns.map(column => (column.text ?? column.value)(node)));
  headings[memberColumns.indexOf(memberOrder.column)]?.parentNode
    .setAttribute('aria-sort', memberOrder.descending ? 'descending' : 'ascending');
  made.firstChild.append(Object.assign(button('Save as CSV', () => saveMembers(group, members)), {id: 'save'}));
  return made;
}
