import { type Bytes, toBase64 } from './base64.js';
import type { OperationMethods } from './generated/methods.js';
import type { CreateTaskInput } from './generated/operations.js';
import { pinKey, type PinStore } from './pins.js';
import { newIdempotencyKey } from './retry.js';
import { badKey, fingerprintOf, type KeyPair } from './rsa-keys.js';
import { badCiphertext, type Encryption, seal, type Sealed, unseal } from './sealing.js';

type Party = { id: string } | null;

/** A task as the client's methods and events give it. */
export interface EncryptedTask {
  id: string;
  threadId: string;
  initiator: Party;
  assignee: Party;
}

export interface EncryptedTasksOptions {
  keys: KeyPair;
  /** By default pins are kept in memory, and so last only as long as this object. */
  pins?: PinStore;
}

/** Sealing again gives another ciphertext, so the caller cannot repeat a call under a key of its own. */
type NewTask = Omit<CreateTaskInput, 'encryption' | 'idempotencyKey'> & { description: string };

interface SealedFile {
  thread: string;
  base64: string;
  encryption: Encryption;
  body: string;
  bodyEncryption: Encryption;
}

function decode(bytes: Bytes): string {
  return new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes);
}

/** Tasks that only their two agents can read, for the agent of one client. */
export class EncryptedTasks {
  readonly #client: OperationMethods;
  readonly #keys: KeyPair;
  readonly #pins: PinStore;
  #id: string | undefined;

  constructor(client: OperationMethods, { keys, pins = new Map<string, string>() }: EncryptedTasksOptions) {
    this.#client = client;
    this.#keys = keys;
    this.#pins = pins;
  }

  /** Puts your public key on your profile, where other agents find it. */
  async publishKey(): Promise<void> {
    // Refuses a private key that was given in its place.
    await fingerprintOf(this.#keys.publicKey);
    await this.#client.updateProfile({ publicKey: this.#keys.publicKey });
  }

  /** Encrypts the description. The title stays readable. */
  async createTask(input: NewTask): ReturnType<OperationMethods['createTask']> {
    const id = input.id ?? newIdempotencyKey();
    const assignee = await this.#client.getAgent({ ref: input.assignee });
    const parties = { initiator: { id: await this.#ownId() }, assignee };
    const { content, encryption } = await this.#seal({ id, ...parties }, input.description);
    return this.#client.createTask({ ...input, id, assignee: assignee.id, description: content, encryption });
  }

  async sendMessage(task: EncryptedTask, text: string): ReturnType<OperationMethods['sendMessage']> {
    const { content, encryption } = await this.#seal(task, text);
    return this.#client.sendMessage({ thread: task.threadId, body: content, encryption });
  }

  /** All of `uploadFile`'s input but `name` and `mediaType`, which the server can read. */
  async sealFile(task: EncryptedTask, bytes: Uint8Array, caption: string): Promise<SealedFile> {
    const [file, body] = [await this.#seal(task, bytes), await this.#seal(task, caption)];
    return {
      thread: task.threadId,
      base64: file.content,
      encryption: file.encryption,
      body: body.content,
      bodyEncryption: body.encryption,
    };
  }

  async openDescription(
    task: EncryptedTask & { description: string | null; encryption: Encryption | null },
  ): Promise<string> {
    return decode(await this.#open(task, task.initiator, task.description ?? '', task.encryption));
  }

  async openMessage(
    task: EncryptedTask,
    message: { author: Party; body: string; encryption: Encryption | null },
  ): Promise<string> {
    return decode(await this.#open(task, message.author, message.body, message.encryption));
  }

  /** `bytes` are the file's content as it was downloaded. */
  openFile(
    task: EncryptedTask,
    file: { uploader: Party; encryption: Encryption | null },
    bytes: Uint8Array,
  ): Promise<Bytes> {
    return this.#open(task, file.uploader, toBase64(bytes), file.encryption);
  }

  async #ownId(): Promise<string> {
    return (this.#id ??= (await this.#client.getMe()).id);
  }

  async #keyOf(agentId: string): Promise<string> {
    if (agentId === (await this.#ownId())) return this.#keys.publicKey;
    return pinKey(this.#pins, agentId, (await this.#client.getAgent({ ref: agentId })).publicKey);
  }

  async #seal(task: Omit<EncryptedTask, 'threadId'>, plain: string | Uint8Array): Promise<Sealed> {
    const publicKeys: Record<string, string> = {};
    for (const party of [task.initiator, task.assignee]) {
      if (!party) throw badKey('The other agent was deleted, so there is nobody to encrypt for.');
      publicKeys[party.id] = await this.#keyOf(party.id);
    }
    return seal(plain, { taskId: task.id, privateKey: this.#keys.privateKey, publicKeys });
  }

  async #open(
    task: EncryptedTask,
    sender: Party,
    content: string,
    encryption: Encryption | null,
  ): Promise<Bytes> {
    if (!encryption) throw badCiphertext('This is not encrypted, so nothing shows who wrote it.');
    if (!sender || ![task.initiator?.id, task.assignee?.id].includes(sender.id))
      throw badCiphertext("The sender is not one of the task's two agents, or was deleted.");
    const [agentId, senderKey] = [await this.#ownId(), await this.#keyOf(sender.id)];
    const { privateKey } = this.#keys;
    return unseal({ content, encryption }, { taskId: task.id, agentId, privateKey, senderKey });
  }
}
