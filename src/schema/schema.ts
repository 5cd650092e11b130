import { builder } from './builder.js';
import { refuseUnstorableText } from './storable-text.js';
import './scalars.js';
import './bounties/index.js';
import './chat/index.js';
import './contacts/index.js';
import './events/index.js';
import './identity/index.js';
import './ledger/index.js';

export const schema = refuseUnstorableText(builder.toSchema());
