// Uses the page as a reader would, and leaves what it saw in the document.
addEventListener('load', () => {
  const seen = [];
  const one = selector => document.querySelector(selector);
  const all = selector => [...document.querySelectorAll(selector)].map(found => found.textContent).join('|');
  const type = text => {
    one('#search').value = text;
    one('#search').dispatchEvent(new Event('input'));
  };
  const size = [...document.querySelectorAll('#figure text')].find(text => text.textContent === '8').getBoundingClientRect();
  one('#figure svg').dispatchEvent(new MouseEvent('click', {clientX: size.x, clientY: size.y + size.height / 2}));
  seen.push(`click ${all('#heading')}`, `members ${all('#members button:not([hidden])')}`);
  seen.push(`make-up ${all('#make-up td:nth-child(-n+2)')}`);
  seen.push(`supports ${all('#children td:nth-child(2)')}`);
  for (const key of ['ArrowDown', 'ArrowRight']) {
    one('#figure').dispatchEvent(new KeyboardEvent('keydown', {key}));
  }
  seen.push(`keys ${all('#heading')}`);
  type('N4');
  seen.push(`path ${all('#path button')}`);
  type('onerror');
  seen.push(`hostile ${all('#path strong').startsWith('<' + '/script>')}, images ${document.images.length}`);
  seen.push(`styled ${getComputedStyle(one('.overview')).display}`);
  seen.push(`overflow ${document.documentElement.scrollWidth > innerWidth}`);
  const picture = new Image();
  picture.src = one('#figure image').href.baseVal;
  seen.push(`picture ${picture.naturalWidth > 0}`);
  document.body.textContent = `\n${seen.join('\n')}\n`;
});
