const PAGE_ROWS = 100;
const byId = id => document.getElementById(id);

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

/** Appends an SVG element. */
function shape(parent, tag, attributes, ...children) {
  const made = parent.appendChild(document.createElementNS(parent.namespaceURI, tag));
  Object.entries(attributes).forEach(([name, value]) => made.setAttribute(name, value));
  made.append(...children);
  return made;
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
