/** A day as `YYYY-MM-DD`, which sorts as text. */
export type Day = string;

export function today(): Day {
  const now = new Date();
  return dayOf(now.getFullYear(), now.getMonth() + 1, now.getDate());
}

/** Stays in the month reached: three months after 30 November is the last day of February. */
export function addMonths(day: Day, months: number): Day {
  const [year = 0, month = 0, date = 0] = day.split('-').map(Number);
  return dayOf(year, month + months, Math.min(date, daysIn(year, month + months)));
}

/** Reads a day, with or without the time that YAML writers add, or says why it is not one. */
export function readDay(text: string): { day: Day } | { problem: string } {
  const iso = /^(\d{4})-(\d\d)-(\d\d)(?:[Tt ]\d\d?:\d\d[\d:.+\-Zz ]*)?$/.exec(text);
  if (iso) {
    const day = existingDay(Number(iso[1]), Number(iso[2]), Number(iso[3]));
    return day ? { day } : { problem: 'is not a day in the calendar. Write one as YYYY-MM-DD.' };
  }
  const [one, other] = readingsOf(text);
  if (other) {
    return {
      problem: `is ambiguous: the day or the month may be first. Write ${one} or ${other}.`,
    };
  }
  return { problem: `is not in the form YYYY-MM-DD. Write ${one ?? 'it in that form'}.` };
}

function readingsOf(text: string): Day[] {
  const match = /^(\d{1,4})[-/.](\d\d?)[-/.](\d{1,4})$/.exec(text);
  if (!match) return [];
  const [first = 0, second = 0, third = 0] = match.slice(1).map(Number);
  const year = third < 100 ? 2000 + third : third;
  const readings =
    first > 999
      ? [existingDay(first, second, third)]
      : [existingDay(year, first, second), existingDay(year, second, first)];
  return [...new Set(readings)].filter((day) => day !== undefined);
}

function existingDay(year: number, month: number, date: number): Day | undefined {
  const exists =
    year > 999 && month >= 1 && month <= 12 && date >= 1 && date <= daysIn(year, month);
  return exists ? dayOf(year, month, date) : undefined;
}

function daysIn(year: number, month: number): number {
  return new Date(Date.UTC(year, month, 0)).getUTCDate();
}

function dayOf(year: number, month: number, date: number): Day {
  return new Date(Date.UTC(year, month - 1, date)).toISOString().slice(0, 10);
}
