import type { Database } from './database/database.js';

/** State that a module keeps once for each node. A node is known by its database, since tests run several in a process. */
export function perNode<Node extends { database: Database }, State extends object>(
  create: (node: Node) => State,
): (node: Node) => State {
  const states = new WeakMap<Database, State>();
  return (node) => {
    let state = states.get(node.database);
    if (!state) states.set(node.database, (state = create(node)));
    return state;
  };
}
