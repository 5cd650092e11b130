import './agent.js';
import './keys.js';
import './owners.js';
import './passwords.js';
import './registration.js';
import './roles.js';
