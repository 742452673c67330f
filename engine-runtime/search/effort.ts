import type { Instruction } from "../program/compile.ts";

// Rough milliseconds, from profiles of public games.
const INSTRUCTION = 0.12;
const PLAIN_LINE = 0.01;
const STEP = 0.6;
const WIDGET = 0.09;
const SAVED_OBJECT = 0.01;
const RESTORED_OBJECT = 0.002;
const COMPARED_OBJECT = 0.015;

/**
 * How much work a search has done. It is counted and not timed, so that a search gives the same
 * answer on every machine.
 */
export class Effort {
  total = 0;
  private objects = 0;

  addInstruction({ plain, operation }: Instruction): void {
    if (operation) this.total += plain ? PLAIN_LINE : INSTRUCTION;
  }

  addStep(): void {
    this.total += STEP;
  }

  addWidgets(count: number): void {
    this.total += count * WIDGET;
  }

  addSave(objects: number): void {
    this.objects = objects;
    this.total += objects * SAVED_OBJECT;
  }

  addRestore(): void {
    this.total += this.objects * RESTORED_OBJECT;
  }

  addComparison(): void {
    this.total += this.objects * COMPARED_OBJECT;
  }
}
