/* global canvas, d3, data, frame, nodeOnScreen, paintMap */
// Uses the page as a reader would, and leaves what it saw in the document. The query names the tour.
const seen = [];
const one = selector => document.querySelector(selector);
const every = selector => [...document.querySelectorAll(selector)];
const all = selector => every(selector).map(found => found.textContent).join('|');
const note = (name, selector) => seen.push(`${name} ${all(selector)}`);
const starting = (selector, text) => every(selector).find(found => found.textContent.startsWith(text));
const press = (selector, text = '') => clickOn(starting(selector, text));
const settled = () => new Promise(resolve => setTimeout(() => resolve(paintMap()), 900));
const afterJump = jump => new Promise(resolve => {
  addEventListener('hashchange', resolve, {once: true});
  jump();
});

/** Sends events to the place of a node on the map. */
function atNode(name, kinds, more = {}) {
  canvas.scrollIntoView({block: 'center'});
  const box = canvas.getBoundingClientRect();
  const {x, y} = nodeOnScreen(data.names.indexOf(name), d3.zoomTransform(canvas));
  for (const kind of kinds) {
    const place = {clientX: box.x + x, clientY: box.y + y, bubbles: true, cancelable: true, view: window, ...more};
    canvas.dispatchEvent(kind === 'wheel' ? new WheelEvent(kind, place) : new MouseEvent(kind, place));
  }
}

/** Clicks whatever is on top at the target's middle, so that a covered control fails. */
function clickOn(target, kinds = ['click']) {
  target.scrollIntoView({block: 'center'});
  const box = target.getBoundingClientRect();
  const [clientX, clientY] = [box.x + box.width / 2, box.y + box.height / 2];
  for (const kind of kinds) {
    document.elementFromPoint(clientX, clientY).dispatchEvent(new MouseEvent(kind, {clientX, clientY, bubbles: true}));
  }
}

function type(text) {
  one('#search').value = text;
  one('#search').dispatchEvent(new Event('input'));
}

async function saved() {
  let file;
  const createUrl = URL.createObjectURL;
  URL.createObjectURL = blob => createUrl(file = blob);
  HTMLAnchorElement.prototype.click = function () {
    seen.push(`file ${this.download}`);
  };
  press('#save');
  return (await file.text()).replaceAll('\n', ';');
}

const tours = {
  async browse() {
    press('#figure text', '8');
    note('click', '#heading');
    note('members', '#members td button');
    note('make-up', '#make-up td:nth-child(-n+2)');
    note('supports', '#children td:nth-child(3)');
    for (const key of ['ArrowDown', 'ArrowRight']) {
      one('#figure').dispatchEvent(new KeyboardEvent('keydown', {key}));
    }
    note('keys', '#heading');
    note('links', '#links td');
    press('#members th button', 'Node');
    note('sorted', '#members td button');
    press('#members th button', 'Node');
    seen.push(`saved ${await saved()}`);
    type('N4');
    note('path', '#path button');
    seen.push(`quoted ${(await saved()).includes('onerror=""document')}`);
    type('onerror');
    seen.push(`hostile ${all('#path strong').startsWith('<' + '/script>')}, images ${document.images.length}`);
    seen.push(`styled ${getComputedStyle(one('.overview')).display}`);
    const picture = new Image();
    picture.src = one('#figure image').href.baseVal;
    await picture.decode();
    seen.push(`picture ${picture.naturalWidth > 0}`);
  },

  async explore() {
    note('opens', '#children td:nth-child(-n+4)');
    note('drawn', '#map-key');
    atNode('n12', ['click']);
    note('node', '#path strong');
    press('#path button', 'Level 2');
    press('#zoom-in');
    await settled();
    note('zoomed', '#scope');
    note('facts', '#facts');
    press('.zoomed text', '4');
    note('inside', '#heading');
    const link = one('#permalink').hash;
    seen.push(`address ${link} ${link === location.hash}`);
    press('#zoom-out');
    note('out', '#scope');
    await afterJump(() => history.back());
    note('reopened', '#scope, #heading');
    await afterJump(() => location.hash = 'node=n5');
    note('by name', '#scope, #path strong');
    await afterJump(() => location.hash = 'group=999&zoom=cut7.x&draw=what');
    note('stale', '#found, #heading');
  },

  async cuts() {
    note('linked', '#scope');
    press('#zoom-out');
    await settled();
    const before = frame.names.filter(name => /^\d+$/.test(name)).length;
    const scale = d3.zoomTransform(canvas).k;
    atNode('7', ['wheel'], {deltaY: -2000});
    await settled();
    seen.push(`wheel ${d3.zoomTransform(canvas).k > 2 * scale}, node named ${before === 0 && frame.names.includes('7')}`);
    await afterJump(() => location.hash = 'group=cut20.0');
    press('#zoom-in');
    seen.push(`address ${location.hash}`);
  },

  async arcs() {
    note('links', '#links th, #links td');
    note('columns', '#members th');
    note('key', '#map-key');
  },
};

addEventListener('load', async () => {
  try {
    await tours[new URLSearchParams(location.search).get('tour')]();
  } catch (error) {
    seen.push(error.stack);
  }
  seen.push(`overflow ${document.documentElement.scrollWidth > innerWidth}`);
  // A frame that is still due will miss the page that is now replaced.
  addEventListener('error', event => event.preventDefault());
  document.body.textContent = `\n${seen.join('\n')}\n`;
});
