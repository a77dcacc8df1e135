// Tests the plugin's zip in a real WordPress. With SCREENSHOTS=folder, it keeps pictures of the pages.
import assert from 'node:assert/strict';
import { resolve } from 'node:path';
import { after, afterEach, before, beforeEach, describe } from 'node:test';
import { launchBrowser } from '../../scripts/browser.mjs';
import { editorCases } from './editor.mjs';
import { handWrittenCases } from './hand-written.mjs';
import { mapFileCases } from './map-files.mjs';
import { publishingCases } from './publishing.mjs';
import { Site } from './site.mjs';
import { uploadCases } from './uploads.mjs';
import { User } from './user.mjs';

const world = { site: new Site() };

describe('The WordPress plugin', () => {
  process.once('SIGINT', () => world.site.stop().then(() => process.exit(130)));
  before(async () => {
    await world.site.start(resolve('dist/iso-scene-wordpress.zip'));
    for (const name of ['admin', 'author', 'colleague']) world[name] = await User.logIn(world.site, name);
    world.browser = await launchBrowser(process.env.BROWSER_UNDER_TEST);
  });
  beforeEach(() => {
    world.site
      .php(`foreach (get_posts(['post_type' => ['post', 'attachment'], 'post_status' => 'any', 'numberposts' => -1]) as $post) {
      wp_delete_post($post->ID, true);
    }`);
  });
  afterEach(() => assert.deepEqual(world.site.takePluginLog(), []));
  after(async () => {
    await world.browser?.close();
    await world.site.stop();
  });

  describe('uploads', () => uploadCases(world));
  describe('a map’s files', () => mapFileCases(world));
  describe('publishing', () => publishingCases(world));
  describe('hand-written scenes', () => handWrittenCases(world));
  describe('the block editor', () => editorCases(world));
});
