import './configurations';
import './primitives';
