import './controls.js';
import './intent.js';
import './intent-changes.js';
import './trail.js';
import './wallet.js';
