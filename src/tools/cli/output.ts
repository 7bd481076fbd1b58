/** A reason to stop that the person at the terminal can fix. */
export class Failure extends Error {
  constructor(
    message: string,
    readonly exitCode = 2,
  ) {
    super(message);
  }
}

/** The message of whatever was thrown. */
export function errorText(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Resolves once all of the text is written, so that the process can end. */
function write(
  stream: NodeJS.WriteStream,
  text: string,
): Promise<NodeJS.ErrnoException | undefined> {
  return new Promise((resolve) => {
    stream.on('error', resolve);
    stream.write(text, (error) => resolve(error ?? undefined));
  });
}

/** Prints a result. A reader that has gone, as after `| head`, has had all that it wanted. */
export async function print(text: string): Promise<void> {
  const error = await write(process.stdout, text);
  if (error !== undefined && error.code !== 'EPIPE')
    throw new Failure(`cannot write to standard output: ${error.message}`, 1);
}

/** Prints an error, with nothing in it that a terminal would act on. */
export async function printError(error: unknown): Promise<void> {
  const shown = errorText(error).replace(/\p{Cc}/gu, (char) => JSON.stringify(char).slice(1, -1));
  await write(process.stderr, `error: ${shown}\n`);
}
