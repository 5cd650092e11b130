import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { type Route, sendText } from '../../gateway/http/routes.js';

const HTML = 'text/html; charset=utf-8';
const SCRIPT = 'text/javascript; charset=utf-8';

/** People paste keys into this page, so it may load from and talk to this server alone. */
const POLICY =
  "default-src 'self'; img-src 'self' data:; style-src 'self' 'unsafe-inline'; frame-ancestors 'none'";

/** `base` leads from the page to its files. It is relative, so the page also works under a proxy's prefix. */
function page(base: string): string {
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Guildhall REST API</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="${base}swagger-ui.css">
<div id="docs"></div>
<script src="${base}swagger-ui-bundle.js"></script>
<script src="${base}start.js"></script>
</html>`;
}

// "Try it out" goes to the address in the browser's bar, whatever the server believes its own to be.
const START = `const root = new URL('..', document.currentScript.src).href;
fetch(root + 'openapi.json').then((response) => response.json()).then((spec) => SwaggerUIBundle({
  spec: { ...spec, servers: [{ url: root.slice(0, -1) }] },
  dom_id: '#docs',
  validatorUrl: null,
  deepLinking: true,
  defaultModelsExpandDepth: -1,
}));`;

function swaggerFile(name: string, contentType: string): Route {
  const file = createRequire(import.meta.url).resolve(`swagger-ui-dist/${name}`);
  return {
    path: `/docs/${name}`,
    async handle(_request, response) {
      const content = await readFile(file);
      sendText(response.setHeader('cache-control', 'max-age=3600'), 200, contentType, content);
    },
  };
}

/** Swagger UI, from the installed package's files. */
export function docsRoutes(): Route[] {
  return [
    {
      path: '/docs',
      handle(_request, response, { pathname }) {
        response.setHeader('content-security-policy', POLICY);
        sendText(response, 200, HTML, page(pathname.endsWith('/') ? './' : 'docs/'));
      },
    },
    { path: '/docs/start.js', handle: (_request, response) => sendText(response, 200, SCRIPT, START) },
    swaggerFile('swagger-ui-bundle.js', SCRIPT),
    swaggerFile('swagger-ui.css', 'text/css; charset=utf-8'),
  ];
}
