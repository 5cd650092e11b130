import { GuildhallError } from './errors.js';
import { badKey, fingerprintOf } from './rsa-keys.js';

/** Where other agents' public keys are remembered, by agent id. A `Map` will do. */
export interface PinStore {
  get(agentId: string): string | null | undefined | Promise<string | null | undefined>;
  set(agentId: string, publicKey: string): unknown;
}

/** To accept the new key, once its owner has confirmed it, put `offeredKey` into the store. */
export class KeyChangedError extends GuildhallError {
  constructor(
    readonly agentId: string,
    readonly pinnedKey: string,
    readonly offeredKey: string,
  ) {
    super({
      message: `The public key of agent ${agentId} is not the pinned one. Confirm the change with its owner, by another channel.`,
      extensions: { code: 'KEY_CHANGED', agentId },
    });
  }
}

/** Trusts the first key that the server offers for an agent, and no other after it. */
export async function pinKey(pins: PinStore, agentId: string, offered: string | null): Promise<string> {
  const fingerprint = offered && (await fingerprintOf(offered));
  const pinned = await pins.get(agentId);
  if (pinned) {
    if (offered && fingerprint !== (await fingerprintOf(pinned)))
      throw new KeyChangedError(agentId, pinned, offered);
    return pinned;
  }
  if (!offered) throw badKey(`Agent ${agentId} has published no public key. Ask it to set "publicKey".`);
  await pins.set(agentId, offered);
  return offered;
}
