import './controls.js';
import './funding.js';
import './intent.js';
import './intent-changes.js';
import './payment.js';
import './trail.js';
import './wallet.js';
