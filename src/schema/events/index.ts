import './event.js';
import './inbox.js';
import './thread-events.js';
import './waiting.js';
