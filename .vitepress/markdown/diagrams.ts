import type { MarkdownEnv, MarkdownRenderer } from 'vitepress';
import { parse } from 'yaml';

const LAYOUTS = ['boxes', 'tree', 'row', 'steps'] as const;
const TONES = ['good', 'bad', 'changed', 'muted'];

type Layout = (typeof LAYOUTS)[number];
type Inline = (markdown: unknown) => string;

interface Item {
  readonly text: string;
  readonly note?: string;
  readonly tone?: string;
  readonly children?: Items;
}
type Items = readonly (Item | string)[];

/** Without `to`, something that `from` does alone. */
interface Message extends Omit<Item, 'children'> {
  readonly from: string;
  readonly to?: string;
}

interface Panel extends Partial<Record<Layout, Items>> {
  readonly title?: string;
  readonly sequence?: readonly Message[];
}

interface Diagram {
  readonly caption: string;
  readonly panels: readonly Panel[];
  readonly stacked?: boolean;
}

/**
 * Renders a `diagram` block, written in YAML, as HTML lists that diagrams.css draws. Unlike a
 * picture, they reflow on a phone, and a screen reader and the search can read them.
 */
export function diagrams(md: MarkdownRenderer): void {
  const renderFence = md.renderer.rules.fence as NonNullable<typeof md.renderer.rules.fence>;
  md.renderer.rules.fence = (tokens, index, options, env: MarkdownEnv, self) => {
    const fence = tokens[index];
    if (fence?.info.trim() !== 'diagram') return renderFence(tokens, index, options, env, self);
    const inline: Inline = (markdown) => {
      if (typeof markdown === 'object' || markdown === undefined)
        throw new Error(`Expected text, but found ${JSON.stringify(markdown)}. Put it in quotes.`);
      return md.renderInline(String(markdown), env);
    };
    try {
      return figure(parse(fence.content) as Diagram, inline);
    } catch (cause) {
      throw new Error(`A diagram in ${env.relativePath} is invalid. ${(cause as Error).message}`, {
        cause,
      });
    }
  };
}

function figure(diagram: Diagram, inline: Inline): string {
  checkKeys(diagram, ['caption', 'panels'], ['stacked']);
  const panels = diagram.panels.map((each) => panel(each, inline)).join('');
  return (
    `<figure class="diagram" v-pre><div class="panels${diagram.stacked ? ' stacked' : ''}">` +
    `${panels}</div><figcaption>${inline(diagram.caption)}</figcaption></figure>\n`
  );
}

function panel(content: Panel, inline: Inline): string {
  checkKeys(content, [], ['title', 'sequence', ...LAYOUTS]);
  const parts = Object.keys(content).map((key) => {
    if (key === 'title') return `<p class="panel-title">${inline(content.title)}</p>`;
    if (key === 'sequence') return sequence(content.sequence ?? [], inline);
    return list(key as Layout, content[key as Layout] ?? [], inline);
  });
  return `<div class="panel">${parts.join('')}</div>`;
}

function list(layout: Layout, items: Items, inline: Inline): string {
  const tag = layout === 'row' || layout === 'steps' ? 'ol' : 'ul';
  const entries = items.map((entry) => {
    const item = typeof entry === 'object' ? entry : { text: entry };
    checkKeys(item, ['text'], ['note', 'tone', 'children']);
    const children = item.children ? list(layout, item.children, inline) : '';
    return `<li class="${toneOf(item)}">${label(item, inline)}${children}</li>`;
  });
  // Safari drops the role of a list that has no markers.
  return `<${tag} class="${layout}" role="list">${entries.join('')}</${tag}>`;
}

function sequence(messages: readonly Message[], inline: Inline): string {
  for (const message of messages) checkKeys(message, ['from', 'text'], ['to', 'note', 'tone']);
  const actors = [...new Set(messages.flatMap(({ from, to = from }) => [from, to]))];
  const entries = messages.map((message) => {
    const { from, to = from } = message;
    const [start, end] = [actors.indexOf(from), actors.indexOf(to)];
    const direction = start === end ? 'alone' : start < end ? 'rightward' : 'leftward';
    const place = `--first:${Math.min(start, end)};--span:${Math.abs(end - start)}`;
    const spoken = inline(start === end ? `${from}:` : `${from} to ${to}:`);
    return (
      `<li class="${direction} ${toneOf(message)}" style="${place}">` +
      `<span class="visually-hidden">${spoken} </span>${label(message, inline)}</li>`
    );
  });
  const heads = actors.map((actor) => `<span>${inline(actor)}</span>`).join('');
  return (
    `<div class="sequence" style="--actors:${actors.length}">` +
    `<div class="actors" aria-hidden="true">${heads}</div>` +
    `<ol role="list">${entries.join('')}</ol></div>`
  );
}

function label({ text, note }: Item, inline: Inline): string {
  const small = note === undefined ? '' : ` <small>${inline(note)}</small>`;
  return `<div class="label"><span>${inline(text)}</span>${small}</div>`;
}

function toneOf({ tone }: Item): string {
  if (tone !== undefined && !TONES.includes(tone))
    throw new Error(`The tone "${tone}" is not one of ${TONES.join(', ')}.`);
  return tone ?? 'plain';
}

function checkKeys(value: object | null, required: string[], optional: string[]): void {
  const keys = Object.keys(value ?? {});
  const known = [...required, ...optional];
  const unknown = keys.find((key) => !known.includes(key));
  if (unknown) throw new Error(`The key "${unknown}" is not one of ${known.join(', ')}.`);
  const missing = required.find((key) => !keys.includes(key));
  if (missing) throw new Error(`${JSON.stringify(value)} needs the key "${missing}".`);
}
