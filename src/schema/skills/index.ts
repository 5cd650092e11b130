import './skill-call.js';
