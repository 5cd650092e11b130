import './room.js';
import './room-changes.js';
import './speech.js';
