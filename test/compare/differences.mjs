const isObject = (value) => typeof value === 'object' && value !== null;

/** Each build has its own classes and functions, so they are compared by name. */
const comparable = (value) => (typeof value === 'function' ? `function ${value.name}` : value);

function firstDifference(before, after) {
  if (Object.is(comparable(before), comparable(after))) return undefined;
  const here = { path: [], before, after };
  if (!isObject(before) || !isObject(after)) return here;
  if (Array.isArray(before) !== Array.isArray(after)) return here;

  for (const key of Object.keys(before)) {
    const inner = firstDifference(before[key], after[key]);
    if (inner) return { ...inner, path: [key, ...inner.path] };
    if (!(key in after)) return here;
  }
  const added = Object.keys(after).find((key) => !(key in before));
  return added === undefined
    ? undefined
    : { path: [added], before: undefined, after: after[added] };
}

const codesOf = (list = []) => list.map(({ code }) => code);

/** The codes of the issues or warnings that only one build gave. */
function changedCodes(before, after) {
  const gone = codesOf(before).filter((code) => !codesOf(after).includes(code));
  const added = codesOf(after).filter((code) => !codesOf(before).includes(code));
  return [gone[0] && `-${gone[0]}`, added[0] && `+${added[0]}`].filter(Boolean).join(' ');
}

/** A name that differences with one cause are likely to share. */
function kindOf([aspect, ...path], before, after) {
  if (aspect === 'status')
    return `${before.status} became ${after.status} ${changedCodes(before.issues, after.issues)}`;
  if (aspect === 'spec') return `spec ${path.findLast((key) => !/^\d+$/.test(key))}`;
  if (aspect !== 'issues' && aspect !== 'warnings') return aspect;
  const { code } = before[aspect]?.[path[0]] ?? after[aspect]?.[path[0]] ?? {};
  return `${aspect} ${changedCodes(before[aspect], after[aspect]) || code}`;
}

/** The first difference between two observations, as {kind, path, before, after}, if there is one. */
export function differenceOf(before, after) {
  const difference = firstDifference(before, after);
  if (!difference) return undefined;
  const kind = kindOf(difference.path, before, after).trim();
  if (difference.path[0] !== 'status') return { ...difference, kind };
  return {
    kind,
    path: ['outcome'],
    before: before.message ?? before.values,
    after: after.message ?? after.values,
  };
}

/** Without these, the data is no case. */
const NEEDED_KEYS = new Set(['class', 'classes', 'fields', 'name', 'decorator', 'type', 'argv']);

/** Removes from a case, in place, every part without which `stillDiffers` holds. Tells whether any went. */
async function prune(part, stillDiffers) {
  let hasShrunk = false;
  for (const key of Object.keys(part).reverse()) {
    const value = part[key];
    if (!NEEDED_KEYS.has(key)) {
      const whole = Array.isArray(part) ? [...part] : { ...part };
      if (Array.isArray(part)) part.splice(Number(key), 1);
      else delete part[key];
      if (await stillDiffers()) {
        hasShrunk = true;
        continue;
      }
      // Every key is put back, so that they keep their order.
      if (!Array.isArray(part)) for (const other of Object.keys(part)) delete part[other];
      Object.assign(part, whole);
    }
    if (isObject(value) && (await prune(value, stillDiffers))) hasShrunk = true;
  }
  return hasShrunk;
}

/** A small case that differs in the same way. `compare` gives the difference of a case. */
export async function shrink(drawn, kind, compare) {
  const small = JSON.parse(JSON.stringify(drawn));
  const stillDiffers = async () => (await compare(small))?.kind === kind;
  let hasShrunk = true;
  while (hasShrunk) hasShrunk = await prune(small, stillDiffers);
  return small;
}
