import { Refusal } from '../base/errors/refusal.js';
import { TEXTS, optionsMistake } from '../base/options/rules.js';
import { listOf } from '../base/text/english.js';
import { lock } from '../base/values/lock.js';
import { tagOf } from '../base/values/shape.js';
import { defineScalar } from './define.js';
import type { Url } from './resolve.js';
import type { Type } from './type.js';

/** What `t.url` checks. */
export interface UrlOptions {
  /** The schemes to accept, with or without the colon: `['https', 'postgres']`. */
  readonly protocols?: readonly string[] | undefined;
}

const hrefOf = (value: unknown): string | undefined =>
  tagOf(value) === 'URL' ? (value as URL).href : undefined;

/**
 * The original text of each URL like `mysql://bob:/secret@db`. The parser drops the colon after
 * `bob`, and without that colon the password could not be found and masked.
 */
const typedTexts = new WeakMap<object, string>();

function lockedUrl(value: URL, text: string): URL {
  if (/^[^/]*\/\/[^/@]*:[/?#].*@/.test(text)) typedTexts.set(value, text);
  return lock(value);
}

/** Works out why a text is not a valid URL, which the parser does not say. */
function whyNoUrl(text: string): string | undefined {
  const [, rest] = /^[a-z][\w+.-]*:\/\/(.*)$/is.exec(text) ?? [];
  if (rest === undefined)
    return /^[\w/]/.test(text) && /[./]/.test(text) ? 'the scheme is missing' : undefined;
  const [authority = ''] = rest.split(/[/?#]/, 1);
  if (!authority.includes('@') && authority.includes(':') && rest.includes('@'))
    return 'in a password, write / ? and # as %2F, %3F and %23';
  const address = authority.slice(authority.lastIndexOf('@') + 1);
  if (address.includes(','))
    return 'it names several hosts, and a URL has one; a field for such a list is a string';
  if (address === '' || address.startsWith(':')) return 'the host is missing';
  const [, port] = /^(?:\[.*\]|[^:]*):(.*)$/s.exec(address) ?? [];
  if (port?.includes(':')) return 'an IPv6 address goes in square brackets';
  if (port !== undefined && !(/^\d*$/.test(port) && Number(port) <= 65535))
    return 'its port must be a number up to 65535';
  return 'its host is not a valid name or address';
}

/** An absolute URL. */
export function url(options?: UrlOptions): Type<Url> {
  const mistake = optionsMistake('t.url', options, { protocols: TEXTS });
  const given = mistake === undefined ? options?.protocols : undefined;
  const protocols = given?.map((name) => `${name.toLowerCase().replace(/:(\/\/)?$/, '')}:`);
  const parse = (typed: string): unknown => {
    const text = typed.trim();
    if (!URL.canParse(text)) return new Refusal({ hint: whyNoUrl(text) });
    const value = new URL(text);
    if (protocols !== undefined)
      return protocols.includes(value.protocol) ? lockedUrl(value, text) : undefined;
    if (/^[a-z]:(\\|\/(?!\/))/i.test(text))
      return new Refusal({ hint: 'it is a Windows path; the URL of a file starts with file:///' });
    // The standard reads "localhost:8080" as the scheme "localhost", which nobody means.
    const isHostAndPort = value.host === '' && /^\d{1,5}(\/|$)/.test(value.pathname);
    return isHostAndPort ? new Refusal({ hint: 'the scheme is missing' }) : lockedUrl(value, text);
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
    format: (value) => typedTexts.get(value as object) ?? hrefOf(value),
  });
}
