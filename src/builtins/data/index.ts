import './bits';
import './char-tables';
import './list-tools';
import './rounding';
