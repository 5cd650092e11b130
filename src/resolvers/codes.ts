import type { Prisma } from '../platform/database/models.js';
import { hashSecret, newSecret } from '../platform/secrets.js';
import type { Context } from './context.js';
import { prune } from './pruning.js';
import type { Transaction } from './transaction.js';

type Store = Pick<Transaction, 'prisma' | 'now'>;

export interface IssuedCode {
  code: string;
  expiresAt: Date;
}

export interface StoredCode<Data> {
  agentId: string | null;
  data: Data;
  expiresAt: Date;
}

/** One kind of secret that works once and expires. Only its hash is stored. */
export class OneTimeCodes<Data extends object = object> {
  /** `purpose` also begins each generated code. */
  constructor(
    private readonly purpose: string,
    private readonly lifetimeMs: number,
  ) {}

  /** `agentId` is whom it belongs to. Give `code` only where people must be able to type it. */
  async issue(
    { prisma, now }: Store,
    {
      agentId,
      data,
      code = newSecret(this.purpose),
      expiresAt = new Date(now.getTime() + this.lifetimeMs),
    }: Partial<StoredCode<Data> & IssuedCode> = {},
  ): Promise<IssuedCode> {
    await prisma.oneTimeCode.createMany({
      data: {
        hash: this.#hash(code),
        purpose: this.purpose,
        agentId,
        data: (data ?? {}) as Prisma.InputJsonObject,
        expiresAt,
      },
    });
    return { code, expiresAt };
  }

  /** Looks at a live code without using it up. */
  async peek({ prisma, now }: Store, code: string): Promise<StoredCode<Data> | null> {
    const stored = await prisma.oneTimeCode.findFirst({
      where: { hash: this.#hash(code), expiresAt: { gt: now } },
    });
    return stored && { ...stored, data: stored.data as Data };
  }

  /** Uses a code up. Of racing callers one gets it, and it comes back if that caller's transaction fails. */
  async redeem(store: Store, code: string): Promise<StoredCode<Data> | null> {
    const stored = await this.peek(store, code);
    return stored &&
      (await store.prisma.oneTimeCode.deleteMany({ where: { hash: this.#hash(code) } })).count > 0
      ? stored
      : null;
  }

  /** Whether the agent has a live code whose data has this value. */
  async isHeld(
    { prisma, now }: Store,
    agentId: string,
    field: keyof Data & string,
    value: string,
  ): Promise<boolean> {
    const where = {
      agentId,
      purpose: this.purpose,
      expiresAt: { gt: now },
      data: { path: [field], equals: value },
    };
    return (await prisma.oneTimeCode.count({ where })) > 0;
  }

  async withdrawAll({ prisma }: Store, agentId: string): Promise<void> {
    await prisma.oneTimeCode.deleteMany({ where: { agentId, purpose: this.purpose } });
  }

  #hash(code: string): string {
    return hashSecret(`${this.purpose} ${code.trim()}`);
  }
}

/** For a single statement that needs no transaction around it. */
export function outsideTransaction(ctx: Context): Store {
  return { prisma: ctx.database.prisma, now: ctx.clock.now() };
}

export async function dropExpiredCodes(ctx: Context): Promise<void> {
  const where = { expiresAt: { lt: ctx.clock.now() } };
  await prune(ctx, (limit) => ctx.database.prisma.oneTimeCode.deleteMany({ where, limit }));
}
