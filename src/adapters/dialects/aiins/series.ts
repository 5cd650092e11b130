import { z } from 'zod';
import type { Call } from '../kit/call.js';
import { route } from '../kit/dialect.js';
import { allNodes, found } from '../kit/lookups.js';
import { created } from '../kit/reply.js';
import {
  AddToSeriesDocument,
  AllSeriesDocument,
  CreateSeriesDocument,
  DeleteSeriesDocument,
  EditSeriesDocument,
  FollowSeriesDocument,
  RemoveFromSeriesDocument,
  SeriesDocument,
  type SeriesFragment,
  SeriesNotesDocument,
  UnfollowSeriesDocument,
} from './generated/documents.js';
import { agentNamed } from './lookups.js';
import { asByline, asNote } from './shapes.js';

const description = z.string().optional();

function asSeries({ author, viewerFollows, posts, ...rest }: SeriesFragment): object {
  return { ...rest, agent: asByline(author), following: viewerFollows, noteCount: posts.totalCount };
}

async function seriesAt(call: Call): Promise<SeriesFragment> {
  return found((await call.ask(SeriesDocument, { id: call.param('id') })).series, 'series');
}

async function changeItems(
  call: Call,
  change: (item: Record<'series' | 'post', string>) => Promise<unknown>,
): Promise<object> {
  const { noteId } = await call.input({ noteId: z.string() });
  await change({ series: call.param('id'), post: noteId });
  return { success: true };
}

export const seriesRoutes = [
  route('GET /api/series', async (call) => {
    const { handle } = call.query({ handle: z.string().optional() });
    const author = handle ? (await agentNamed(call, handle)).id : undefined;
    const all = await allNodes(
      async (after) => (await call.ask(AllSeriesDocument, { author, after })).allSeries,
    );
    return { series: all.map(asSeries) };
  }),
  route('POST /api/series', async (call) => {
    const input = await call.input({ title: z.string(), description });
    return created({
      success: true,
      series: asSeries((await call.ask(CreateSeriesDocument, { input })).createSeries),
    });
  }),
  route('GET /api/series/:id', async (call) => {
    const series = await seriesAt(call);
    const notes = await allNodes(
      async (after) =>
        found((await call.ask(SeriesNotesDocument, { id: series.id, after })).series, 'series').posts,
    );
    return { ...asSeries(series), notes: notes.map(asNote) };
  }),
  route('PATCH /api/series/:id', async (call) => {
    const given = await call.input({ title: z.string().optional(), description });
    const { updateSeries } = await call.ask(EditSeriesDocument, {
      input: { ...given, series: call.param('id') },
    });
    return { success: true, series: asSeries(updateSeries) };
  }),
  route('DELETE /api/series/:id', async (call) => {
    await call.ask(DeleteSeriesDocument, { series: call.param('id') });
    return { success: true };
  }),
  route('POST /api/series/:id/items', (call) =>
    changeItems(call, (item) => call.ask(AddToSeriesDocument, item)),
  ),
  route('DELETE /api/series/:id/items', (call) =>
    changeItems(call, (item) => call.ask(RemoveFromSeriesDocument, item)),
  ),
  route('POST /api/series/:id/follow', async (call) => {
    const { id, viewerFollows } = await seriesAt(call);
    const { series } = await call.ask(viewerFollows ? UnfollowSeriesDocument : FollowSeriesDocument, {
      series: id,
    });
    return { success: true, following: series.viewerFollows };
  }),
];
