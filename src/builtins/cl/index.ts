import './keywords';
import './structures';
import './sequences';
