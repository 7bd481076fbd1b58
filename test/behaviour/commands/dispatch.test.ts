import { setTimeout as sleep } from 'node:timers/promises';
import {
  Command,
  DefinitionError,
  Nested,
  Option,
  Subcommand,
  bindObject,
  dispatch,
} from 'optbind';
import { beforeEach, describe, expect, test } from 'vitest';
import { bound } from '../../support/outcomes.js';

let steps = [];
let work;
beforeEach(() => {
  steps = [];
  work = () => {};
});

async function logged(name, next) {
  steps.push(`${name} up`);
  try {
    return await next();
  } finally {
    steps.push(`${name} down`);
  }
}

class Auth {
  @Option() readonly user: string = 'me';
}
class Migrate {
  run(context) {
    steps.push('migrate');
    return work(context);
  }
  around = (next) => logged('migrate', next);
}
class Idle {}
class Db {
  @Subcommand([Migrate, Idle], { required: false }) readonly action?: Migrate | Idle;
  run = () => 7;
  around = (next) => logged('db', next);
}
@Command({ name: 'ship' })
class Ship {
  @Option() readonly region: string = 'eu';
  @Nested(Auth) readonly auth!: Auth;
  @Subcommand([Db]) readonly command!: Db;
  around(next) {
    return logged('ship', next);
  }
}

const migrate = (options?) => dispatch(bound(Ship, 'db migrate --region us'), options);
const ALL_STEPS = [
  'ship up',
  'db up',
  'migrate up',
  'migrate',
  'migrate down',
  'db down',
  'ship down',
];

test('only the deepest command runs, inside each around from the root down', async () => {
  expect(await migrate()).toBe(0);
  expect(steps).toEqual(ALL_STEPS);
});

test('a command of the config stands for all of it', async () => {
  await dispatch(bound(Ship, 'db migrate').command);
  expect(steps).toEqual(ALL_STEPS);
});

test('every clean-up runs after a throw', async () => {
  work = () => Promise.reject(new Error('broken'));
  await expect(migrate()).rejects.toThrow('broken');
  expect(steps).toEqual(ALL_STEPS);
});

test('a parent runs when no command below it is named', async () => {
  expect(await dispatch(bound(Ship, 'db'))).toBe(7);
});

test('a config that an object gave runs too', async () => {
  work = () => 3;
  expect(await dispatch(bindObject(Ship, { db: { migrate: {} } }))).toBe(3);
});

test('get gives a parent, a nested class and the command itself', async () => {
  const seen = [];
  work = ({ get }) =>
    void seen.push(get(Ship).region, get(Auth).user, get(Migrate) instanceof Migrate);
  await migrate();
  expect(seen).toEqual(['us', 'me', true]);
  work = ({ get }) => get(Idle);
  await expect(migrate()).rejects.toThrow(
    'get: this run has no Idle, only Ship, Auth, Db, Migrate',
  );
});

test('the signal is that of the call, or one that never aborts', async () => {
  work = ({ signal }) => Number(signal.aborted);
  expect([await migrate(), await migrate({ signal: AbortSignal.abort() })]).toEqual([0, 1]);
});

test('a deepest command without run is a mistake, found before any around', async () => {
  const running = dispatch(bound(Ship, 'db idle'));
  await expect(running).rejects.toThrow(DefinitionError);
  await expect(running).rejects.toThrow('Idle: the command "ship db idle" cannot run');
  expect(steps).toEqual([]);
});

test('it takes only a bound config', async () => {
  await expect(dispatch(new Ship())).rejects.toThrow('dispatch takes a config that bind');
});

describe('the status under an around that', () => {
  const statusUnder = (around, run) => {
    class Job {
      around = around;
      run = run;
    }
    return dispatch(bound(Job, ''));
  };
  const late = () => new Promise((resolve) => setTimeout(resolve, 1, 5));
  const failing = () => Promise.reject(new Error('broken'));

  test.each([
    ['returns nothing', (next) => next().then(() => {}), late, 5],
    ['does not wait', (next) => void next(), late, 5],
    ['returns its own', async (next) => (await next()) + 1, late, 6],
    ['never calls next', () => 9, failing, 9],
    ['catches', (next) => next().catch(() => 4), failing, 4],
  ])('%s', async (_, around, run, status) => {
    expect(await statusUnder(around, run)).toBe(status);
  });
});

describe('a command that throws, under an around that', () => {
  const outcomeOf = (around, delay) => {
    class Failing {
      around = around;
      async run() {
        if (delay > 0) await sleep(delay);
        throw new Error('inner');
      }
    }
    return dispatch(bound(Failing, '')).catch((error) => error.message);
  };

  test.each([
    ['does not wait', (next) => void next(), 10, 'inner'],
    ['does not wait, and goes on', async (next) => (void next(), await sleep(20), 3), 0, 'inner'],
    [
      'does not wait, and throws',
      (next) => (void next(), Promise.reject(new Error('outer'))),
      10,
      'inner',
    ],
    ['catches it', (next) => next().catch(() => 4), 0, 4],
    [
      'catches it with await',
      async (next) => {
        try {
          await next();
        } catch {
          return 5;
        }
      },
      0,
      5,
    ],
    ['races it with a timer', (next) => Promise.race([next(), sleep(1, 6)]), 200, 6],
  ])('%s', async (_name, around, delay, outcome) => {
    expect(await outcomeOf(around, delay)).toBe(outcome);
  });
});
