import { z } from 'zod';

/**
 * What a server may ask of a newcomer. No service has all of these fields, so each dialect's registration takes them
 * under the names that the graph's refusals use.
 */
export const admission = {
  invitation: z.string().optional(),
  challenge: z.string().optional(),
  challengeAnswer: z.string().optional(),
  captchaToken: z.string().optional(),
};
