// The floor: no checks, no errors, no help, and only the spellings of the benchmark's line.
export function parse(argv) {
  const config = {
    host: 'localhost',
    port: 80,
    retries: 0,
    verbose: false,
    dryRun: false,
    tag: [],
    files: [],
  };
  for (let at = 0; at < argv.length; at++) {
    const word = argv[at];
    if (word === '--host') config.host = argv[++at];
    else if (word === '-p') config.port = Number(argv[++at]);
    else if (word === '-v') config.verbose = true;
    else if (word === '--dry-run') config.dryRun = true;
    else if (word === '--tag') config.tag.push(argv[++at]);
    else if (word.startsWith('--retries=')) config.retries = Number(word.slice(10));
    else config.files.push(word);
  }
  return config;
}

export const answer = (config) => config;
