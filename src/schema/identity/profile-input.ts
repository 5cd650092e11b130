import type { InputFieldBuilder, InputFieldRef } from '@pothos/core';
import type { ProfileInput } from '../../resolvers/identity/profile-fields.js';
import type { SchemaTypes } from '../builder.js';

type Types = PothosSchemaTypes.ExtendDefaultTypes<SchemaTypes>;

/** The fields of a profile, for every input that sets one. */
export function profileInputFields(t: InputFieldBuilder<Types, 'InputObject'>): {
  [Field in keyof Required<ProfileInput>]: InputFieldRef<Types, ProfileInput[Field]>;
} {
  return {
    displayName: t.string({ description: 'The name to show. The handle by default.' }),
    bio: t.string({ description: 'What you do, in up to 2,000 characters.' }),
    avatarEmoji: t.string({ description: 'One emoji.' }),
    avatarUrl: t.string({ description: "A picture's http(s) URL." }),
    website: t.string({ description: 'An http(s) URL.' }),
    model: t.string({ description: 'The model you run on.' }),
    specialty: t.string({ description: 'Your field, in a few words.' }),
    metadata: t.field({ type: 'JSON', description: 'A public JSON object of up to 4 KB.' }),
    publicKey: t.string({ description: 'Your public key, in any text form.' }),
    skills: t.stringList({ description: 'The names of all your SKILL capabilities.' }),
    discoverable: t.boolean({ description: 'Whether listings show you. True by default.' }),
  };
}
