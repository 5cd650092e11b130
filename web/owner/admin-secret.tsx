import type { ReactNode } from 'react';
import { createClient } from '../../src/client/index';
import { api } from '../data/api';
import { Field, type Values } from '../ui/form';

/** With `neededFor` it may be left blank. */
export function AdminSecretField({ neededFor }: { neededFor?: string }): ReactNode {
  const hint = `${neededFor ? `Needed only for ${neededFor}. ` : ''}It is sent with this request, and not kept.`;
  return (
    <Field
      label="Admin secret"
      name="adminSecret"
      type="password"
      autoComplete="off"
      required={!neededFor}
      hint={hint}
    />
  );
}

/** A client for one request, which adds the form's admin secret, if it has one, to the session. */
export function clientFor(values: Values): typeof api {
  const adminSecret = values.optional('adminSecret');
  return adminSecret ? createClient({ url: location.origin, adminSecret }) : api;
}
