import type { FieldSpec } from '../spec/spec.js';
import { StageNotes } from './notes.js';

/** The part of a draft in which the stages note things for each other. Each table is made on first need. */
export abstract class Notebook {
  #concealed: Set<FieldSpec> | undefined;
  #notes: StageNotes | undefined;
  #usedInitials: Map<FieldSpec, unknown> | undefined;

  /** Takes over what a fork needs of the notes of its original. */
  protected copyNotesOf(original: Notebook): void {
    this.#notes = original.#notes?.fork();
    this.#concealed = original.#concealed && new Set(original.#concealed);
  }

  /** Makes a field secret for this bind only, because its value was made from a secret. */
  conceal(field: FieldSpec): void {
    (this.#concealed ??= new Set()).add(field);
  }

  get hasConcealed(): boolean {
    return this.#concealed !== undefined;
  }

  /** Whether the value of a field is a secret, always or in this bind. */
  isSecret(field: FieldSpec): boolean {
    return field.secret || this.#concealed?.has(field) === true;
  }

  /** The initial value of a field: `fresh`, which a new instance has, unless a reload keeps an earlier one. */
  initialOf(field: FieldSpec, fresh: unknown): unknown {
    const earlier = this.#notes?.initials;
    return earlier?.has(field) ? earlier.get(field) : fresh;
  }

  /** The initial values that were converted or merged, so that a reload cannot take them from the config. */
  get usedInitials(): ReadonlyMap<FieldSpec, unknown> | undefined {
    return this.#usedInitials;
  }

  noteInitial(field: FieldSpec, initial: unknown): void {
    (this.#usedInitials ??= new Map()).set(field, initial);
  }

  /** Absent until a stage has noted something. */
  get notes(): StageNotes | undefined {
    return this.#notes;
  }

  openNotes(): StageNotes {
    return (this.#notes ??= new StageNotes());
  }
}
