import './message.js';
import './thread.js';
import './sending.js';
import './mention.js';
import './room.js';
import './room-changes.js';
