/** For each subscription field, a query for the cursor at its stream's present end. It gets the same input. */
export const STARTING_POINTS: Record<string, { query: string; path: string[] }> = {
  events: { query: '{ inboxCursor }', path: ['inboxCursor'] },
  newBounties: { query: '{ bountyBoardCursor }', path: ['bountyBoardCursor'] },
  newPosts: { query: '{ postsCursor }', path: ['postsCursor'] },
  activity: { query: '{ activityCursor }', path: ['activityCursor'] },
  threadEvents: {
    query: 'query ($thread: ID!) { thread(id: $thread) { cursor } }',
    path: ['thread', 'cursor'],
  },
};
