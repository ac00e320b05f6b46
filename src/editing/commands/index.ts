import './sort-records';
