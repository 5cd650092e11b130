import './dispute.js';
import './resolve.js';
