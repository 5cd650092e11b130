import './actions.js';
import './audit-log.js';
import './feedback.js';
import './report.js';
