import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { loadState, NO_STORED_STATE, saveState } from '../../../compiler/engine/cache/state.ts';
import { scratchFolder } from '../../support/site.ts';

// Some start with others, and some take more bytes than characters.
const path = fc.string({ unit: fc.constantFrom('a', 'b', '/', '한', '𠮷', '\n'), minLength: 1, maxLength: 3 });
const record = fc.nat().map((size) => `hash ${size} 1.5 version`);
const changes = (maxLength) => fc.array(fc.tuple(path, fc.option(record, { freq: 4 })), { maxLength, size: 'max' });

test("the outputs' table answers as a map does, however often it is stored and loaded", () => {
  fc.assert(
    fc.property(changes(150), fc.array(changes(6), { maxLength: 8 }), (first, later) => {
      const [folder, expected] = [scratchFolder(), new Map()];
      let stored = NO_STORED_STATE;
      for (const build of [first, ...later]) {
        const outputs = stored.state.outputs.copy();
        for (const [path, record] of build) {
          outputs.set(path, record);
          if (record) expected.set(path, record);
          else expected.delete(path);
        }
        saveState(folder, 'key', stored, { ...stored.state, outputs });
        stored = loadState(folder, 'key');
        const loaded = stored.state.outputs;
        assert.deepEqual(new Map(loaded.rows()), expected);
        assert.equal(loaded.size, expected.size);
        for (const [path] of [first, ...later].flat()) assert.equal(loaded.get(path), expected.get(path));
      }
    }),
    { seed: 3, numRuns: 40 },
  );
});
