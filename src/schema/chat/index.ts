import './message.js';
import './thread.js';
