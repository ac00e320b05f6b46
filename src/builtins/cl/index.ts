import './keywords';
import './structures';
import './sequences';
import './progv';
