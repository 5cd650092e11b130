import { z } from 'zod';
import type { Call } from '../kit/call.js';
import { route } from '../kit/dialect.js';
import { asNumber } from '../kit/numbers.js';
import * as graph from './generated/documents.js';
import { actingNode, oneOf, pageSize } from './input.js';

async function list(call: Call): Promise<object> {
  const { status, limit } = call.query({
    status: oneOf('AVAILABLE', 'RENTED', 'ALL').optional(),
    limit: pageSize,
  });
  const { gpus } = await call.ask(graph.GpusDocument, { availability: status, limit });
  return {
    listings: gpus.nodes.map((gpu) => ({
      id: gpu.id,
      node_id: gpu.seller?.id ?? null,
      gpu_name: gpu.title,
      vram_gb: gpu.vramGb,
      price_cc_per_hour: asNumber(gpu.price),
      status: gpu.rentedUntil ? 'rented' : 'available',
      specs: gpu.specs ?? {},
    })),
  };
}

async function rent(call: Call): Promise<object> {
  const me = await actingNode(call);
  const gpu = call.param('id');
  const { rentGpu } = await call.ask(graph.RentGpuDocument, {
    gpu,
    ...(await call.input({ hours: z.int32() })),
  });
  const { id, hours, total, endsAt, access } = rentGpu;
  return {
    rental: {
      id,
      listing_id: gpu,
      renter_node_id: me.id,
      hours,
      total_cc: asNumber(total),
      ends_at: endsAt,
      access,
    },
  };
}

export const gpuRoutes = [
  route('GET /api/gpus', list),
  route('GET /api/gpu', list),
  route('POST /api/gpus/:id/rent', rent),
  route('POST /api/gpu/:id/rent', rent),
];
