import './webhook.js';
import './mutations.js';
import './delivery.js';
import './failed-delivery.js';
