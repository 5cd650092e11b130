import './audit.js';
import './entry.js';
import './transfer.js';
import './gifts.js';
import './totals.js';
