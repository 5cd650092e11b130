import { publicUrl } from '../../gateway/http/address.js';
import { answerCors } from '../../gateway/http/cors.js';
import { type Route, sendJson } from '../../gateway/http/routes.js';
import { derivedFrom } from '../catalog/catalog.js';
import type { Door } from '../door.js';
import { apiRoute } from './api.js';
import { docsRoutes } from './docs-page.js';
import { openApiDocument } from './openapi.js';

function openApiRoute({ catalog, config }: Door): Route {
  const document = derivedFrom(catalog, openApiDocument);
  return {
    path: '/openapi.json',
    handle(request, response) {
      if (answerCors(request, response)) return;
      sendJson(response, 200, { ...document(), servers: [{ url: publicUrl(config, request) }] });
    },
  };
}

export function restRoutes(door: Door): Route[] {
  return [apiRoute(door), openApiRoute(door), ...docsRoutes()];
}
