import './keymap-primitives';
import './self-insert';
import './typing';
