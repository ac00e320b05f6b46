import './fill-lines';
import './sort-records';
import './replace-all';
