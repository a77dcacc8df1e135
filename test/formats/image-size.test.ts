import { expect } from '@open-wc/testing';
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
