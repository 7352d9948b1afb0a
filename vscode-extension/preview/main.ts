/** The preview's page. It draws the scenes that the extension sends. */

import type { Key, PageMessage, Picture, PreviewMessage, Scene } from "../src/scene";
import type { Adjustment } from "./camera";
import { listen } from "./input";
import type { Value } from "./scale";
import { Sliders } from "./sliders";
import { Stage } from "./stage";
import { glyph, node, path } from "./svg";

function find<T extends Element>(id: string, type: new () => T): T {
  const element = document.getElementById(id);
  if (!(element instanceof type)) {
    throw new Error(`The page has no #${id}`);
  }
  return element;
}

/** What outlasts the page, which is unloaded while its tab is covered. */
interface State {
  /** Tells one curve from another, also of the same name in another file. */
  curve: string;
  adjustment: Adjustment | undefined;
  values: [string, Value][];
}

const host = acquireVsCodeApi<State>();
const post = (message: PageMessage) => host.postMessage(message);
const picture = find("picture", SVGElement);
const list = find("symmetries", HTMLSelectElement);
const stage = new Stage(picture, remember);
const sliders = new Sliders(find("sliders", HTMLElement), (values) => {
  remember();
  if (shown) {
    post({ uri: shown.uri, name: shown.scene.name, values });
  }
});
let shown: Picture | undefined;

function curveOf({ uri, scene }: Picture): string {
  return JSON.stringify([uri, scene.name, scene.dimension]);
}

function remember(): void {
  if (shown) {
    host.setState({ curve: curveOf(shown), adjustment: stage.adjustment, values: sliders.state });
  }
}

function show(next: Picture | undefined): void {
  const [curve, saved] = [next ? curveOf(next) : "", host.getState()];
  const state = saved?.curve === curve ? saved : undefined;
  // A picture that comes back after a notice keeps the symmetry that was chosen in it.
  const isShown = next?.uri === shown?.uri && JSON.stringify(next?.scene) === JSON.stringify(shown?.scene);
  shown = next;
  sliders.show(curve, next?.family ?? undefined, state?.values ?? []);
  if (!isShown) {
    stage.show(next?.scene, state?.adjustment);
    describe(next?.scene);
  }
}

function describe(scene: Scene | undefined): void {
  document.body.classList.toggle("drawn", scene !== undefined);
  find("name", HTMLElement).textContent = scene?.name ?? "";
  find("summary", HTMLElement).textContent = scene?.summary ?? "";
  const verb = scene?.dimension === 3 ? "orbit" : "pan";
  picture.ariaLabel = `Picture of ${scene?.name ?? "no curve"}. Arrow keys ${verb}, plus and minus zoom, 0 resets.`;
  const labels = scene?.symmetries.map(({ label, traced }) => (traced ? label : `${label} (whole curve)`)) ?? [];
  list.replaceChildren(...["identity", ...labels].map((label) => new Option(label)));
  list.selectedIndex = 0;
  const entries = [...(scene?.legend.map(keyEntry) ?? []), ...(scene?.notes.map((note) => entry(note)) ?? [])];
  find("legend", HTMLElement).replaceChildren(...entries);
}

function keyEntry(key: Key): HTMLElement {
  const sample = path(
    [
      [
        [0, 8, 0],
        [30, 8, 0],
      ],
    ],
    key.pen,
    { "stroke-width": 2 },
  );
  const attributes = { width: 30, height: 16, opacity: key.opacity, "aria-hidden": "true" };
  return entry(node("svg", attributes, sample, glyph(key.glyph, [15, 8, 0])), key.text);
}

function entry(...children: (Node | string)[]): HTMLElement {
  const item = document.createElement("li");
  item.append(...children);
  return item;
}

function play(): void {
  stage.play(shown?.scene.symmetries[list.selectedIndex - 1]);
}

listen(picture, document.querySelectorAll<HTMLElement>("#controls button"), stage);
list.addEventListener("change", play);
list.addEventListener("click", play);
list.addEventListener("keydown", ({ key }) => {
  if (key === "Enter" || key === " ") {
    play();
  }
});

window.addEventListener("message", ({ data }: MessageEvent<PreviewMessage>) => {
  const isStale = "notice" in data && data.keepsPicture;
  if (!isStale) {
    show("picture" in data ? data.picture : undefined);
  }
  document.body.classList.toggle("stale", isStale);
  find("notice", HTMLElement).textContent = "notice" in data ? `${isStale ? "Out of date: " : ""}${data.notice}` : "";
});

post("loaded");
