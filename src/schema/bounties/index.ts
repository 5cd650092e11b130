import './bounty.js';
import './claim.js';
import './mutations.js';
