/** fast-check commands that make one edit in the reference model and in an editor, and then compare the two. */
import fc, { type Arbitrary, type Command } from 'fast-check';
import type { Editor } from '../../src/api/index';
import { weighted } from '../generators/choices';
import { texts } from '../generators/texts';
import { lispString } from '../lisp-text';
import type { ReferenceModel } from './reference-model';

/** Makes an edit in MODEL, and returns the Lisp form that should do the same to an editor. */
export type ModelEdit = (model: ReferenceModel) => string;

/** The variable that holds the editor's counterparts of the model's markers. */
const MARKERS = 'elsed-model-markers';

class ModelCommand implements Command<ReferenceModel, Editor> {
  private form = '(not run)';

  constructor(private readonly edit: ModelEdit) {}

  check(): boolean {
    return true;
  }

  run(model: ReferenceModel, editor: Editor): void {
    editor.eval(`(defvar ${MARKERS} nil) ${(this.form = this.edit(model))}`);
    const buffer = editor.currentBuffer;
    const pairs = {
      text: [model.text, buffer.text],
      point: [model.point, buffer.point],
      pointMin: [model.pointMin, buffer.pointMin],
      pointMax: [model.pointMax, buffer.pointMax],
      markers: [
        model.markers.map(({ position }) => position),
        editor.eval(`(mapcar #'marker-position ${MARKERS})`) ?? [],
      ],
    };
    for (const [name, pair] of Object.entries(pairs)) {
      const [expected, actual] = pair.map((value) => JSON.stringify(value));
      if (expected !== actual)
        throw new Error(`After ${this.form}, the model's ${name} is ${expected} but the editor's is ${actual}`);
    }
  }

  toString(): string {
    return this.form;
  }
}

const accessible = ({ pointMin, pointMax }: ReferenceModel, offset: number): number =>
  pointMin + (offset % (pointMax - pointMin + 1));
const anywhere = ({ end }: ReferenceModel, offset: number): number => 1 + (offset % end);

function primitiveEdits(): Arbitrary<ModelEdit> {
  const offset = fc.nat(10_000);
  const edit = <T extends unknown[]>(
    args: { [K in keyof T]: Arbitrary<T[K]> },
    apply: (model: ReferenceModel, ...values: T) => string,
  ): Arbitrary<ModelEdit> => fc.tuple<T>(...args).map((values) => (model) => apply(model, ...values));
  const insertion = edit([texts({ maxLength: 8 }), fc.boolean()], (model, text, beforeMarkers) => {
    model.insert(text, beforeMarkers);
    return `(insert${beforeMarkers ? '-before-markers' : ''} ${lispString(text)})`;
  });
  const motion = edit([offset], (model, at) => {
    const position = at % (model.end + 2);
    model.point = position;
    return `(goto-char ${position})`;
  });
  const deletion = edit([offset, offset], (model, a, b) => {
    const [from, to] = [accessible(model, a), accessible(model, b)];
    model.delete(from, to);
    return `(delete-region ${from} ${to})`;
  });
  const marking = edit([offset, fc.boolean()], (model, at, advances) => {
    const { position } = model.addMarker(anywhere(model, at), advances);
    return `(setq ${MARKERS} (append ${MARKERS} (list (copy-marker ${position} ${advances ? 't' : 'nil'}))))`;
  });
  const remarking = edit([offset, offset], (model, which, at) => {
    if (model.markers.length === 0) return '(ignore)';
    const index = which % model.markers.length;
    return `(set-marker (nth ${index} ${MARKERS}) ${(model.markers[index].position = anywhere(model, at))})`;
  });
  const narrowing = edit([offset, offset], (model, a, b) => {
    const [from, to] = [anywhere(model, a), anywhere(model, b)];
    model.narrow(from, to);
    return `(narrow-to-region ${from} ${to})`;
  });
  const widening = fc.constant<ModelEdit>((model) => (model.widen(), '(widen)'));
  return weighted(
    [5, insertion],
    [3, motion],
    [2, deletion],
    [3, marking],
    [1, remarking],
    [2, narrowing],
    [1, widening],
  );
}

/** Ways to leave a body, where `@@` is the form that is left. */
const EXITS = [
  { around: '@@', exit: '' },
  { around: "(catch 'out @@)", exit: " (throw 'out nil)" },
  { around: '(ignore-errors @@)', exit: ' (error "Out")' },
  { around: '(condition-case nil @@ (quit nil))', exit: " (signal 'quit nil)" },
];

function excursions(inner: Arbitrary<ModelEdit>): Arbitrary<ModelEdit> {
  const forms = { saveExcursion: 'save-excursion', saveRestriction: 'save-restriction' };
  const kind = fc.constantFrom<keyof typeof forms>('saveExcursion', 'saveRestriction');
  return fc
    .tuple(kind, fc.array(inner, { maxLength: 5 }), fc.constantFrom(...EXITS))
    .map(([kind, body, { around, exit }]) => (model) => {
      const text = model[kind](() => body.map((edit) => edit(model)).join(' '));
      return around.replace('@@', () => `(${forms[kind]} ${text}${exit})`);
    });
}

/**
 * Commands for `fc.commands`: insertion, deletion, motion, markers, narrowing, and excursions that end in every way.
 * OWN are your edits, to be mixed in. The model and the editor must start with the same text, and no markers.
 */
export function modelCommands(...own: Arbitrary<ModelEdit>[]): Arbitrary<Command<ReferenceModel, Editor>>[] {
  const simple = weighted([3, primitiveEdits()], ...own.map((edits): [number, Arbitrary<ModelEdit>] => [1, edits]));
  const nested = weighted([4, simple], [1, excursions(weighted([4, simple], [1, excursions(simple)]))]);
  return [nested.map((edit) => new ModelCommand(edit))];
}
