// Which code loads when. Compiling is most of a program's start, and most runs never show help, read a
// file or report an error. So each chunk below loads on the first call into it. A file of src/ is in the
// chunk with the longest path that matches it, and in the core if none does.

/** By name: what a chunk holds of src/. A folder stands for all that is in it, and `{a,b}` for each of those. */
const LISTED = {
  // What stays in the core, though its folder is in a chunk.
  core: ['files/{links,paths}', 'stages/merge/merge', 'stages/check/suspicions/{screen,table}'],
  commands: [
    'spec/build/{subcommands,unloaded}',
    'stages/read/argv/{commands,enter,leading}',
    'api/{async,run}',
    'api/process/{bind-or-exit-async,interrupts,run}',
  ],
  testing: ['api/run/{capture,try-run}'],
  // What shows a text or a value. A service that logs its config needs only this.
  terminal: [
    'base/values/parts',
    'draft/shown',
    'output/inspect/redact',
    'base/text/{passwords,quote,suggest,width,wrap}',
    'output/help/{look,usage}',
    'api/process/terminal',
  ],
  help: [
    'types/{display,inspect}',
    'spec/conditions/{english,simplify}',
    'spec/build/{load-commands,spec-of}',
    'output/help',
  ],
  errors: [
    'base/options/unknown-options',
    'spec/build/{search-classes,untyped}',
    'types/guesses',
    'draft/unknown',
    'stages/freeze/{records,text-paths}',
    'stages/read/argv/{missing-value,slips,surplus,unknown,unusable}',
    'output/wording',
  ],
  // A closer look at suspicious input, and the errors of sources other than the command line.
  advice: [
    'stages/read/variables/owner',
    'stages/check/suspicions',
    'output/wording/{deep,files,source-words,sources,suspicions}',
  ],
  // The types that many programs use. They need no other chunk.
  types: ['types/{bytes,date,duration,map,numeral,path,split,url}'],
  rareTypes: [
    'types/{custom,file-text,foreign,identity,json,object,other-version,regexp,union}',
    'spec/plan/record-variables',
  ],
  files: [
    'files',
    'types/parts',
    'spec/checks/config-files',
    'spec/plan/{initial,names,spellings,variables,variants}',
    'stages/read/{argv/key-flags,argv/response-files,files,objects,unchanged}',
    'stages/read/variables/file-variable',
    'stages/convert/file-texts',
    'stages/check/suspicions/overridden',
  ],
  merging: [
    'files/formats/placeholders',
    'stages/read/{argv/inner-flags,argv/inner-slips,providers,stored}',
    'stages/read/variables/{inner,lost,unknown}',
    'stages/merge',
    'stages/convert/{preview,trials,variants}',
  ],
  rules: [
    'base/values/{equal,promises}',
    'spec/build/{built-ins,former-names}',
    'spec/checks/{merging,rule-values}',
    'stages/read/{argv/dialects,former}',
    'stages/convert/{derive,observe}',
    'stages/freeze/mask-secrets',
    'stages/check/rules/{unmet,user-code,validators}',
  ],
  inspect: [
    'stages/read/{answers,defaults}',
    'output/inspect',
    'api/{complete,occurrences,prompt,sweep,to-argv,watch}',
  ],
  decorate: ['spec/decorate'],
  // Each of these also holds the package that it imports.
  json: ['files/formats/json'],
  yaml: ['files/formats/yaml'],
  toml: ['files/formats/{toml,toml-places}'],
  widths: ['base/text/east-asian'],
};

function spelledOut(listed) {
  const [start, choices = ''] = listed.split(/[{}]/);
  return choices.split(',').map((choice) => start + choice);
}

/** By name: the paths in src/ that a chunk holds, without `.ts`. */
export const CHUNKS = Object.fromEntries(
  Object.entries(LISTED).map(([name, paths]) => [name, paths.flatMap(spelledOut)]),
);

/** By name: the file of src/ that is an entry of the package. All of its folder loads with it. */
export const ENTRIES = {
  generators: 'tools/docs/index.ts',
  cli: 'tools/cli/main.ts',
  lint: 'tools/lint/index.ts',
  vite: 'tools/vite.ts',
};
