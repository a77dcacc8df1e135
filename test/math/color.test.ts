import { expect } from '@open-wc/testing';
import { formatColor, parseColor, toRgba } from '../../src/math/color.js';
import { parsePortableColor } from '../../src/math/portable-color.js';

describe('colours', () => {
  const everywhere = {
    '#f80': '#ff8800',
    '#11223380': '#11223380',
    'rgb(1, 2, 3)': '#010203',
    'rgb(255 0 0 / 20%)': '#ff000033',
    'hsl(120, 100%, 25%)': '#008000',
    Wheat: '#f5deb3',
    transparent: '#00000000',
  };
  for (const [text, hex] of Object.entries(everywhere)) {
    it(`reads ${text} alike with and without a canvas`, () => {
      expect(formatColor(parseColor(text)!)).to.equal(hex);
      expect(formatColor(parsePortableColor(text)!)).to.equal(hex);
    });
  }

  it('reads newer notations through the browser', () => {
    expect(formatColor(parseColor('color(srgb 1 0 0.2)')!)).to.equal('#ff0033');
    expect(formatColor(parseColor('oklch(100% 0 0)')!)).to.equal('#ffffff');
  });

  it('refuses what is not a colour', () => {
    for (const text of ['', 'wheet', '#12', 'constructor']) expect(parseColor(text), text).to.equal(undefined);
    expect(parsePortableColor('wheet')).to.equal(undefined);
    expect(() => toRgba({ r: 300, g: 0, b: 0 }, 'The lamp')).to.throw(/The lamp is .*300/);
  });
});
