import './bytes';
import './case-tables';
import './char-properties';
import './collation';
import './compare';
import './normalization';
import './width';
