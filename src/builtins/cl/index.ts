import './keywords';
import './structures';
