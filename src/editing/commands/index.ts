import './fill-lines';
import './sort-records';
