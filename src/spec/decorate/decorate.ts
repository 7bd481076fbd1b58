import { isPlainRecord, type Properties } from '../../base/values/shape.js';
import { isUsed, ownUses, replaceUses } from '../decorators/uses.js';
import { throwMistake } from '../mistake.js';
import { usesOnClass, usesOnField } from './apply.js';
import type { ClassDecoratorOf, FieldDecorators, OneOrMore } from './places.js';
import { joinUses } from './join.js';

/** Applies decorators without their syntax, and returns the class. A list reads from the top down. */
export function decorate<C extends abstract new (...args: never[]) => object>(
  Class: C,
  fields: NoInfer<FieldDecorators<InstanceType<C>>>,
  ...classDecorators: NoInfer<OneOrMore<ClassDecoratorOf<InstanceType<C>>>>[]
): C {
  if (typeof Class !== 'function' || Class.prototype === undefined) {
    throwMistake(
      'decorate',
      'its first argument must be a class, as in decorate(Config, { port: Option() })',
    );
  }
  if (isUsed(Class)) {
    throwMistake(Class.name, 'it has been used already; call decorate before its first use');
  }
  if (!isPlainRecord(fields)) {
    throwMistake(
      Class.name,
      `decorate takes an object of fields before the decorators of the class, as in decorate(${Class.name}, {}, Command())`,
    );
  }
  const added = [
    ...Reflect.ownKeys(fields).flatMap((name) =>
      usesOnField(Class, name, (fields as Properties)[name]),
    ),
    ...usesOnClass(Class, classDecorators.flat()),
  ];
  // Nothing is recorded until here, so a call that throws leaves the class as it was.
  replaceUses(Class, joinUses(Class.name, ownUses(Class), added));
  return Class;
}
