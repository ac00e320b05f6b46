import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Buffer } from '../../editor/buffer';
import { Marker, MarkerSet } from '../../editor/markers';
import { Overlay } from '../../editor/overlays';
import { PieceTable } from '../../editor/piece-table';
import { PropertyRuns } from '../../editor/property-runs';

const check = (property, numRuns = 100) => fc.assert(property, { seed: 28, numRuns });
const steps = (fields, maxLength = 40) =>
  fc.array(fc.record({ a: fc.nat(), b: fc.nat(), ...fields }), { maxLength, size: 'max' });
const ascending = (numbers) => numbers.sort((x, y) => x - y);
/** The range, counting from 0, that a step picks in a text of LENGTH characters. */
const rangeOf = ({ a, b }, length) => ascending([a % (length + 1), b % (length + 1)]);
/** Like `rangeOf`, but short, so that the text lasts. */
const shortRange = ({ a, b }, length) => [a % (length + 1), Math.min((a % (length + 1)) + (b % 6), length)];

describe.each([2, 512])('a piece table with pieces of %i', (pieceSize) => {
  const chars = fc.array(fc.constantFrom('a', 'b', '\n', '\r', 'é', '😀'), {
    maxLength: pieceSize === 2 ? 12 : 700,
    size: 'max',
  });

  it('agrees with an array of characters', () =>
    check(
      fc.property(steps({ chars, probe: fc.nat() }, 20), (edits) => {
        const table = new PieceTable(pieceSize);
        const model = [];
        for (const edit of edits) {
          const [from, to] = rangeOf(edit, model.length);
          table.replace(from + 1, to + 1, edit.chars.join(''), edit.chars.length);
          model.splice(from, to - from, ...edit.chars);
          const [at, end] = [edit.probe % (model.length + 1), model.length + 1];
          const before = model.slice(0, at);
          expect(table.length).toBe(model.length);
          expect([...table.chunks()].join('')).toBe(model.join(''));
          expect(table.slice(at + 1, end)).toBe(model.slice(at).join(''));
          if (at < model.length) expect(table.charAt(at + 1)).toBe(model[at].codePointAt(0));
          expect(table.newlinesBefore(at + 1)).toBe(before.filter((char) => char === '\n').length);
          expect(table.lineStart(at + 1, 1)).toBe(before.lastIndexOf('\n') + 2);
          expect(table.nextNewline(at + 1, end)).toBe(model.indexOf('\n', at) + 1 || end);
        }
      }),
      60,
    ));
});

describe('property runs', () => {
  const spread = (runs) => runs.runs().flatMap(({ from, to, value }) => Array(to - from).fill(value));
  const actions = {
    set(runs, model, from, to, { value }) {
      runs.set(from, to, value);
      model.fill(value, from, to);
    },
    replace(runs, model, from, to, { value, length }) {
      runs.replace(from, to, length, value);
      model.splice(from, to - from, ...Array(length).fill(value));
    },
    delete(runs, model, from, to) {
      runs.delete(from, to);
      model.splice(from, to - from);
    },
    grow(runs, model, from, to, { length }) {
      if (from === model.length) return;
      runs.grow(from, length);
      model.splice(from, 0, ...Array(length).fill(model[from]));
    },
    split: (runs, model, from) => runs.split(from),
    merge: (runs, model, from) => runs.merge(from, Object.is),
  };

  it('agree with an array of values', () =>
    check(
      fc.property(
        steps({ action: fc.constantFrom(...Object.keys(actions)), value: fc.nat(3), length: fc.nat(9) }),
        (edits) => {
          const runs = new PropertyRuns(20, 0, 2);
          const model = Array(20).fill(0);
          for (const edit of edits) {
            actions[edit.action](runs, model, ...shortRange(edit, model.length), edit);
            const [from, to] = rangeOf(edit, model.length);
            expect(spread(runs)).toEqual(model);
            expect(spread(runs.slice(from, to))).toEqual(model.slice(from, to));
          }
        },
      ),
    ));
});

const afterInsertion = (position, advances, at, length) =>
  position > at || (position === at && advances) ? position + length : position;
const afterReplacement = (position, from, to, length) =>
  position >= to ? position + length - (to - from) : Math.min(position, from);
const edits = (...actions) =>
  steps({ action: fc.constantFrom('insert', 'replace', ...actions), length: fc.nat(6), flag: fc.boolean() });

