import { BindError, DefinitionError, bind, bindAsync, specOf, tryBind } from 'optbind';
import { expect } from 'vitest';

/** The words of a line that has no quoting. */
export const words = (line) => (typeof line === 'string' ? line.split(' ').filter(Boolean) : line);

export const bound = (Class, line, options?) => bind(Class, words(line), options);

/** What the call throws, which must be of this class. */
export function thrownBy(call, ErrorClass = BindError) {
  try {
    call();
  } catch (error) {
    if (error instanceof ErrorClass) return error;
    throw error;
  }
  return expect.unreachable(`expected a ${ErrorClass.name}`);
}

export const errorOf = (Class, line, options?) => thrownBy(() => bound(Class, line, options));

/** The codes of a line's issues; none if it binds. */
export function codesOf(Class, line, options?) {
  const result = tryBind(Class, words(line), options);
  if (result.status === 'exit') throw new Error(`expected a bind, but got: ${result.text}`);
  return result.status === 'ok' ? [] : result.error.issues.map((issue) => issue.code);
}

export const messagesOf = (Class, line, options?) =>
  errorOf(Class, line, options).issues.map((issue) => issue.message);

/** The one issue that a call throws. */
export function issueFrom(call) {
  const { issues } = thrownBy(call);
  expect(issues).toHaveLength(1);
  return issues[0];
}

export const issueOf = (Class, line, options?) => issueFrom(() => bound(Class, line, options));

export function textOf(Class, line, options?) {
  const result = tryBind(Class, words(line), options);
  expect(result.status).toBe('exit');
  return result.text;
}

export const mistakeOf = (Class) => thrownBy(() => specOf(Class), DefinitionError).message;

export function warningsOf(Class, line, options?) {
  const warnings = [];
  bound(Class, line, { ...options, onWarning: (warning) => warnings.push(warning.message) });
  return warnings;
}

/** The config of an asynchronous bind, and the messages of its warnings. */
export async function heardAsync(Class, line, options?) {
  const warnings = [];
  const onWarning = (warning) => warnings.push(warning.message);
  return { config: await bindAsync(Class, words(line), { ...options, onWarning }), warnings };
}

/** A list of one message that matches. */
export const oneMessage = (pattern) => [expect.stringMatching(pattern)];
