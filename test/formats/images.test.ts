import { expect } from '@open-wc/testing';
import { isImageCutShort } from '../../src/formats/image-end.js';
import { declaredImageSize } from '../../src/formats/image-size.js';
import { loadPicture } from '../../src/render/pictures.js';
import { expectFailure } from './support.js';

async function encode(type: string): Promise<Uint8Array> {
  const canvas = new OffscreenCanvas(300, 7);
  canvas.getContext('2d')!.fillRect(0, 0, 5, 5);
  return new Uint8Array(await (await canvas.convertToBlob({ type })).arrayBuffer());
}

describe('declaredImageSize', () => {
  for (const type of ['image/png', 'image/jpeg', 'image/webp']) {
    it(`reads ${type}, and nothing from a header that is cut short`, async () => {
      const bytes = await encode(type);
      expect(declaredImageSize(bytes)).to.eql({ width: 300, height: 7 });
      expect(declaredImageSize(bytes.subarray(0, 18))).to.be.undefined;
    });
  }

  it('lets a huge picture be refused from its header alone', async () => {
    const bytes = Uint8Array.of(...new TextEncoder().encode('GIF89a'), 0x40, 0x9c, 1, 0);
    const load = () => loadPicture({ url: 'wide.gif', bytes }, new AbortController().signal);
    await expectFailure(load, 'limit-exceeded', 'wide.gif', '40000', 'limits.imageSide');
  });
});

describe('isImageCutShort', () => {
  /** One red pixel, after a palette and a control extension, and without the trailer, which decoders do not need. */
  const gif = Uint8Array.of(
    ...new TextEncoder().encode('GIF89a'),
    ...[1, 0, 1, 0, 0x80, 0, 0, 255, 0, 0, 0, 0, 0],
    ...[0x21, 0xf9, 4, 0, 0, 0, 0, 0],
    ...[0x2c, 0, 0, 0, 0, 1, 0, 1, 0, 0, 2, 2, 0x44, 1, 0],
  );

  for (const type of ['image/png', 'image/jpeg', 'image/webp', 'image/gif']) {
    it(`finds every cut in ${type}, and accepts bytes after the end`, async () => {
      const bytes = type === 'image/gif' ? gif : await encode(type);
      // A PNG's last four bytes are the checksum of its empty end chunk.
      const needed = bytes.length - (type === 'image/png' ? 4 : 0);
      for (let length = 4; length < needed; length++) {
        expect(isImageCutShort(bytes.subarray(0, length)), `${length} bytes`).to.be.true;
      }
      expect(isImageCutShort(bytes)).to.be.false;
      const padded = Uint8Array.of(...bytes, 0x3b, 1, 2, 3);
      expect((await loadPicture({ url: 'padded', bytes: padded }, new AbortController().signal)).width).to.be.above(0);
    });
  }

  it('does not take the end of a JPEG’s thumbnail for its own', async () => {
    const bytes = await encode('image/jpeg');
    const withThumbnail = Uint8Array.of(0xff, 0xd8, 0xff, 0xe1, 0, 6, 0xff, 0xd8, 0xff, 0xd9, ...bytes.subarray(2));
    expect(isImageCutShort(withThumbnail)).to.be.false;
    expect(isImageCutShort(withThumbnail.subarray(0, -5))).to.be.true;
  });
});
