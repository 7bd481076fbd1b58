import { listOf } from '../text/english.js';
import { lock } from '../values/lock.js';
import { TEXTS, optionsMistake } from '../values/options.js';
import { tagOf } from '../values/shape.js';
import { defineScalar } from './define.js';
import { Refusal, type Type } from './type.js';

/** What `t.url` checks. */
export interface UrlOptions {
  /** The schemes to accept, with or without the colon: `['https', 'postgres']`. */
  readonly protocols?: readonly string[];
}

const hrefOf = (value: unknown): string | undefined =>
  tagOf(value) === 'URL' ? (value as URL).href : undefined;

/** An absolute URL. */
export function url(options?: UrlOptions): Type<URL> {
  const mistake = optionsMistake('t.url', options, { protocols: TEXTS });
  const given = mistake === undefined ? options?.protocols : undefined;
  const protocols = given?.map((name) => `${name.toLowerCase().replace(/:(\/\/)?$/, '')}:`);
  const parse = (typed: string): unknown => {
    const text = typed.trim();
    if (!URL.canParse(text)) return undefined;
    const value = new URL(text);
    if (protocols !== undefined)
      return protocols.includes(value.protocol) ? lock(value) : undefined;
    // The standard reads "localhost:8080" as the scheme "localhost", which nobody means.
    const isHostAndPort = value.host === '' && /^\d{1,5}(\/|$)/.test(value.pathname);
    return isHostAndPort ? new Refusal({ hint: 'the scheme is missing' }) : lock(value);
  };
  return defineScalar({
    kind: 'url',
    expected:
      protocols === undefined
        ? 'a URL such as https://example.com'
        : `a URL that starts with ${listOf(protocols, 'or')}`,
    placeholder: 'url',
    mistake,
    parse,
    accept: (value) => parse(hrefOf(value) ?? ''),
    format: hrefOf,
  });
}
