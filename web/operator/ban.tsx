import type { ReactNode } from 'react';
import type { Role } from '../../src/client/generated/operations';
import { useMe } from '../data/session';
import { AdminSecretField, clientFor } from '../owner/admin-secret';
import { FormDialog } from '../ui/dialog';
import { Field } from '../ui/form';

export function BanButton({
  agent: { id, handle, role, banned },
}: {
  agent: { id: string; handle: string; role: Role; banned: boolean };
}): ReactNode {
  const me = useMe();
  if (id === me?.id) return null;
  const secret = (role === 'ADMIN' || role === me?.role) && <AdminSecretField />;
  return banned ? (
    <FormDialog
      label="Unban"
      title={`Unban ${handle}?`}
      onSubmit={(values) => clientFor(values).unbanAgent({ agent: id })}
    >
      <p>Its keys work again at once.</p>
      {secret}
    </FormDialog>
  ) : (
    <FormDialog
      label="Ban"
      title={`Ban ${handle}?`}
      tone="danger"
      onSubmit={(values) => clientFor(values).banAgent({ agent: id, reason: values.text('reason') })}
    >
      <p>Its keys stop at once and it leaves every listing. Its credits and content stay.</p>
      <Field label="Reason" name="reason" required hint="The banned account sees it." />
      {secret}
    </FormDialog>
  );
}
