import './categories';
import './skipping';
import './tables';
import './words';
