import { readFileSync } from 'node:fs';

/** Someone logged in to the site, who works through its REST API as the editor does. */
export class User {
  #origin;
  #nonce;
  cookies;

  static async logIn(site, name) {
    const user = new User();
    user.#origin = site.origin;
    const body = new URLSearchParams({ log: name, pwd: site.password });
    const response = await fetch(`${site.origin}/wp-login.php`, { method: 'POST', body, redirect: 'manual' });
    user.cookies = response.headers.getSetCookie().map((cookie) => cookie.split(';')[0]);
    user.#nonce = await user.read(`${site.origin}/wp-admin/admin-ajax.php?action=rest-nonce`);
    return user;
  }

  async read(url) {
    return (await fetch(url, { headers: { cookie: this.cookies.join('; ') } })).text();
  }

  /** Rejects with WordPress's own message. */
  async request(method, route, body, type = {}) {
    const headers = { cookie: this.cookies.join('; '), 'x-wp-nonce': this.#nonce, ...type };
    const response = await fetch(`${this.#origin}/?rest_route=/wp/v2/${route}`, { method, headers, body });
    const answer = await response.json();
    if (!response.ok) throw new Error(answer.message);
    return answer;
  }

  /** The content is by default that of the demo's file with this name. */
  upload(name, content = readFileSync(`demo/maps/${name}`), fields = {}) {
    const body = new FormData();
    body.append('file', new Blob([content]), name);
    for (const [field, value] of Object.entries(fields)) body.append(field, value);
    return this.request('POST', 'media', body);
  }

  delete(file) {
    return this.request('DELETE', `media/${file.id}&force=true`);
  }

  /** Gives the post's address. */
  async publish(content) {
    const body = JSON.stringify({ title: 'Find your way', status: 'publish', content });
    return (await this.request('POST', 'posts', body, { 'content-type': 'application/json' })).link;
  }
}
