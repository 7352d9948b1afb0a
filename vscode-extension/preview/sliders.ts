/** A slider for each free constant of a family. */

import type { Family, Slider, Values } from "../src/scene";
import { type Mark, marksOf, sampleOf, Scale, type Value } from "./scale";

/** How many steps away a mark catches the pointer, and the keyboard, which must be able to leave it. */
const [POINTER_REACH, KEY_REACH] = [2.5, 0.5];

export class Sliders {
  #family: Family | undefined;
  /** Tells the curve and its sliders from others. */
  #identity = "";
  /** Empty while the general curve is shown. */
  #chosen = new Map<string, Value>();
  /** Redraws each row's marks and value. */
  #updates: (() => void)[] = [];

  constructor(
    private readonly section: HTMLElement,
    private readonly choose: (values: Values) => void,
  ) {}

  /** What is chosen, to be restored when the page loads again. */
  get state(): [string, Value][] {
    return [...this.#chosen];
  }

  /** The rows stay while the curve and its marks do, so that a drag goes on. */
  show(curve: string, family: Family | undefined, known: [string, Value][]): void {
    const identity = JSON.stringify([curve, family?.sliders, family?.isSearching]);
    if (identity !== this.#identity) {
      const isUsed = ([name]: [string, Value]) => family?.values.some(([used]) => used === name);
      [this.#identity, this.#family, this.#chosen] = [identity, family, new Map(known.filter(isUsed))];
      this.#build();
    }
  }

  #build(): void {
    const general = element("button", "general", "General");
    general.title = "Show the curve for general values";
    general.addEventListener("click", () => this.#set([]));
    this.#updates = [() => (general.disabled = this.#chosen.size === 0)];
    const rows = this.#family?.sliders.map((slider) => this.#row(slider)) ?? [];
    const note = element("span", "note", this.#family?.isSearching ? "Looking for special values…" : "");
    this.section.replaceChildren(...(rows.length > 0 ? [...rows, element("div", "end", note, general)] : []));
    this.#updates.forEach((update) => update());
  }

  #row(slider: Slider): HTMLElement {
    const [input, output, marks] = [element("input", ""), element("output", ""), element("div", "marks")];
    Object.assign(input, { type: "range", ariaLabel: slider.name });
    let [scale, reach] = [new Scale([], []), KEY_REACH];
    this.#updates.push(() => {
      const unit = this.#family?.sliders.find(({ name }) => name === slider.unit);
      const [value, special] = [this.#valueOf(slider), marksOf(slider, unit && this.#valueOf(unit))];
      scale = new Scale([slider.approx], special);
      Object.assign(input, { min: scale.low, max: scale.high });
      input.valueAsNumber = scale.positionOf(value.approx);
      output.textContent = input.ariaValueText = `${slider.name} = ${value.shown}`;
      marks.replaceChildren(...special.map((mark) => this.#mark(slider, mark, scale)));
    });
    input.addEventListener("pointerdown", () => (reach = POINTER_REACH));
    input.addEventListener("keydown", () => (reach = KEY_REACH));
    input.addEventListener("input", () => this.#move(slider, scale.valueAt(input.valueAsNumber, reach)));
    return element("div", "slider", output, element("div", "track", input, marks));
  }

  #mark(slider: Slider, { value, group }: Mark, scale: Scale): HTMLElement {
    const { plain } = value;
    const mark = element("button", "mark", group ?? "×");
    mark.title = mark.ariaLabel = `${group ?? "No curve"} at ${slider.name} = ${value.shown}`;
    mark.style.left = `${100 * scale.shareOf(value.approx)}%`;
    mark.disabled = plain === null;
    mark.classList.toggle("current", plain === this.#chosen.get(slider.name)?.plain);
    mark.addEventListener("click", () => plain !== null && this.#move(slider, { ...value, plain }));
    return mark;
  }

  #valueOf(slider: Slider): Value {
    return this.#chosen.get(slider.name) ?? sampleOf(slider);
  }

  /** Once one constant has a value, all have. */
  #move(moved: Slider, value: Value): void {
    const sliders = this.#family?.sliders ?? [];
    this.#set(sliders.map((slider) => [slider.name, slider === moved ? value : this.#valueOf(slider)]));
  }

  #set(values: [string, Value][]): void {
    this.#chosen = new Map(values);
    this.#updates.forEach((update) => update());
    this.choose(values.map(([name, { plain }]) => [name, plain]));
  }
}

function element<K extends keyof HTMLElementTagNameMap>(
  name: K,
  className: string,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[K] {
  const made = Object.assign(document.createElement(name), { className });
  made.append(...children);
  return made;
}
