import { EventEmitter, once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { SMTPServer } from 'smtp-server';

/** A mail server on loopback that asks for a password. `mailbox` emits each mail as `mail`, and by its recipient. */
export async function startMailServer() {
  const mailbox = new EventEmitter();
  const smtp = new SMTPServer({
    disabledCommands: ['STARTTLS'],
    allowInsecureAuth: true,
    disableReverseLookup: true,
    closeTimeout: 100,
    onAuth: ({ username, password }, _session, done) =>
      password === 'secret' ? done(null, { user: username }) : done(new Error('Wrong password')),
    async onData(stream, { envelope }, done) {
      const mail = (await text(stream)).replaceAll('=\r\n', '');
      mailbox.emit('mail', mail);
      // Whoever listens for the recipient says when the mail is accepted.
      if (!mailbox.emit(envelope.rcptTo.map(({ address }) => address).join(), mail, done)) done();
    },
  });
  await once(smtp.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `smtp://guildhall:secret@127.0.0.1:${(smtp.server.address() as AddressInfo).port}`,
    mailbox,
    stop: () => new Promise<void>((resolve) => smtp.close(resolve)),
  };
}
