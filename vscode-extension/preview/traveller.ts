/** Choosing the point whose movement is shown. */

import type { CurveSymmetry, Vector } from "../src/scene";
import type { Camera } from "./camera";
import { moved } from "./motion";
import { dot, plus } from "./vector";

export const TRAIL_STEPS = 40;
/** The most points of the curve that are tried. */
const CANDIDATES = 400;
/** The dot stays this many pixels from the edge. */
const MARGIN = 6;

/** Of the points that stay in view all the way, the one that moves farthest. There may be none. */
export function traveller(camera: Camera, symmetry: CurveSymmetry): Vector | undefined {
  const [project, { width, height }] = [camera.projection(), camera.size];
  const isInView = (point: Vector) => {
    const [x, y] = project(point);
    return x >= MARGIN && x <= width - MARGIN && y >= MARGIN && y <= height - MARGIN;
  };
  const steps = Array.from({ length: TRAIL_STEPS + 1 }, (_, step) => step / TRAIL_STEPS);
  const travel = (point: Vector) => {
    const step = plus(point, moved(point, symmetry, 1), -1);
    return dot(step, step);
  };
  const visible = camera.scene.traced.flatMap(withMiddles).filter(isInView);
  const stride = Math.ceil(visible.length / CANDIDATES);
  const candidates = visible.filter((_, index) => index % stride === 0).sort((a, b) => travel(b) - travel(a));
  return candidates.find((point) => steps.every((share) => isInView(moved(point, symmetry, share))));
}

/** A straight piece has only its ends, which may both be out of view. */
function withMiddles(line: readonly Vector[]): Vector[] {
  return line.flatMap((point, index) => [point, plus(point, plus(line[index + 1] ?? point, point, -1), 0.5)]);
}
