import './audit.js';
import './entry.js';
import './transfer.js';