describe('a marker set', () => {
  const places = fc.array(fc.record({ at: fc.integer({ min: 1, max: 101 }), advances: fc.boolean() }), {
    minLength: 1,
    maxLength: 700,
    size: 'max',
  });

  it('agrees with adjusting every marker on every edit', () =>
    check(
      fc.property(places, edits('move', 'detach', 'retype'), (initial, script) => {
        const set = new MarkerSet();
        const model = initial.map((place) => ({ ...place, marker: new Marker(place.advances), attached: true }));
        for (const { marker, at } of model) set.place(marker, at);
        let size = 100;
        for (const step of script) {
          const [from, to] = shortRange(step, size).map((offset) => offset + 1);
          const { action, length, flag } = step;
          const chosen = model[step.b % model.length];
          if (action === 'insert') {
            set.inserted(from, length, flag);
            for (const entry of model) entry.at = afterInsertion(entry.at, entry.advances || flag, from, length);
            size += length;
          } else if (action === 'replace') {
            set.replaced(from, to, length);
            for (const entry of model) entry.at = afterReplacement(entry.at, from, to, length);
            size += length - (to - from);
          } else if (action === 'retype') chosen.marker.advances = chosen.advances = flag;
          else if ((chosen.attached = action === 'move')) set.place(chosen.marker, (chosen.at = from));
          else chosen.marker.detach();
          const attached = model.filter((entry) => entry.attached);
          expect(attached.filter(({ marker, at }) => marker.position !== at)).toEqual([]);
          expect(set.between(from, to).length).toBe(attached.filter(({ at }) => at >= from && at <= to).length);
        }
      }),
      60,
    ));
});

describe('overlays', () => {
  const ranges = fc.array(fc.record({ a: fc.nat(), b: fc.nat(), front: fc.boolean(), rear: fc.boolean() }), {
    maxLength: 300,
    size: 'max',
  });

  it('are found as a scan of a plain list finds them', () =>
    check(
      fc.property(ranges, edits('remove'), (initial, script) => {
        const buffer = new Buffer();
        const { overlays, contents } = buffer;
        buffer.insert('x'.repeat(60), 60);
        const model = initial.map((range, id) => {
          const [start, end] = (id % 2 ? rangeOf : shortRange)(range, 60).map((offset) => offset + 1);
          const overlay = Object.assign(new Overlay(new Marker(range.front), new Marker(range.rear)), { id });
          contents.markers.place(overlay.startMarker, start);
          contents.markers.place(overlay.endMarker, end);
          overlays.add(overlay);
          return { ...range, id, start, end, overlay };
        });
        const ids = (found) => ascending(found.map(({ id }) => id)).join();
        for (const step of script) {
          const [from, to] = shortRange(step, buffer.text.length).map((offset) => offset + 1);
          const { action, length, flag } = step;
          if (action === 'insert') {
            buffer.point = from;
            buffer.insert('y'.repeat(length + 1), length + 1, flag);
            for (const entry of model) {
              entry.end = afterInsertion(entry.end, entry.rear || flag, from, length + 1);
              entry.start = Math.min(entry.end, afterInsertion(entry.start, entry.front || flag, from, length + 1));
            }
          } else if (action === 'replace') {
            buffer.replace(from, to, 'z'.repeat(length), length);
            for (const entry of model)
              for (const key of ['start', 'end']) entry[key] = afterReplacement(entry[key], from, to, length);
          } else if (model.length > 0) overlays.remove(model.splice(step.b % model.length, 1)[0].overlay);
          const bounds = model.flatMap(({ start, end }) => [start, end]);
          expect(model.flatMap(({ overlay }) => [overlay.start, overlay.end]).join()).toBe(bounds.join());
          expect(ids(overlays.touching(from, to))).toBe(
            ids(model.filter(({ start, end }) => start <= to && end >= from)),
          );
          expect(ids(overlays.covering(to))).toBe(ids(model.filter(({ start, end }) => start <= to && end > to)));
          expect(overlays.nextBoundary(from)).toBe(Math.min(...bounds.filter((at) => at > from)));
          expect(overlays.previousBoundary(from)).toBe(Math.max(0, ...bounds.filter((at) => at < from)));
        }
      }),
      25,
    ));
});
