// People keep these links, so every later release must open them. The format is described in
// docs/playground.md: add optional fields freely, and change the meaning of one only under a new `v`.
import { LANGUAGES, PRESETS, type Language, type State } from './state.js';

const VERSION = '1';
export const MAX_CODE_BYTES = 1_000_000;

/** Its message is written for the reader who followed the link. */
export class LinkError extends Error {}

/** The part of the address after `#`, given the code as a zlib stream. */
export function formatLink(state: Omit<State, 'code'>, compressed: Uint8Array): string {
  const binary = Array.from(compressed, (byte) => String.fromCharCode(byte)).join('');
  const { language: lang, preset, file } = state;
  const fields = new URLSearchParams({ v: VERSION, lang, preset, file });
  for (const rule of state.rules) fields.append('rule', rule);
  if (state.inExamples) fields.append('project', 'examples');
  if (state.errorFields) fields.append('errors', state.errorFields);
  // Last, so that a link which is cut short always fails the checksum.
  fields.append('code', btoa(binary).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', ''));
  return fields.toString();
}

export async function writeLink(state: State): Promise<string> {
  const code = new Blob([state.code]);
  if (code.size > MAX_CODE_BYTES) throw new LinkError('A link holds at most 1 MB of code.');
  const stream = code.stream().pipeThrough(new CompressionStream('deflate'));
  return formatLink(state, new Uint8Array(await new Response(stream).arrayBuffer()));
}

export async function readLink(hash: string): Promise<State> {
  const fields = new URLSearchParams(hash.replace(/^#/, ''));
  const version = fields.get('v') ?? '';
  if (!/^\d+$/.test(version)) throw damaged('it has no version');
  if (version !== VERSION) {
    throw new LinkError(
      'This link comes from another version of the playground, which this one cannot read.',
    );
  }
  const language = fields.get('lang') ?? '';
  if (!Object.hasOwn(LANGUAGES, language)) throw damaged('its language is missing or unknown');
  const preset = PRESETS.find((name) => name === (fields.get('preset') ?? 'recommended'));
  if (!preset) throw damaged('its preset is unknown');
  return {
    code: await inflate(fields.get('code') ?? ''),
    language: language as Language,
    preset,
    file: fields.get('file') ?? '',
    rules: fields.getAll('rule'),
    inExamples: fields.get('project') === 'examples',
    ...(fields.get('errors') && { errorFields: fields.get('errors') as string }),
  };
}

async function inflate(base64url: string): Promise<string> {
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  try {
    const binary = atob(base64url.replaceAll('-', '+').replaceAll('_', '/'));
    if (!binary) throw new Error('No code');
    const reader = new Blob([Uint8Array.from(binary, (character) => character.charCodeAt(0))])
      .stream()
      .pipeThrough(new DecompressionStream('deflate'))
      .getReader();
    // Read in pieces, since a short link can inflate to gigabytes.
    for (let piece = await reader.read(); !piece.done; piece = await reader.read()) {
      size += piece.value.length;
      if (size > MAX_CODE_BYTES) break;
      chunks.push(piece.value);
    }
    await reader.cancel();
  } catch {
    throw damaged('its code is cut short or altered');
  }
  if (size > MAX_CODE_BYTES)
    throw new LinkError('This link holds more than the limit of 1 MB of code.');
  return new Blob(chunks).text();
}

function damaged(cause: string): LinkError {
  return new LinkError(`This link is damaged: ${cause}. Check that the whole address was copied.`);
}
