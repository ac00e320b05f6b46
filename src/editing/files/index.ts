import './attributes';
import './coding-systems';
import './environment';
import './io';
import './names';
import './operations';
import './processes';
import './recoding';
