import { adminSecretPath, type Config } from './config/settings.js';
import type { Database } from './database/database.js';
import { hashSecret, secretInFile, secretsMatch } from './secrets.js';

const NAME = 'admin-secret-hash';

export type AdminSecretCheck = (given: string) => Promise<boolean>;

/**
 * A secret in the settings is the only one that the node accepts. Without it, the node generates one and accepts
 * those of the other nodes too. The database holds only their hashes, one for each data folder.
 */
export async function shareAdminSecret(
  config: Config,
  { prisma }: Database,
  folderId: string,
): Promise<AdminSecretCheck> {
  const name = `${NAME} ${folderId}`;
  const configured = config.GUILDHALL_ADMIN_SECRET;
  if (configured) {
    await prisma.serverSecret.deleteMany({ where: { name } });
    return async (given) => secretsMatch(given, configured);
  }

  const generated = await secretInFile(adminSecretPath(config), 'ghadmin');
  const value = hashSecret(generated);
  await prisma.serverSecret.upsert({ where: { name }, create: { name, value }, update: { value } });
  return async (given) =>
    secretsMatch(given, generated) ||
    (await prisma.serverSecret.count({ where: { name: { startsWith: NAME }, value: hashSecret(given) } })) >
      0;
}
