import assert from 'node:assert/strict';
import { it } from 'node:test';
import { map, picture, tileset, utf16 } from './samples.mjs';

const ACCEPTED = {
  'a.tmx': map('a.tsx'),
  'UPPER.TMX': `\ufeff${map('a.tsx')}`,
  'wide.tmx': utf16(map('a.tsx')),
  'old.tmx': map('a.tsx').replace('\n', '\n<!DOCTYPE map SYSTEM "http://mapeditor.org/dtd/1.0/map.dtd">\n'),
  'a.tsx': tileset('a.png'),
  'a.tx': '<template><object name="Well"/></template>',
  'a.tmj': '{ "type": "map", "layers": [] }',
  'a.tsj': '{ "type": "tileset" }',
  'a.tj': '{ "type": "template" }',
  'places.json': '[{ "label": "Café", "x": 1, "y": 2 }]',
  'excel.csv': Buffer.from('Our places;;\r\nName;X;Y\r\nCafé Süd;4;7,5\r\n', 'latin1'),
  'tabs.tsv': 'label\tx\ty\nWell\t1\t2\n',
  'unicode.txt': utf16('label\tx\ty\r\nCafé\t1\t2\r\n'),
  'markup.csv': 'label,x,y,description\nWell,1,2,<a href="/well">More</a>\nGate,2,2,<table>\n',
};

const XHTML = '<p xmlns="http://www.w3.org/1999/xhtml">A page</p>';
const REFUSED = {
  'page.tmx': '<!doctype html><html><body>A page</body></html>',
  'comment.tmx': `<!-- browsers take this start for HTML -->${map().split('?>')[1]}`,
  'namespace.tmx': map().replace('</map>', `${XHTML}</map>`),
  'wide-namespace.tmx': utf16(map().replace('</map>', `${XHTML}</map>`)),
  'entities.tmx': map().replace('\n', '<!DOCTYPE map [<!ENTITY name "Town">]>'),
  'component.tsx': 'export const Button = () => <button />;',
  'picture.tmj': picture([0, 0, 0]),
};

export function uploadCases(world) {
  it('takes maps, tilesets and tables from an Author, and serves them unchanged', async () => {
    for (const [name, content] of Object.entries(ACCEPTED)) {
      const { source_url } = await world.author
        .upload(name, content)
        .catch((error) => assert.fail(`${name}: ${error.message}`));
      assert.deepEqual(Buffer.from(await (await fetch(source_url)).arrayBuffer()), Buffer.from(content), name);
    }
  });

  it('refuses other content under those extensions, and names the file and the fix', async () => {
    for (const [name, content] of Object.entries(REFUSED)) {
      const message = `${name} is not a map, tileset or template as Tiled saves them. Save it again from Tiled.`;
      await assert.rejects(world.author.upload(name, content), { message });
    }
    await assert.rejects(world.author.upload('places.json', 'label,x,y'), /does not hold a JSON object or list/);
  });

  it('checks files that arrive as a request’s body or as bytes', async () => {
    const headers = { 'content-type': 'application/x-tiled-map', 'content-disposition': 'attachment; filename=a.tmx' };
    await assert.rejects(world.author.request('POST', 'media', REFUSED['page.tmx'], headers), /Save it again/);
    assert.match(
      world.site.php(`return wp_upload_bits('a.tmx', null, $input)['error'];`, REFUSED['page.tmx']),
      /Save it again/,
    );
  });

  it('leaves SVG, HTML and XML as closed as they were', async () => {
    const files = {
      'a.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
      'a.html': REFUSED['page.tmx'],
      'a.xml': map(),
      'a.csv': REFUSED['page.tmx'],
    };
    for (const [name, content] of Object.entries(files))
      await assert.rejects(world.author.upload(name, content), /not allowed/, name);
  });
}
