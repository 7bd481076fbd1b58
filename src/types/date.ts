import { Refusal } from '../base/errors/refusal.js';
import { lock } from '../base/values/lock.js';
import { tagOf } from '../base/values/shape.js';
import { defineScalar } from './define.js';
import type { Type } from './type.js';

const ISO =
  /^(\d{4}|[-+]\d{6})-(\d\d)-(\d\d)(?:[T ](\d\d):(\d\d)(?::(\d\d)(?:[.,](\d+))?)? ?(?:Z|([-+])(\d\d)(?::?(\d\d))?)?)?$/i;

function refuseShape(text: string): Refusal {
  const isLocal = /^\d{1,2}([-/.])\d{1,2}\1\d{2,4}\b/.test(text);
  return new Refusal(isLocal ? { hint: 'the order of day and month is ambiguous' } : {});
}

function parseDate(text: string): Date | Refusal {
  const match = ISO.exec(text);
  if (match === null) return refuseShape(text);
  const part = (at: number): number => Number(match[at] ?? 0);
  const [month, day] = [part(2), part(3)];
  if (month < 1 || month > 12) return new Refusal({ reason: 'the month must be from 01 to 12' });
  const date = new Date(0);
  date.setUTCFullYear(part(1), month - 1, day);
  if (date.getUTCDate() !== day) return new Refusal({ reason: 'that month has no such day' });
  if (part(4) > 23 || part(5) > 59 || part(6) > 59 || part(9) > 23 || part(10) > 59) {
    return new Refusal({ reason: 'there is no such time of day' });
  }
  const offset = (part(9) * 60 + part(10)) * (match[8] === '-' ? -1 : 1);
  const milliseconds = Number((match[7] ?? '').padEnd(3, '0').slice(0, 3));
  date.setUTCHours(part(4), part(5) - offset, part(6), milliseconds);
  return isDate(date) ? lock(date) : new Refusal();
}

/** The date that a text spells, if it does. */
export function dateIn(text: string): Date | undefined {
  const parsed = parseDate(text.trim());
  return parsed instanceof Refusal ? undefined : parsed;
}

function isDate(value: unknown): value is Date {
  return tagOf(value) === 'Date' && !Number.isNaN((value as Date).getTime());
}

/** An ISO 8601 date, with or without a time. No offset means UTC. */
export function date(): Type<Date> {
  return defineScalar({
    kind: 'date',
    expected: 'an ISO 8601 date such as 2025-03-04 or 2025-03-04T10:30:00Z',
    placeholder: 'date',
    parse: (text) => parseDate(text.trim()),
    accept: (value) => (isDate(value) ? lock(new Date(value.getTime())) : undefined),
    format: (value) =>
      isDate(value) ? value.toISOString().replace('T00:00:00.000Z', '') : undefined,
  });
}
