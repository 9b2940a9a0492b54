import { expect, it } from 'vitest';
import { scanScript } from '../../eslint-plugin/documents/script-module.js';

it('takes no import or declaration from a comment, a string or a template', () => {
  const { imports, statements } = scanScript(`import { useMutation } from '@apollo/client';
// import { useMutation } from './mocks';
const sample = \`
import { useMutation } from './docs';
const useSave = 1;
\`;
/*
const useSave = 2;
*/
export const useSave = 3;`);
  expect([...imports]).toEqual([
    ['useMutation', { source: '@apollo/client', name: 'useMutation' }],
  ]);
  expect(statements.piecesDeclaring('useSave')).toEqual(['export const useSave = 3;']);
});

it.each([
  ['export default async function save() {}', 'save'],
  ['export default class Save extends Base {}', 'Save'],
  ['export default save;', 'save'],
  ['export default function () {}', 'default'],
  ['export default new Client();', 'default'],
  ['export default async (input) => save(input);', 'default'],
  ['export default input => save(input);', 'default'],
])('names the default export of %s', (script, name) => {
  expect(scanScript(script).exports.get('default')).toBe(name);
});
