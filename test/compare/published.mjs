// The published members of a spec, as plain data. Inner members may differ between builds.

import { readFileSync } from 'node:fs';

const report = readFileSync(new URL('../system/types/declarations.txt', import.meta.url), 'utf8');

function membersOf(name) {
  const [body] = report.match(new RegExp(`^interface ${name}\\b.*?^}`, 'ms'));
  return new Set(body.match(/(?<=^ {4}readonly )\w+/gm));
}

const [COMMAND, FIELD, TYPE, BUILT_IN] = ['OwnSpec', 'FieldSpec', 'Type', 'BuiltInSpec'].map(
  membersOf,
);

function pick(object, members) {
  const picked = {};
  for (const key of Object.keys(object)) if (members.has(key)) picked[key] = object[key];
  return picked;
}

const publishedType = (type) => ({
  ...pick(type, TYPE),
  item: type.item && publishedType(type.item),
  members: type.members?.map(publishedType),
});

export function publishedSpec(spec) {
  return {
    ...pick(spec, COMMAND),
    fields: spec.fields.map((field) => ({
      ...pick(field, FIELD),
      type: publishedType(field.type),
    })),
    inherited: spec.inherited.map((field) => field.path),
    builtIns: spec.builtIns.map((builtIn) => pick(builtIn, BUILT_IN)),
    commands: spec.commands.map(publishedSpec),
  };
}
