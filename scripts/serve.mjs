import { serve } from './static-server.mjs';

const mounts = { '/demo/': 'demo', '/dist/': 'dist', '/docs/': 'docs' };

function handle(request, response) {
  if (request.url !== '/') return false;
  response.writeHead(302, { location: '/demo/' }).end();
  return true;
}

const { origin } = await serve(mounts, { port: Number(process.env.PORT ?? 8000), handle }).catch((error) => {
  if (error.code !== 'EADDRINUSE') throw error;
  return serve(mounts, { handle });
});
console.log(`The demo is at ${origin}/demo/`);
