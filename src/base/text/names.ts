/** `dryRun` is `dry-run`, `apiURL` is `api-url`, `_max_age` is `max-age`. */
export function kebabCase(name: string): string {
  let result = '';
  for (let at = 0; at < name.length; at++) {
    const letter = name.charAt(at);
    if (startsWord(name, at)) result += '-';
    result += letter === '_' ? '-' : letter.toLowerCase();
  }
  return result.split('-').filter(Boolean).join('-');
}

const isUpper = (letter: string): boolean => letter !== letter.toLowerCase();
const isLower = (letter: string): boolean => letter !== letter.toUpperCase();

function startsWord(name: string, at: number): boolean {
  if (at === 0 || !isUpper(name.charAt(at))) return false;
  if (!isUpper(name.charAt(at - 1))) return true;
  // The last capital of an acronym starts a word (`HTTPServer`), but not before a plural (`IDs`).
  const next = name.charAt(at + 1);
  return isLower(next) && (next !== 's' || isLower(name.charAt(at + 2)));
}

/** `db-host` is `DB_HOST`. */
export function variableCase(name: string): string {
  return name.replace(/[^a-z\d\u00c0-\uffff]+/gi, '_').toUpperCase();
}

/** The form in which keys are compared: no letter case, `-` or `_`. */
export function keyForm(key: string): string {
  return key.replace(/[-_]/g, '').toLowerCase();
}

/** A name without its letter case and its punctuation. */
export function lettersOf(name: string): string {
  return name.toUpperCase().replace(/[-_.:]/g, '');
}

/** Whether the name is a single character, which may take two UTF-16 units. */
export function isOneLetter(name: string): boolean {
  return name.length === 1 || (name.length === 2 && (name.codePointAt(0) ?? 0) > 0xffff);
}

/** Joins the parts of a dotted path; the root's path is empty. */
export function dotted(parent: string, name: string): string {
  return parent === '' ? name : `${parent}.${name}`;
}

/** Whether a name is divided as nconf, .NET or Spring divide it: `database__host`. */
export function hasLevels(name: string): boolean {
  return /[a-z\d](__|[.:])[a-z\d]/i.test(name);
}

/** Whether a name is written as that of a variable is, and not as that of a field. */
export function isInCapitals(name: string): boolean {
  return name.length > 1 && name === name.toUpperCase();
}
