import { DefinitionError } from '../../base/errors/errors.js';
import type { BindOptions } from '../../base/options/bind-options.js';
import { dotted } from '../../base/text/names.js';
import { isObject, type ConfigClass } from '../../base/values/shape.js';
import { Draft } from '../../draft/draft.js';
import { planOf } from '../../spec/plan/plan.js';
import type { FieldSpec } from '../../spec/spec.js';
import { previewOf, type Preview } from '../../stages/convert/preview.js';
import { readArgv } from '../../stages/read/argv/read.js';
import { readSources } from '../../stages/read/sources.js';
import { dryDraft } from '../pipeline.js';
import type { Question, Suggestion } from './protocol.js';

/** The draft of an unfinished line. Its errors, and its calls for help, count for nothing. */
export function draftOfLine(Class: ConfigClass, { words }: Question, options: BindOptions): Draft {
  const withoutProviders = { ...options, providers: undefined };
  const draft = dryDraft(planOf(Class), withoutProviders);
  readArgv(draft, words);
  draft.enterDefaults();
  return draft.fork();
}

/** The `get` of a completer. The other sources are read when it is first called. */
function getterOf(draft: Draft, { owner }: FieldSpec): (wanted: unknown) => unknown {
  const { byPath, sections } = draft.plan;
  let preview: Preview | undefined;
  const valueOf = (field: FieldSpec): unknown => {
    if (preview === undefined) readSources(draft);
    preview ??= previewOf(draft);
    try {
      return preview.valueOf(field);
    } catch (error) {
      // Its type is asynchronous, and nothing here waits.
      if (error instanceof DefinitionError) return undefined;
      throw error;
    }
  };
  return (wanted) => {
    const field = typeof wanted === 'string' ? byPath.get(dotted(owner, wanted)) : undefined;
    if (field !== undefined) return valueOf(field);
    const section = [...sections.values()].findLast((each) => each.class === wanted);
    if (section === undefined)
      throw new TypeError('get takes a field of this class, or a class on the line');
    return Object.fromEntries(section.fields.map((each) => [each.name, valueOf(each)]));
  };
}

/** What the completer of the field returns, which may be a promise. */
export function callCompleter(draft: Draft, { path, prefix }: Question): unknown {
  const field = draft.plan.byPath.get(path);
  return field?.complete?.(prefix, { get: getterOf(draft, field) } as never);
}

/** The candidates that can be typed. */
export function suggestionsOf(candidates: unknown): Suggestion[] {
  const offers: Suggestion[] = [];
  if (!isObject(candidates) || !(Symbol.iterator in candidates)) return offers;
  for (const candidate of candidates as unknown as Iterable<unknown>) {
    const { value, help } = isObject(candidate) ? candidate : { value: candidate, help: '' };
    if (typeof value !== 'string' || value === '' || /\p{Cc}/u.test(value)) continue;
    const [line = ''] = typeof help === 'string' ? help.trim().split('\n') : [];
    offers.push({ value, help: line.replace(/\p{Cc}/gu, ' ').trim() });
  }
  return offers;
}
