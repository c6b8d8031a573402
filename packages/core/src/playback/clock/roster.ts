import { Agenda } from './agenda.js';

/** A running playback, as its clock sees it. */
export interface Runner {
  /** Its place in the order in which playbacks began to run. */
  readonly serial: number;
  /** Its place in the roster's list, or -1. Only the roster sets it. */
  slot: number;
  /** Moves to the clock's time. It never throws. */
  step(): void;
  /** Tells its native players where it is. */
  follow?(): void;
}

/** The playbacks that take steps of their own. Each is listed for the next step, or asleep until a later one. */
export class Roster {
  /** One that leaves makes a gap, which the next step closes. */
  readonly #listed: (Runner | undefined)[] = [];
  readonly #sleepers = new Agenda<Runner>();
  #gaps = 0;
  #lastSerial = -1;
  #isInOrder = true;
  #isStepping = false;

  /** The clock time at which a sleeper next needs a step. */
  get next(): number {
    return this.#sleepers.next;
  }

  get all(): Runner[] {
    return [...this.#listed.filter((runner) => !!runner), ...this.#sleepers.entries.map(({ item }) => item)];
  }

  list(runner: Runner): void {
    if (runner.slot >= 0) return;
    this.#sleepers.delete(runner);
    if (!this.#isStepping && this.#gaps * 2 > this.#listed.length) this.#pack();
    runner.slot = this.#listed.push(runner) - 1;
    if (runner.serial < this.#lastSerial) this.#isInOrder = false;
    this.#lastSerial = runner.serial;
  }

  sleep(runner: Runner, until: number): void {
    this.remove(runner);
    this.#sleepers.set(runner, until, runner.serial);
  }

  remove(runner: Runner): void {
    if (runner.slot < 0) return this.#sleepers.delete(runner);
    this.#listed[runner.slot] = undefined;
    runner.slot = -1;
    this.#gaps++;
  }

  /** Gives a step to all that need one by this clock time, in the order in which they began to run. */
  step(time: number): void {
    const listed = this.#listed;
    while (this.#sleepers.next <= time) this.list(this.#sleepers.first!);
    if (!this.#isInOrder) this.#pack();
    this.#isStepping = true;
    // Playbacks that callbacks start go to the end of the list, and wait for the next step.
    for (let i = 0, { length } = listed; i < length; i++) listed[i]?.step();
    this.#isStepping = false;
    if (this.#gaps) this.#pack();
  }

  #pack(): void {
    const listed = this.#listed;
    let length = 0;
    // Gaps are sorted to the end, and never compared.
    if (!this.#isInOrder) listed.sort((a, b) => a!.serial - b!.serial);
    for (const runner of listed) if (runner) listed[(runner.slot = length++)] = runner;
    listed.length = length;
    this.#gaps = 0;
    this.#isInOrder = true;
    this.#lastSerial = listed.at(-1)?.serial ?? -1;
  }
}
