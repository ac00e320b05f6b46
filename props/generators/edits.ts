/** Primitive edits, as Lisp forms that need nothing defined and run in Emacs too. */
import fc, { type Arbitrary } from 'fast-check';
import { lispString } from '../lisp-text';
import { joined, source, weighted, wordOf, wrapped } from './choices';
import { texts } from './texts';

/** The families of edit. */
export type EditKind = 'text' | 'motion' | 'markers' | 'properties' | 'overlays' | 'narrowing' | 'excursions';

export interface EditOptions {
  /** The families to draw on. The default is all of them. */
  kinds?: readonly EditKind[];
  /** The most edits in a sequence. The default is 10. */
  maxLength?: number;
}

const MARKERS = ['m1', 'm2', 'm3'];
const OVERLAYS = ['o1', 'o2', 'o3'];

function families(): Record<Exclude<EditKind, 'excursions'>, Arbitrary<string>[]> {
  const marker = fc.constantFrom(...MARKERS);
  const overlay = fc.constantFrom(...OVERLAYS);
  const flag = wordOf('nil t');
  const count = fc.integer({ min: -3, max: 4 });
  const at = weighted<string | number>(
    [2, wordOf('(point) (point-min) (point-max)')],
    [12, source`(min (+ (point-min) ${fc.nat(12)}) (point-max))`],
    [1, fc.nat(20)],
    [2, marker],
  );
  const property = weighted(
    [4, wordOf("'p 'q")],
    [1, wordOf("'front-sticky 'rear-nonsticky 'field 'invisible 'read-only")],
  );
  const value = wordOf("1 2 t nil '(p)");
  const plain = texts({ maxLength: 5 }).map(lispString);
  const string = weighted([4, plain], [1, source`(propertize ${plain} ${property} ${value})`]);
  const inserter = wordOf('insert insert-before-markers insert-and-inherit insert-before-markers-and-inherit');
  return {
    text: [
      source`(insert ${plain})`,
      source`(${inserter} ${string})`,
      source`(delete-region ${at} ${at})`,
      source`(delete-char ${count})`,
      source`(delete-and-extract-region ${at} ${at})`,
      source`(insert-char ?x ${count} ${flag})`,
      source`(${wordOf('upcase-region downcase-region capitalize-region')} ${at} ${at})`,
      source`(subst-char-in-region ${at} ${at} ?a ?b)`,
      source`(and (re-search-forward ${wordOf('"a" "\\\\w+" "." "$"')} nil t) (replace-match ${plain} ${flag} t))`,
      source`(insert-buffer-substring (current-buffer) ${at} ${at})`,
      source`(buffer-substring ${at} ${at})`,
      source`(transpose-regions ${at} ${at} ${at} ${at} ${flag})`,
      source`(translate-region ${at} ${at} (make-string 98 ?z))`,
      source`(${wordOf('upcase-word downcase-word capitalize-word')} ${count})`,
      source`(upcase-initials-region ${at} ${at})`,
      source`(indent-to ${fc.nat(20)} ${fc.nat(2)})`,
      source`(move-to-column ${fc.nat(12)} t)`,
      source`(${wordOf('delete-field field-string field-beginning field-end')} ${at})`,
      source`(compare-buffer-substrings nil ${at} ${at} nil ${at} ${at})`,
      wordOf('(undo-boundary) (undo-boundary) (buffer-size) (erase-buffer)'),
      fc.constant('(progn (undo-boundary) (primitive-undo 1 (cdr buffer-undo-list)) nil)'),
    ],
    motion: [
      source`(goto-char ${at})`,
      source`(${wordOf('forward-char forward-line forward-word beginning-of-line end-of-line')} ${count})`,
      source`(move-to-column ${fc.nat(10)})`,
      source`(${wordOf('skip-chars-forward skip-chars-backward')} ${wordOf('"a-z" "^a"')})`,
      source`(${wordOf('search-forward search-backward')} "a" nil ${wordOf('t 1')})`,
      source`(${wordOf('char-after char-before position-bytes')} ${at})`,
      source`(${wordOf('line-beginning-position line-end-position forward-comment')} ${count})`,
      source`(${wordOf('skip-syntax-forward skip-syntax-backward')} ${wordOf('"w" "^w" "-."')})`,
      source`(scan-lists ${at} ${count} ${wordOf('0 1 -1')})`,
      source`(scan-sexps ${at} ${count})`,
      source`(count-lines ${at} ${at})`,
      source`(constrain-to-field ${at} ${at} ${flag} ${flag})`,
      source`(${wordOf('current-column bolp eolp bobp eobp following-char preceding-char line-number-at-pos')})`,
    ],
    markers: [
      source`(set-marker ${marker} ${at})`,
      source`(setq ${marker} (copy-marker ${at} ${flag}))`,
      source`(set-marker-insertion-type ${marker} ${flag})`,
      source`(set-marker (mark-marker) ${at})`,
    ],
    properties: [
      source`(put-text-property ${at} ${at} ${property} ${value})`,
      source`(${wordOf('add-text-properties set-text-properties remove-text-properties')} ${at} ${at} (list ${property} ${value}))`,
      source`(remove-list-of-text-properties ${at} ${at} (list ${property}))`,
      source`(add-face-text-property ${at} ${at} ${wordOf("'bold 'italic")} ${flag})`,
      source`(${wordOf('text-property-any text-property-not-all')} ${at} ${at} ${property} ${wordOf('1 nil')})`,
      source`(${wordOf('text-properties-at next-property-change previous-property-change next-char-property-change')} ${at})`,
      source`(${wordOf('get-text-property get-char-property get-pos-property')} ${at} ${property})`,
      source`(${wordOf('next previous')}-single-${fc.constantFrom('', 'char-')}property-change ${at} ${property})`,
    ],
    overlays: [
      source`(setq ${overlay} (make-overlay ${at} ${at} nil ${flag} ${flag}))`,
      source`(move-overlay ${overlay} ${at} ${at})`,
      source`(overlay-put ${overlay} ${wordOf("'p 'evaporate 'priority")} ${wordOf('1 2 nil')})`,
      source`(delete-overlay ${overlay})`,
      source`(setq ${overlay} (copy-overlay ${overlay}))`,
      source`(remove-overlays ${at} ${at})`,
      source`(length (overlays-in ${at} ${at}))`,
      source`(length (overlays-at ${at}))`,
      source`(${wordOf('next previous')}-overlay-change ${at})`,
    ],
    narrowing: [source`(narrow-to-region ${at} ${at})`, fc.constant('(widen)')],
  };
}

