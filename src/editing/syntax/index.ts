import './categories';
import './parsing';
import './scanning';
import './skipping';
import './tables';
import './words';
