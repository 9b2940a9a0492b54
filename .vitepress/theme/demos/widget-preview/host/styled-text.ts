import { h, type FunctionalComponent, type VNodeArrayChildren } from 'vue';
import { safeHref } from './safe-href.js';
import type { Text } from './types.js';
import './tones.css';

const PLACEHOLDER = /(%\{[a-z_]+\})/;
const STYLE = /^%\{(success|danger|critical|same|strong|small)_(start|end)\}$/;
const TONES: Record<string, string> = {
  success: 'success',
  danger: 'danger',
  critical: 'critical',
  same: 'neutral',
  small: 'neutral',
};
const NAMED_ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"' };

/** GitLab renders these strings as HTML, so extensions escape them. Here they become text again. */
function unescape(text: string): string {
  return text.replace(
    /&(?:(amp|lt|gt|quot)|#(\d{1,5}));/g,
    (_entity, name: string | undefined, code: string) =>
      NAMED_ENTITIES[name ?? ''] ?? String.fromCodePoint(Number(code)),
  );
}

/** As in GitLab, any end closes the innermost style, and unknown placeholders are dropped. */
function styled(text: string): VNodeArrayChildren {
  const root: VNodeArrayChildren = [];
  const open: VNodeArrayChildren[] = [];
  for (const part of text.split(PLACEHOLDER)) {
    const [, style = '', edge] = STYLE.exec(part) ?? [];
    const siblings = open.at(-1) ?? root;
    if (edge === 'start') {
      const children: VNodeArrayChildren = [];
      siblings.push(h('span', { 'data-style': style, 'data-tone': TONES[style] }, children));
      open.push(children);
    } else if (edge === 'end') open.pop();
    else if (part !== '' && !PLACEHOLDER.test(part)) siblings.push(unescape(part));
  }
  return root;
}

export const StyledText: FunctionalComponent<{ text: Text | undefined }> = ({ text = '' }) => {
  if (typeof text === 'string') return styled(text);
  const before = text.prependText ? styled(`${text.prependText} `) : [];
  return [...before, h('a', { href: safeHref(text.href) }, styled(text.text))];
};
StyledText.props = ['text'];
