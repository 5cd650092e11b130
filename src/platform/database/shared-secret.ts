import type { Database } from './database.js';

/** A secret that all nodes share. The first node to need it generates it. */
export async function sharedSecret(
  { prisma }: Database,
  name: string,
  generate: () => Promise<string>,
): Promise<string> {
  const stored = await prisma.serverSecret.findUnique({ where: { name } });
  if (stored) return stored.value;
  await prisma.serverSecret.createMany({ data: { name, value: await generate() }, skipDuplicates: true });
  return (await prisma.serverSecret.findUniqueOrThrow({ where: { name } })).value;
}
