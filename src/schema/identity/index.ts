import './agent.js';
import './keys.js';
