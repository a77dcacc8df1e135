import { expect } from '@open-wc/testing';
import { fetchBytes } from '../../src/formats/fetch-bytes.js';
import { expectFailure, SITE, withLimits } from './support.js';

const sample = new URL('samples/grid.txt', import.meta.url);
const never = (): Promise<Response> => new Promise(() => {});

describe('fetchBytes', () => {
  it('fetches a file and reports progress', async () => {
    let loaded = 0;
    const bytes = await fetchBytes(sample, { onProgress: (count) => (loaded = count) });
    expect([new TextDecoder().decode(bytes), loaded]).to.eql(['ggw\nwég\ngww\n', 13]);
  });

  it('names a missing file and its referrer', async () => {
    const fetch = () => new Response('<html>', { status: 404 });
    await expectFailure(
      () => fetchBytes(`${SITE}mon été.png`, { fetch, referrer: 'town.tmx' }),
      'not-found',
      'mon été.png',
      'town.tmx',
      '404',
    );
  });

  it('gives any other status', async () => {
    await expectFailure(
      () => fetchBytes(SITE, { fetch: () => new Response('', { status: 503 }) }),
      'http-error',
      '503',
    );
  });

  it('tells an HTML page from an SVG picture', async () => {
    const page = () => new Response('\ufeff\n<!-- app -->\n<!DOCTYPE html><title>Log in</title>');
    await expectFailure(() => fetchBytes(SITE, { fetch: page }), 'html-response', 'HTML page');
    expect(await fetchBytes(SITE, { fetch: () => new Response('<!DOCTYPE svg><svg/>') })).to.have.length(20);
  });

  it('explains a failed fetch by the kind of address', async () => {
    const fetch = () => Promise.reject(new TypeError('Failed to fetch'));
    await expectFailure(() => fetchBytes(SITE, { fetch }), 'cross-origin', 'CORS', 'Access-Control-Allow-Origin');
    await expectFailure(() => fetchBytes('file:///maps/a.tmx', { fetch }), 'file-protocol', 'file://', 'over HTTP');
    await expectFailure(() => fetchBytes(sample, { fetch }), 'network-error', 'grid.txt');
  });

  it('gives up on silence before or during the body, and can then be retried', async () => {
    const halfSent = () => new Response(new ReadableStream({ start: (stream) => stream.enqueue(Uint8Array.of(1)) }));
    await withLimits({ stallTime: 5 }, async () => {
      for (const fetch of [never, halfSent]) await expectFailure(() => fetchBytes(sample, { fetch }), 'stalled');
    });
    expect(await fetchBytes(sample)).to.have.length(13);
  });

  it('rejects with the reason of an abort, and cancels the request', async () => {
    const controller = new AbortController();
    let request: AbortSignal | undefined;
    const loading = fetchBytes(SITE, {
      signal: controller.signal,
      fetch: (_, { signal }) => ((request = signal), never()),
    });
    controller.abort('replaced');
    expect(await loading.catch((reason: unknown) => reason)).to.equal('replaced');
    expect(request!.aborted).to.be.true;
  });

  it('refuses a file that is announced too large, or turns out so', async () => {
    const announced = () => new Response('a', { headers: { 'content-length': String(2 ** 31) } });
    await expectFailure(() => fetchBytes(SITE, { fetch: announced }), 'limit-exceeded', 'limits.fileBytes');
    const endless = () => new Response(new ReadableStream({ pull: (stream) => stream.enqueue(new Uint8Array(100)) }));
    await withLimits({ fileBytes: 1000 }, () =>
      expectFailure(() => fetchBytes(SITE, { fetch: endless }), 'limit-exceeded', '1100'),
    );
  });
});
