import './approval.js';
import './delegation.js';
import './metering.js';
import './settings.js';
import './task.js';
import './waiting.js';
import './delegated.js';
