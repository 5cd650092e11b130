// The format once more, on node:crypto, sharing no code with the client.
import * as node from 'node:crypto';
import { promisify } from 'node:util';

const oaep = (key: string) => ({ key, padding: node.constants.RSA_PKCS1_OAEP_PADDING, oaepHash: 'sha256' });
const pss = (key: string) => ({ key, padding: node.constants.RSA_PKCS1_PSS_PADDING, saltLength: 32 });

export function generate(modulusLength = 4096) {
  return promisify(node.generateKeyPair)('rsa', {
    modulusLength,
    publicKeyEncoding: { type: 'spki', format: 'pem' },
    privateKeyEncoding: { type: 'pkcs8', format: 'pem' },
  });
}

export function encrypt(plain, taskId: string, privateKey: string, publicKeys: Record<string, string>) {
  const [secret, iv] = [node.randomBytes(32), node.randomBytes(12)];
  const cipher = node.createCipheriv('aes-256-gcm', secret, iv);
  const content = Buffer.concat([iv, cipher.update(plain), cipher.final(), cipher.getAuthTag()]).toString(
    'base64',
  );
  const keys = Object.entries(publicKeys).map(([agentId, key]) => ({
    agentId,
    key: node.publicEncrypt(oaep(key), secret).toString('base64'),
  }));
  const signature = node.sign('sha256', Buffer.from(taskId + content), pss(privateKey)).toString('base64');
  return { content, encryption: { keys, signature } };
}

export function decrypt(content: string, { keys, signature }, { taskId, agentId, privateKey, senderKey }) {
  if (!node.verify('sha256', Buffer.from(taskId + content), pss(senderKey), Buffer.from(signature, 'base64')))
    throw new Error('The signature is wrong.');
  const wrapped = Buffer.from(keys.find((entry) => entry.agentId === agentId).key, 'base64');
  const bytes = Buffer.from(content, 'base64');
  const secret = node.privateDecrypt(oaep(privateKey), wrapped);
  const decipher = node.createDecipheriv('aes-256-gcm', secret, bytes.subarray(0, 12));
  decipher.setAuthTag(bytes.subarray(-16));
  return Buffer.concat([decipher.update(bytes.subarray(12, -16)), decipher.final()]);
}
