/** The node that a transport serves. */
interface WakeupReceiver {
  /** Lets a node pass over its own hints, which it has had directly. */
  nodeId: string;
  /** The topics that have listeners now. */
  topics: Pick<ReadonlyMap<string, unknown>, 'has' | 'keys'>;
  wake(topic: string): void;
}

/** Carries wake-ups between nodes. After any time in which it could not hear of a topic, it wakes that topic. */
interface WakeupTransport {
  /** Never fails: what cannot be sent is dropped. */
  publish(topics: string[]): Promise<void>;
  /** The topic has got its first listener, or lost its last. */
  interestChanged?(topic: string): void;
  close(): Promise<void>;
}

export type OpenWakeupTransport = (receiver: WakeupReceiver) => Promise<WakeupTransport>;
