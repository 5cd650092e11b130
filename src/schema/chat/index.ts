import './message.js';
import './thread.js';
import './sending.js';
