/** The positions of a slider, and the exact value at each. */

import type { Slider } from "../src/scene";

/** A value of a constant: as the server reads it, as it is shown, and as a number. */
export interface Value {
  plain: string;
  shown: string;
  approx: number;
}

/** A value at which the group changes. */
export interface Mark {
  /** Its `plain` is null if the language cannot write it. */
  value: Omit<Value, "plain"> & { plain: string | null };
  /** Null if there is no curve. */
  group: string | null;
}

/** About so many steps span a slider. */
const STEPS = 100;

export function sampleOf({ value, approx }: Slider): Value {
  return { plain: value, shown: value, approx };
}

/** Where the marks are multiples of another constant, `unit` is the value of that. */
export function marksOf({ special }: Slider, unit: Value | undefined): Mark[] {
  return special.map(({ value, plain, approx, group }) => {
    if (unit === undefined) {
      return { value: { plain, shown: value, approx }, group };
    }
    const product = approx * unit.approx;
    const shown = `${value} · ${unit.shown}`;
    return { value: { plain: plain && `(${plain})*(${unit.plain})`, shown, approx: product }, group };
  });
}

export class Scale {
  /** The first and the last position, in steps. */
  readonly low: number;
  readonly high: number;
  readonly #step: number;
  readonly #decimals: number;

  /** It reaches past zero, twice each of `values`, and every mark. */
  constructor(
    values: readonly number[],
    private readonly marks: readonly Mark[],
  ) {
    const held = [0, ...values.map((value) => 2 * value), ...marks.map(({ value }) => value.approx)];
    const [least, most] = [Math.min(...held), Math.max(...held)];
    const margin = (most - least || 1) / 8;
    const wanted = (most - least + 2 * margin) / STEPS;
    const power = Math.floor(Math.log10(wanted));
    this.#step = ([5, 2].find((digit) => digit * 10 ** power <= wanted) ?? 1) * 10 ** power;
    this.#decimals = Math.min(Math.max(-power, 0), 100);
    [this.low, this.high] = [Math.floor((least - margin) / this.#step), Math.ceil((most + margin) / this.#step)];
  }

  positionOf(approx: number): number {
    return Math.round(approx / this.#step);
  }

  /** From 0 at the left end to 1 at the right. */
  shareOf(approx: number): number {
    return (approx / this.#step - this.low) / (this.high - this.low);
  }

  /** The nearest mark within `reach` steps, or else a round decimal. */
  valueAt(position: number, reach: number): Value {
    const distance = ({ approx }: Pick<Value, "approx">) => Math.abs(approx / this.#step - position);
    const values = this.marks.flatMap(({ value: { plain, ...rest } }) => (plain === null ? [] : [{ plain, ...rest }]));
    const [nearest] = values.sort((a, b) => distance(a) - distance(b));
    if (nearest && distance(nearest) <= reach) {
      return nearest;
    }
    const plain = (position * this.#step).toFixed(this.#decimals);
    return { plain, shown: plain.replace("-", "−"), approx: Number(plain) };
  }
}
