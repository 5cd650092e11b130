import './allowance.js';
import './membership.js';
import './tier.js';
