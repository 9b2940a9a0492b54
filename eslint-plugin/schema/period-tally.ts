import { closingPeriodOf, hasSeveralSentences, unclosedEndOf, type PlainText } from './wording.js';

// A schema may close one kind of description and not another: GitLab's members have a period and
// its types have none, and many teams keep it only after several sentences.

export type Subject = 'member' | 'type';
type Kind = Subject | 'paragraph';
type Style = 'always' | 'never';

/** How many descriptions of each kind close with a period, and how many could and do not. */
export type PeriodTally = ReadonlyMap<`${Kind} ${Style}`, number>;

/** With fewer descriptions, a kind has no style of its own, and follows the rest. */
const MIN_COUNT: Record<Kind, number> = { member: 10, type: 10, paragraph: 3 };
/** In a closer split, neither half is the exception. */
const MIN_SHARE = 0.6;

const kindOf = (subject: Subject, text: string): Kind =>
  hasSeveralSentences(text) ? 'paragraph' : subject;

export function tallyOf(descriptions: Record<Subject, readonly PlainText[]>): PeriodTally {
  const tally = new Map<`${Kind} ${Style}`, number>();
  for (const subject of ['member', 'type'] as const) {
    for (const each of descriptions[subject]) {
      const style = closingPeriodOf(each) ? 'always' : unclosedEndOf(each) && 'never';
      const key = style && (`${kindOf(subject, each.text)} ${style}` as const);
      if (key) tally.set(key, (tally.get(key) ?? 0) + 1);
    }
  }
  return tally;
}

/** The total of `added`, less `removed`. */
export function sumOf(added: Iterable<PeriodTally>, removed?: PeriodTally): PeriodTally {
  const total = new Map(Array.from(removed ?? [], ([key, count]) => [key, -count]));
  for (const tally of added) {
    for (const [key, count] of tally) total.set(key, (total.get(key) ?? 0) + count);
  }
  return total;
}

/** What most descriptions like this one do. Nothing, if there is no clear majority. */
export function usualPeriodFor(
  tally: PeriodTally,
  subject: Subject,
  text: string,
): Style | undefined {
  const count = (kinds: readonly Kind[], styles: readonly Style[] = ['always', 'never']): number =>
    kinds
      .flatMap((kind) => styles.map((style) => tally.get(`${kind} ${style}`) ?? 0))
      .reduce((sum, each) => sum + each, 0);
  const own = [kindOf(subject, text), subject].find((kind) => count([kind]) >= MIN_COUNT[kind]);
  const kinds = own ? [own] : (['member', 'type'] as const);
  return (['always', 'never'] as const).find(
    (style) => count(kinds, [style]) / count(kinds) >= MIN_SHARE,
  );
}
