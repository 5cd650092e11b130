import './board.js';
import './bounty.js';
import './claim.js';
import './mutations.js';
import './rating.js';
import './terms.js';
