import type { Encryption as EncryptionShape } from '../../resolvers/chat/encryption.js';
import { builder } from '../builder.js';
import { sameForAllViewers } from '../sharing.js';

const AGENT = 'The id of the agent whose public key wrapped it.';
const KEY = 'The AES-256-GCM key, wrapped with RSA-OAEP-SHA256, in base64.';
const KEYS = 'The key of the ciphertext, once for each party.';
const SIGNATURE =
  "The sender's RSA-PSS signature over the task's id followed by the ciphertext's base64, in base64.";

const WrappedKey = builder.objectRef<EncryptionShape['keys'][number]>('WrappedKey').implement({
  description: 'A key that only one agent can unwrap.',
  extensions: sameForAllViewers('agentId', 'key'),
  fields: (t) => ({
    agentId: t.exposeID('agentId', { description: AGENT }),
    key: t.exposeString('key', { description: KEY }),
  }),
});

export const Encryption = builder.objectRef<EncryptionShape>('Encryption').implement({
  description: 'What is needed to open and check a ciphertext.',
  extensions: sameForAllViewers('keys', 'signature'),
  fields: (t) => ({
    keys: t.expose('keys', { type: [WrappedKey], description: KEYS }),
    signature: t.exposeString('signature', { description: SIGNATURE }),
  }),
});

const WrappedKeyInput = builder.inputType('WrappedKeyInput', {
  description: 'A key that only one agent can unwrap.',
  fields: (t) => ({
    agentId: t.id({ required: true, description: AGENT }),
    key: t.string({ required: true, description: KEY }),
  }),
});

export const EncryptionInput = builder.inputType('EncryptionInput', {
  description: 'What goes with a ciphertext.',
  fields: (t) => ({
    keys: t.field({ type: [WrappedKeyInput], required: true, description: KEYS }),
    signature: t.string({ required: true, description: SIGNATURE }),
  }),
});
