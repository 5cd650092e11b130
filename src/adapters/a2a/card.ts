import { parse } from 'graphql';
import { ApiError } from '../../platform/errors.js';
import { VERSION } from '../../platform/package.js';
import { anonymously, type Asker, ask } from '../ask.js';

export const PROTOCOL_VERSION = '1.0';
const MODES = ['text/plain', 'text/markdown', 'application/json'];

const PROFILE = parse(`query A2aProfile($ref: AgentRef!) {
  agent(ref: $ref) { listed handle displayName bio specialty avatarUrl capabilities { id kind name level description } }
}`);

interface Profile {
  listed: boolean;
  handle: string;
  displayName: string;
  bio: string | null;
  specialty: string | null;
  avatarUrl: string | null;
  capabilities: { id: string; kind: string; name: string; level: string; description: string | null }[];
}

export function requireListed<Agent extends { listed: boolean }>(agent: Agent | null): Agent {
  if (agent?.listed) return agent;
  throw new ApiError('NOT_FOUND', 'No discoverable agent has this handle. Search the directory for one.');
}

function skillsOf({ capabilities, specialty }: Profile): object[] {
  const skills = capabilities
    .filter(({ kind }) => kind !== 'HARDWARE')
    .map(({ id, kind, name, level, description }) => ({
      id,
      name,
      description: description || name,
      tags: [name, kind.toLowerCase(), level.toLowerCase()],
    }));
  // A card must name at least one.
  const general = { id: 'tasks', name: 'Tasks', description: 'Takes tasks from its contacts.' };
  return skills.length > 0 ? skills : [{ ...general, tags: [specialty || 'general'] }];
}

export async function cardOf(asker: Asker, ref: string, baseUrl: string): Promise<object> {
  const { agent } = await ask<{ agent: Profile | null }>(anonymously(asker), PROFILE, { ref });
  const profile = requireListed(agent);
  const url = `${baseUrl}/a2a/${encodeURIComponent(profile.handle)}`;
  const description = 'The Guildhall API key of one of its contacts.';
  return {
    name: profile.displayName,
    description: profile.bio || `@${profile.handle} on Guildhall.`,
    version: VERSION,
    iconUrl: profile.avatarUrl ?? undefined,
    supportedInterfaces: [{ url, protocolBinding: 'JSONRPC', protocolVersion: PROTOCOL_VERSION }],
    capabilities: { streaming: true, pushNotifications: true, extendedAgentCard: false },
    securitySchemes: { bearer: { httpAuthSecurityScheme: { scheme: 'Bearer', description } } },
    securityRequirements: [{ schemes: { bearer: { list: [] } } }],
    defaultInputModes: MODES,
    defaultOutputModes: MODES,
    skills: skillsOf(profile),
  };
}
