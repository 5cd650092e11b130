import './activity.js';
import './application.js';
import './job.js';
import './posting.js';
