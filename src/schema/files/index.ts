import './file.js';
import './mutations.js';
