import './bytes';
import './case-tables';
import './collation';
import './compare';
import './width';
