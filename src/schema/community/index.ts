import './posts/post.js';
import './feeds/feed.js';
import './home.js';
