/** One frame of the picture. */

import type { CurveSymmetry, Polyline, SymmetryElement, Vector } from "../src/scene";
import type { Camera } from "./camera";
import { LAYERS, layers } from "./depth";
import { label } from "./labels";
import { moved } from "./motion";
import { glyph, node, path } from "./svg";
import { TRAIL_STEPS, traveller } from "./traveller";
import { clamp, dot, plus, scaled } from "./vector";

/** A strand hides only those that are more layers than this behind it, so true crossings stay closed. */
const GAP_LAYERS = 2;
const UNIT_VECTORS = { x: [1, 0, 0], y: [0, 1, 0], z: [0, 0, 1] } as const;

/** The chosen symmetry, and how far its animation has come. */
export interface Playback {
  symmetry: CurveSymmetry;
  progress: number;
}

export function paint(camera: Camera, playback: Playback | undefined): SVGElement[] {
  const { scene } = camera;
  const project = camera.projection();
  const { symmetry, progress = 1 } = playback ?? {};
  const isMoving = symmetry !== undefined && progress < 1;
  const still = (lines: readonly Polyline[]) => lines.map((line) => line.map(project));
  const moving = (lines: readonly Polyline[]) =>
    isMoving ? lines.map((line) => line.map((point) => project(moved(point, symmetry, progress)))) : still(lines);

  const group = (parts: (element: SymmetryElement) => SVGElement[]) =>
    scene.elements.map((element, index) => {
      const isChosen = index === symmetry?.element;
      const opacity = isChosen ? 1 : element.opacity * (symmetry ? 0.35 : 1);
      return node("g", { class: isChosen ? "chosen" : "", opacity }, ...parts(element));
    });
  const isDisc = ({ pen }: SymmetryElement) => pen === "mirror" && scene.dimension === 3;

  return [
    ...(scene.dimension === 2 ? [path(still(coordinateAxes(camera)), "guide")] : triad(camera)),
    ...group((element) => [path(still([element.line]), isDisc(element) ? "mirror disc" : element.pen)]),
    ...(isMoving ? [path(still([...scene.traced, ...scene.rest]), "ghost")] : []),
    path(moving(scene.rest), "rest"),
    ...curve(moving(scene.traced), camera),
    ...group((element) => element.marks.map((mark) => glyph(element.glyph, project(mark)))),
    ...group((element) => label(camera, element)),
    ...(playback ? trail(camera, playback) : []),
  ];
}

function curve(lines: Polyline[], camera: Camera): SVGElement[] {
  const lengths = lines.flatMap((line) =>
    line.map(([x, y], i) => Math.hypot(x - (line[i - 1]?.[0] ?? x), y - (line[i - 1]?.[1] ?? y))),
  );
  const length = lengths.reduce((sum, step) => sum + step, 0);
  // A long curve gets a finer pen, or it would fill the picture.
  const width = 2.2 * clamp(Math.sqrt((40 * Math.min(...camera.radii) * camera.zoom) / length), 0.3, 1);
  if (camera.scene.dimension === 2) {
    return [path(lines, "curve", { "stroke-width": width })];
  }
  const slices = layers(lines);
  const widthOf = (layer: number) => width * (0.45 + (1.35 * layer) / LAYERS);
  return slices.flatMap((slice, layer) => [
    path(slices[layer + GAP_LAYERS] ?? [], "gap", { "stroke-width": widthOf(layer + GAP_LAYERS) + 2.8 * width }),
    path(slice, "curve", { "stroke-width": widthOf(layer) }),
  ]);
}

/** One point and its trail: without it, nothing would show that the curve has moved. */
function trail(camera: Camera, { symmetry, progress }: Playback): SVGElement[] {
  const start = traveller(camera, symmetry);
  if (start === undefined) {
    return [];
  }
  const project = camera.projection();
  const at = (share: number) => project(moved(start, symmetry, progress * share));
  const spot = ([cx, cy]: Vector, className: string) => node("circle", { cx, cy, r: 4.5, class: className });
  const steps = Array.from({ length: TRAIL_STEPS + 1 }, (_, step) => at(step / TRAIL_STEPS));
  return [path([steps], "trail"), spot(at(0), "departure"), spot(at(1), "traveller")];
}

function coordinateAxes({ scene: { origin, frame } }: Camera): Polyline[] {
  const [offset, far] = [plus(frame.centre, origin, -1), 16 * frame.radius];
  const { x, y } = UNIT_VECTORS;
  const lines = [x, y].map((axis) => [-far, far].map((end) => plus(origin, axis, dot(axis, offset) + end)));
  return lines.filter((line) => line.flat().every((coordinate) => Math.abs(coordinate) < 1e3 * far));
}

function triad(camera: Camera): SVGElement[] {
  const [right, up] = camera.axes();
  const corner: Vector = [36, camera.size.height - 34, 0];
  return Object.entries(UNIT_VECTORS).flatMap(([name, axis]) => {
    const step = scaled([dot(axis, right), -dot(axis, up), 0], 20);
    const [x, y] = plus(corner, step, 1.4);
    return [path([[corner, plus(corner, step)]], "triad"), node("text", { x, y }, name)];
  });
}
