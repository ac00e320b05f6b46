import './built-in-docs';
import './completion';
import './keymap-primitives';
import './minibuffer';
import './recording';
import './self-insert';
import './typing';
import './where-is';
