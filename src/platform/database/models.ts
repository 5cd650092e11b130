export type * from './generated/client/client.js';
