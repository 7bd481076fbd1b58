import { parse } from 'smol-toml';
import { Parsed } from '../../base/entries/parsed.js';
import { Fault, messageOf } from '../../base/errors/fault.js';
import { MAX_DEPTH, checkDepth } from '../../base/errors/limits.js';
import { isList, isObject, isPlainRecord } from '../../base/values/shape.js';
import { backslashCure } from './hints.js';
import { PlaceFinder, type Place } from './toml-places.js';

function parsedOf(value: unknown, place: Place): Parsed {
  const { line, depth, text } = place;
  if (typeof value === 'string') return new Parsed(value, line, value);
  // A date goes on as its text, to be judged like a date from any other source.
  if (!isList(value) && !isPlainRecord(value))
    return new Parsed(isObject(value) ? text! : (value as number), line, text);
  checkDepth(depth, line);
  if (isList(value))
    return new Parsed(
      value.map((item, at) => parsedOf(item, place.items[at]!)),
      line,
    );
  const members = Object.entries(value).map(
    ([key, member]) => [key, parsedOf(member, place.members.get(key)!)] as const,
  );
  return new Parsed(new Map(members), line);
}

/** Parses a TOML file. Throws a `Fault`. */
export function parseToml(text: string): Parsed {
  let data: unknown;
  try {
    data = parse(text, { integersAsBigInt: 'asNeeded', maxDepth: MAX_DEPTH + 1 });
  } catch (error) {
    const { line = 0 } = error as { line?: number };
    // The lines after the first quote the file.
    const reason = messageOf(error).split('\n')[0]!.replace('Invalid TOML document: ', '');
    if (reason.includes('nested')) checkDepth(MAX_DEPTH, line);
    const cure =
      /escape|unicode/i.test(reason) && text.includes('\\') ? `: ${backslashCure()}` : '';
    throw new Fault('unreadable-file', `it is not valid TOML${cure}`, line, reason);
  }
  const unescape = (quoted: string): string => parse(`key = ${quoted}`).key as string;
  return parsedOf(data, new PlaceFinder(text, unescape).find());
}
