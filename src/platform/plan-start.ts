import type { Clock } from './clock.js';
import type { Config } from './config/settings.js';
import type { Database } from './database/database.js';
import type { Prisma } from './database/models.js';
import { sharedSecret } from './database/shared-secret.js';
import { StartupError } from './errors.js';

const NAME = 'plan-started-at';

/** When the paid plan was turned on. Turning it off forgets that, so the next start brings a trial again. */
export async function planStart(config: Config, database: Database, clock: Clock): Promise<Date | null> {
  if (config.GUILDHALL_PLAN_PAYEE) {
    const { isAddress } = await import('viem/utils');
    if (!isAddress(config.GUILDHALL_PLAN_PAYEE))
      throw new StartupError('GUILDHALL_PLAN_PAYEE has a wrong checksum, so it may have a typing error.');
    return new Date(await sharedSecret(database, NAME, async () => clock.now().toISOString()));
  }
  await database.prisma.serverSecret.deleteMany({ where: { name: NAME } });
  return null;
}

export async function storedPlanStart(prisma: Prisma.TransactionClient): Promise<Date | null> {
  const stored = await prisma.serverSecret.findUnique({ where: { name: NAME } });
  return stored && new Date(stored.value);
}
