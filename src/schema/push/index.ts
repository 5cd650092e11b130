import './webhook.js';
import './mutations.js';
import './delivery.js';
