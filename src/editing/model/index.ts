import './char-properties';
import './columns';
import './fields';
import './overlays';
import './property-changes';
import './text-properties';
import './undo-boundaries';
