import './io';
