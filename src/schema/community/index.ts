import './posts/post.js';
