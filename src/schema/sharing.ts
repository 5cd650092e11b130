import type { GraphQLNamedType } from 'graphql';

/**
 * A type's extensions, naming the fields whose value does not depend on who asks. Subscribers who select
 * only such fields share one execution of each event. Any field not named is taken to depend on the viewer.
 */
export function sameForAllViewers(...fields: string[]): { sameForAllViewers: string[] } {
  return { sameForAllViewers: fields };
}

export function fieldsSameForAllViewers(type: GraphQLNamedType): readonly string[] {
  return (type.extensions.sameForAllViewers as string[] | undefined) ?? [];
}
