// A list of named checks, and the loop that runs them.

const AT_A_TIME = 2;

const wanted = process.argv.slice(2);
const waiting = [];

/** Adds a check, unless the command line has words and its name starts with none of them. */
export function check(name, body) {
  if (wanted.length === 0 || wanted.some((start) => name.startsWith(start)))
    waiting.push({ name, body });
}

/** Runs the checks, prints their results, and sets the status of the process. */
export async function runChecks(title) {
  const counts = { passed: 0, failed: 0 };

  async function runWaiting() {
    while (waiting.length > 0) {
      const { name, body } = waiting.shift();
      try {
        await body();
        counts.passed++;
        console.log(`ok    ${name}`);
      } catch (error) {
        counts.failed++;
        console.log(`FAIL  ${name}\n${error.message}`);
      }
    }
  }

  await Promise.all(Array.from({ length: AT_A_TIME }, runWaiting));
  console.log(`${title}: ${counts.passed} passed, ${counts.failed} failed`);
  process.exitCode = counts.failed === 0 && counts.passed > 0 ? 0 : 1;
}
