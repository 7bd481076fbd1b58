import {
  Command,
  ConflictsWith,
  Constraint,
  DependsOn,
  Implies,
  Nested,
  Option,
  RequiredIf,
  Switch,
  is,
  oneOf,
} from 'optbind';
import { expect, test } from 'vitest';
import { codesOf, mistakeOf } from '../../support/outcomes.js';

@Command({ strict: true })
class Base {
  @Option({ type: String }) readonly key!: string;
  @Switch() readonly plain: boolean = false;
}

class Needs extends Base {
  @Option({ type: String, optional: true }) @DependsOn('key') readonly cert?: string;
}

test('a rule that asks whether a required option is given says to add optional', () => {
  expect(mistakeOf(Needs)).toBe(
    'Base.key: under strict it is required, as it has no default, but the @DependsOn of cert treats it as one that may be absent; add optional: true, or required: true if that is meant',
  );
});

class Conflicts extends Base {
  @Switch() @ConflictsWith('key') readonly anonymous: boolean = false;
}

class Follows extends Base {
  @Option({ type: String }) @RequiredIf('key') readonly cert?: string;
}

@Constraint(oneOf('key', 'plain'))
class Chooses extends Base {}

class Dependent extends Base {
  @Option({ type: String }) @DependsOn('plain') readonly port!: string;
}

class Implying extends Base {
  @Option({ type: String }) @Implies({ plain: true }) readonly proxy!: string;
}

@Command({ strict: true })
class OfSection {
  @Nested(Base) readonly tls!: Base;
  @Switch() @DependsOn('tls') readonly verify: boolean = false;
}

test.each([
  [Conflicts, /^Base\.key: .* the @ConflictsWith of anonymous /],
  [Follows, /^Base\.key: .* the @RequiredIf of cert /],
  [Chooses, /^Base\.key: .* a @Constraint /],
  [Dependent, /^Dependent\.port: .* the @DependsOn of port /],
  [Implying, /^Implying\.proxy: .* the @Implies of proxy /],
  [OfSection, /^Base\.key: .* the @DependsOn of verify /],
])('so does the rule of %o', (Class, message) => {
  expect(mistakeOf(Class)).toMatch(message);
});

class ByValue extends Base {
  @Switch() @DependsOn(is('key', 'test')) @Implies({ key: 'test' }) readonly fake: boolean = false;
}

@Command({ strict: true })
class OfOptionalSection {
  @Option({ type: String, required: true }) readonly key!: string;
  @Nested(Base, { optional: true }) readonly tls?: Base;
  @Switch() @DependsOn('tls.key', 'key') readonly verify: boolean = false;
}

test.each([ByValue, OfOptionalSection])(
  'a rule on a value, on an optional section or on required: true is accepted in %o',
  (Class) => expect(codesOf(Class, '--key k')).toEqual([]),
);

class Retires extends Base {
  @Option({ type: String, deprecated: 'use --key' }) readonly token?: string;
}

test('a deprecated option that would be required says to add optional', () => {
  expect(mistakeOf(Retires)).toMatch(/^Retires\.token: .* its deprecation .*; add optional: true/);
});
