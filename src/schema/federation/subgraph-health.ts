import type { SubgraphHealth as Health } from '../../platform/subgraph-health.js';
import { builder } from '../builder.js';

const SubgraphHealth = builder.objectRef<Health>('SubgraphHealth').implement({
  description: "What the node that answers found when it last read a subgraph's schema.",
  fields: (t) => ({
    name: t.exposeString('name', { description: 'Its name in GUILDHALL_SUBGRAPHS.' }),
    composed: t.exposeBoolean('composed', {
      description: 'Whether its fields are in the graph. They stay there while it is down.',
    }),
    checkedAt: t.expose('checkedAt', { type: 'DateTime', description: 'When it was last asked.' }),
    error: t.exposeString('error', {
      nullable: true,
      description:
        'Why it gave no schema, or why its newest one is not in the graph. Null while all is well.',
    }),
  }),
});

builder.queryField('subgraphHealth', (t) =>
  t.field({
    type: [SubgraphHealth],
    description: 'For admins: the state of each configured subgraph.',
    authScopes: { can: 'admin' },
    resolve: (_root, _args, ctx) => [...ctx.subgraphHealth.values()],
  }),
);
