// A throw-away WordPress in a scratch folder: MariaDB on a socket, PHP's own server on loopback, no way out.
import { execFileSync, spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir, userInfo } from 'node:os';
import { basename, join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';

const SOURCE = process.env.WORDPRESS_PATH ?? '/usr/share/wordpress';
const PACKAGES = 'wordpress php-cli php-mysql mariadb-server wordpress-theme-twentytwentythree';
const LEFT_BEHIND = ['.htaccess', 'wp-config.php', 'languages', 'akismet'];
const env = { ...process.env, PATH: `${process.env.PATH}:/usr/sbin` };

function requireTools() {
  const absent = ['php', 'mariadbd', 'mariadb-install-db'].filter(
    (tool) => !env.PATH.split(':').some((folder) => existsSync(join(folder, tool))),
  );
  if (!existsSync(join(SOURCE, 'wp-load.php'))) absent.push(`WordPress in ${SOURCE} (or set WORDPRESS_PATH)`);
  if (absent.length > 0) throw new Error(`Not found: ${absent.join(', ')}. On Debian: apt-get install ${PACKAGES}`);
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await new Promise((closed) => server.close(closed));
  return port;
}

function configuration({ origin, socket, log }) {
  const constants = {
    DB_NAME: 'wordpress',
    DB_USER: 'root',
    DB_PASSWORD: '',
    DB_HOST: `localhost:${socket}`,
    DB_CHARSET: 'utf8mb4',
    WP_HOME: origin,
    WP_SITEURL: origin,
    WP_HTTP_BLOCK_EXTERNAL: true,
    DISABLE_WP_CRON: true,
    FS_METHOD: 'direct',
    WP_DEBUG: true,
    WP_DEBUG_DISPLAY: false,
    WP_DEBUG_LOG: log,
  };
  const lines = Object.entries(constants).map(([name, value]) => `define('${name}', ${JSON.stringify(value)});`);
  return ['<?php', ...lines, "$table_prefix = 'wp_';", "require_once ABSPATH . 'wp-settings.php';"].join('\n');
}

export class Site {
  password = randomUUID();
  origin;
  #scratch;
  #servers = [];

  get #root() {
    return join(this.#scratch, 'site');
  }

  /** Installs WordPress with the users `admin`, `author` and `colleague`, then the plugin from its zip. */
  async start(zip) {
    requireTools();
    this.#scratch = mkdtempSync(join(tmpdir(), 'iso-wordpress-'));
    const [data, socket, log] = ['data', 'db.sock', 'php.log'].map((name) => join(this.#scratch, name));
    const port = await freePort();
    this.origin = `http://127.0.0.1:${port}`;
    cpSync(SOURCE, this.#root, {
      recursive: true,
      dereference: true,
      filter: (path) => !LEFT_BEHIND.includes(basename(path)),
    });
    mkdirSync(join(this.#root, 'wp-content/plugins'), { recursive: true });
    writeFileSync(join(this.#root, 'wp-config.php'), configuration({ origin: this.origin, socket, log }));
    writeFileSync(log, '');

    const database = [
      '--no-defaults',
      `--datadir=${data}`,
      `--user=${userInfo().username}`,
      '--innodb-log-file-size=8M',
      '--innodb-flush-log-at-trx-commit=0',
    ];
    execFileSync('mariadb-install-db', [...database, '--auth-root-authentication-method=normal', '--skip-test-db'], {
      env,
      stdio: 'pipe',
    });
    await this.#serve('mariadbd', [...database, `--socket=${socket}`, '--skip-networking'], /ready for connections/);
    execFileSync('php', [
      '-r',
      '(new mysqli("localhost", "root", "", "", 0, $argv[1]))->query("CREATE DATABASE wordpress");',
      socket,
    ]);

    this.php(
      `add_filter('pre_wp_mail', '__return_true');
      add_filter('pre_http_request', fn() => new WP_Error('offline'));
      require ABSPATH . 'wp-admin/includes/upgrade.php';
      wp_install('Riverside College', 'admin', 'admin@example.org', false, '', $input);
      update_option('show_avatars', 0);
      foreach (['author', 'colleague'] as $name) {
        wp_insert_user(['user_login' => $name, 'user_pass' => $input, 'user_email' => "$name@example.org", 'role' => 'author']);
      }`,
      this.password,
      "define('WP_INSTALLING', true);",
    );
    const failure = this.php(
      `require ABSPATH . 'wp-admin/includes/admin.php';
      WP_Filesystem();
      $result = unzip_file($input, WP_PLUGIN_DIR);
      $result = is_wp_error($result) ? $result : activate_plugin('iso-scene/iso-scene.php');
      return is_wp_error($result) ? $result->get_error_message() : null;`,
      zip,
    );
    if (failure) throw new Error(`The plugin did not install: ${failure}`);
    const settings = ['-d', 'upload_max_filesize=16M', '-d', 'post_max_size=16M', '-d', 'opcache.enable_cli=1'];
    await this.#serve(
      'php',
      [...settings, '-S', `127.0.0.1:${port}`, '-t', this.#root],
      /Development Server .* started/,
    );
  }

  /** Runs the body of a PHP function inside WordPress, with `input` as `$input`, and gives what it returns. */
  php(body, input = null, prelude = '') {
    const script = `${prelude} $_SERVER['HTTP_HOST'] = '${new URL(this.origin).host}'; require 'wp-load.php';
      echo json_encode((function ($input) { ${body} })(json_decode(stream_get_contents(STDIN), true)));`;
    return JSON.parse(execFileSync('php', ['-r', script], { cwd: this.#root, input: JSON.stringify(input) }));
  }

  /** The lines of PHP's log that concern the plugin, since the last call. */
  takePluginLog() {
    const log = join(this.#scratch, 'php.log');
    const lines = readFileSync(log, 'utf8').split('\n');
    writeFileSync(log, '');
    return lines.filter((line) => /plugins\/iso-scene|IsoScene|database error|called <strong>incorrectly/.test(line));
  }

  async stop() {
    const running = this.#servers.filter((server) => server.exitCode === null && server.signalCode === null);
    await Promise.all(running.map((server) => server.kill() && once(server, 'exit')));
    if (this.#scratch) rmSync(this.#scratch, { recursive: true, force: true });
  }

  async #serve(command, args, ready) {
    const server = spawn(command, args, { env, stdio: ['ignore', 'ignore', 'pipe'] });
    this.#servers.push(server);
    let output = '';
    server.stderr.on('data', (text) => (output += text));
    for (const deadline = Date.now() + 60_000; !ready.test(output); await pause(50)) {
      if (server.exitCode !== null || Date.now() > deadline) throw new Error(`${command} did not start:\n${output}`);
    }
  }
}
