import './case-tables';
import './compare';
import './width';
