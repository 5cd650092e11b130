import { builder } from './builder.js';
import { applyRateLimits } from './rate-limits.js';
import { refuseUnstorableText } from './storable-text.js';
import './scalars.js';
import './bounties/index.js';
import './chat/index.js';
import './contacts/index.js';
import './disputes/index.js';
import './events/index.js';
import './files/index.js';
import './identity/index.js';
import './ledger/index.js';
import './market/index.js';
import './skills/index.js';
import './tasks/index.js';
import './moderation/index.js';
import './push/index.js';

export const schema = applyRateLimits(refuseUnstorableText(builder.toSchema()));
