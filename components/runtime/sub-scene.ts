import { IsoError } from '../../src/errors.js';
import { absoluteUrl, describeUrl } from '../../src/formats/urls.js';
import { checkLimit, limits } from '../../src/limits.js';

const SCRIPT_TYPES = /^(module|importmap|(text|application)\/(x-)?(java|ecma)script)?$/i;

/** Unlike `DOMParser`, this way of parsing HTML needs no Trusted Types policy. */
function requestDocument(url: string, signal: AbortSignal): Promise<Document> {
  return new Promise((resolve, reject) => {
    const request = new XMLHttpRequest();
    const fail = (code: string, reason: string): void =>
      reject(new IsoError(code, `Could not load ${describeUrl(url)}: ${reason}`, { url }));
    request.open('GET', url);
    request.responseType = 'document';
    request.overrideMimeType('text/html; charset=utf-8');
    request.timeout = limits.stallTime;
    request.ontimeout = () => fail('stalled', 'the server stopped answering. Try again.');
    request.onerror = () => fail('network-error', 'the connection failed, or CORS or a file:// page blocks it.');
    request.onabort = () => reject(signal.reason);
    request.onprogress = ({ loaded, total }) => {
      try {
        checkLimit('fileBytes', Math.max(loaded, total), describeUrl(url));
      } catch (error) {
        reject(error);
        request.abort();
      }
    };
    request.onload = () => {
      if (request.status === 404) fail('not-found', 'not found (404). Check the path and its letter case.');
      else if (request.status >= 400) fail('http-error', `the server answered with status ${request.status}.`);
      else resolve(request.responseXML ?? new Document());
    };
    signal.addEventListener('abort', () => request.abort());
    request.send();
  });
}

/** The markup of a sub-scene file: its body, or the template with an id, or its only template. */
export async function loadSubScene(src: string, id: string, signal: AbortSignal): Promise<DocumentFragment> {
  const url = absoluteUrl(src);
  const file = await requestDocument(url, signal);
  const template = id ? file.getElementById(id) : !file.body?.children.length && file.querySelector('template');
  const content = template instanceof HTMLTemplateElement ? template.content : file.createDocumentFragment();
  if (!id && !template) content.append(...(file.body?.childNodes ?? []));

  const elements = [...content.querySelectorAll('*')];
  if (!elements.some(({ localName }) => localName.includes('-'))) {
    const lack = id ? `no <template id="${id}"> with nodes in it` : 'no nodes';
    const message = `${describeUrl(url)} has ${lack}. Check the address: the server may have sent another page.`;
    throw new IsoError('missing-template', message, { url });
  }
  for (const element of elements) {
    const address = element.getAttribute('src');
    if (element.localName === 'script' && SCRIPT_TYPES.test(element.getAttribute('type')?.trim() ?? ''))
      element.remove();
    else if (address && element.localName.includes('-')) element.setAttribute('src', absoluteUrl(address, file.URL));
    // Another instance's template is in this file too.
    else if (element.matches('iso-instance[template]') && file.getElementById(element.getAttribute('template')!)) {
      element.setAttribute('src', file.URL);
    }
  }
  return content;
}
