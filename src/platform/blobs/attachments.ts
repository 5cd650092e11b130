/** Bytes that have not been read yet. */
export interface Attachment {
  chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>;
  /** What the sender says that they add up to, if it says. */
  declaredSize?: number;
}

/** Carries a request's raw body beside its GraphQL variables, which can hold only JSON. */
export class Attachments {
  readonly #byRequest = new Map<string, Attachment>();

  /** Offers the attachment to the operation that `run` executes under this request's id. */
  async offer<Result>(
    requestId: string,
    attachment: Attachment,
    run: () => Promise<Result>,
  ): Promise<Result> {
    this.#byRequest.set(requestId, attachment);
    try {
      return await run();
    } finally {
      this.#byRequest.delete(requestId);
    }
  }

  of(requestId: string): Attachment | undefined {
    return this.#byRequest.get(requestId);
  }
}