const EXCURSIONS = [
  '(save-excursion @@)',
  '(save-restriction @@)',
  '(save-mark-and-excursion @@)',
  '(ignore-errors (atomic-change-group @@ (error "Cancelled")))',
];
const ALL: EditKind[] = ['text', 'motion', 'markers', 'properties', 'overlays', 'narrowing', 'excursions'];

/** Sequences of primitive edits, each as Lisp source. Some signal errors. Run them with `editsToLisp`. */
export function edits({ kinds = ALL, maxLength = 10 }: EditOptions = {}): Arbitrary<string[]> {
  const table = families();
  const forms = kinds.flatMap((kind) => (kind === 'excursions' ? [] : table[kind]));
  if (forms.length === 0) throw new TypeError('Edits need at least one kind besides "excursions"');
  const simple = fc.oneof({ withCrossShrink: true }, ...forms);
  const nest = (inner: Arbitrary<string>): Arbitrary<string> =>
    weighted([5, simple], [1, wrapped(fc.constantFrom(...EXCURSIONS), joined(inner, ' ', 1, 4))]);
  return fc.array(kinds.includes('excursions') ? nest(nest(simple)) : simple, { maxLength, size: 'max' });
}

/**
 * A Lisp form that runs EDITS in the current buffer, with the markers and overlays that they use. It returns what
 * each gave or signalled, as printed, followed by the positions of those markers and overlays.
 */
export function editsToLisp(edits: readonly string[]): string {
  const usedOf = (names: string[]): string[] => names.filter((name) => edits.some((edit) => edit.includes(name)));
  const [markers, overlays] = [usedOf(MARKERS), usedOf(OVERLAYS)];
  const bindings = [
    ...markers.map((name) => `(${name} (point-marker))`),
    ...overlays.map((name) => `(${name} (make-overlay (point) (point-max)))`),
  ];
  const results = [
    ...edits.map((edit) => `(prin1-to-string (condition-case e (progn ${edit}) (error e)))`),
    ...markers.map((name) => `(marker-position ${name})`),
    ...overlays.map((name) => `(cons (overlay-start ${name}) (overlay-end ${name}))`),
  ];
  return `(let (${bindings.join(' ')}) (list ${results.join(' ')}))`;
}
