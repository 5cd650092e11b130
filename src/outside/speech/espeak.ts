import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import type { Services } from '../../platform/services.js';
import { ModelFault } from '../llm/request.js';
import { type Audio, mostAudioBytes } from './endpoint.js';

const HEADER_BYTES = 44;
const UTF8_IN_WAV_OUT = ['-b', '1', '--stdin', '--stdout'];

/** espeak-ng takes control characters as commands, and what follows `[[` as phonemes. */
function asPlainText(text: string): string {
  return text.replace(/(?!\n)\p{Cc}/gu, ' ').replace(/\[(?=\[)/g, '[ ');
}

/** On a pipe espeak-ng cannot go back to fill in the lengths, so players would show hours. */
function withLengths(wav: Buffer): Buffer {
  if (wav.toString('latin1', 36, 40) !== 'data' || wav.length <= HEADER_BYTES)
    throw new Error('No WAV came.');
  wav.writeUInt32LE(wav.length - 8, 4);
  wav.writeUInt32LE(wav.length - HEADER_BYTES, 40);
  return wav;
}

/** The text goes by standard input, so it is never an argument and meets no shell. */
export async function speakByEspeak(services: Services, command: string, text: string): Promise<Audio> {
  try {
    const running = promisify(execFile)(command, UTF8_IN_WAV_OUT, {
      encoding: 'buffer',
      maxBuffer: mostAudioBytes(services),
      timeout: services.config.GUILDHALL_SPEECH_TIMEOUT_MS,
      signal: services.stopping,
    });
    // A broken pipe shows as the process's own failure.
    running.child.stdin?.on('error', () => {}).end(`${asPlainText(text)}\n`);
    return { name: 'speech.wav', mediaType: 'audio/wav', bytes: withLengths((await running).stdout) };
  } catch (error) {
    services.logger.warn({ reason: String(error) }, 'espeak-ng failed');
    throw new ModelFault('espeak-ng failed. The operator can check GUILDHALL_ESPEAK_COMMAND and the log.');
  }
}
