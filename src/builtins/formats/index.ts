import './base64';
import './calendar-time';
import './digests';
import './json';
import './time-values';
