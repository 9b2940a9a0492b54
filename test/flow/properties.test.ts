import fc from 'fast-check';
import { expect, it } from 'vitest';
import { lint, parseErrorsIn, RULES } from './all-rules.js';
import { programs } from './programs.js';

const settings = { seed: 15, numRuns: 150 };

it('never throws, reports inside the file, and suggests only code that parses', () => {
  const fired = new Set();
  const holds = ({ code, filename }) => {
    const lines = code.split(/\r?\n/);
    const isInFile = (line, column) => column >= 1 && column <= lines[line - 1]?.length + 1;
    const edited = new Set();
    const messages = lint(code, filename);
    expect(messages.filter(({ fatal }) => fatal)).toEqual([]);

    for (const { ruleId, line, column, endLine, endColumn, suggestions = [] } of messages) {
      fired.add(ruleId);
      expect(isInFile(line, column) && isInFile(endLine, endColumn)).toBe(true);
      for (const { fix } of suggestions) {
        edited.add(code.slice(0, fix.range[0]) + fix.text + code.slice(fix.range[1]));
      }
    }
    for (const text of edited) expect(parseErrorsIn(text, filename)).toEqual([]);
  };
  fc.assert(fc.property(programs, holds), settings);

  // The programs prove little about a rule that none of them sets off.
  expect(RULES.map(({ name }) => name).filter((name) => !fired.has(`guiderail/${name}`))).toEqual(
    [],
  );
});
