import { initialValue } from '../build/scope.js';
import type { FieldSpec } from '../spec.js';
import type { Plan } from './plan.js';

/** A fresh initial value of a field, for a stage that needs it before the instances are made. */
export function initialOf(plan: Plan, field: FieldSpec): unknown {
  const section = plan.sectionAt(field.owner);
  const outer = section.field && initialOf(plan, section.field);
  const isOfSection = section.field?.kind === 'nested' || outer instanceof section.class;
  return initialValue(new section.class(), isOfSection ? outer : undefined, field.name);
}
