import './auto-reply.js';
import './responder.js';
