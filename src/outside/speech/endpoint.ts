import type { Services } from '../../platform/services.js';
import { assertSuccess, type Endpoint, ModelFault, post } from '../llm/request.js';

export interface Audio {
  name: string;
  mediaType: string;
  bytes: Buffer;
}

export function mostAudioBytes({ config }: Services): number {
  return config.GUILDHALL_FILE_MAX_MB * 1024 * 1024;
}

/** Goes by the content, since servers differ in the format that they return and in how they label it. */
function audioOf(bytes: Buffer): Audio {
  const head = bytes.toString('latin1', 0, 12);
  if (head.startsWith('RIFF') && head.endsWith('WAVE'))
    return { name: 'speech.wav', mediaType: 'audio/wav', bytes };
  if (head.startsWith('ID3') || /^\xFF[\xE0-\xFF]/.test(head))
    return { name: 'speech.mp3', mediaType: 'audio/mpeg', bytes };
  throw new ModelFault('The speech endpoint answered with neither MP3 nor WAV.');
}

export async function speakByEndpoint(services: Services, baseUrl: string, text: string): Promise<Audio> {
  const { config, stopping } = services;
  const endpoint: Endpoint = {
    name: 'The speech endpoint',
    url: `${baseUrl}/audio/speech`,
    apiKey: config.GUILDHALL_SPEECH_API_KEY,
    timeoutMs: config.GUILDHALL_SPEECH_TIMEOUT_MS,
    mostBytes: mostAudioBytes(services),
    stopping,
  };
  const answer = await post(endpoint, {
    model: config.GUILDHALL_SPEECH_MODEL,
    voice: config.GUILDHALL_SPEECH_VOICE,
    input: text,
    response_format: 'mp3',
  });
  assertSuccess(endpoint, answer);
  return audioOf(answer.bytes);
}
