/** The equations of mirrors and the coordinates of centres, beside them. */

import type { SymmetryElement, Vector } from "../src/scene";
import type { Camera } from "./camera";
import { node } from "./svg";
import { clamp, plus } from "./vector";

/** Half the width of a character, and the least distance from the edge, in pixels. */
const [HALF_CHARACTER, EDGE] = [3.2, 10];

export function label(camera: Camera, { label, line, marks }: SymmetryElement): SVGElement[] {
  const project = camera.projection();
  const [mark, [start, end]] = [marks[0], line.map(project)];
  const anchor = mark ? project(mark) : start && end && exit(start, end, camera);
  if (label === undefined || anchor === undefined || !isInside(anchor, camera)) {
    return [];
  }
  const half = HALF_CHARACTER * label.length;
  const x = clamp(anchor[0] + half + 8, half, camera.size.width - half);
  const y = clamp(anchor[1] + 12, EDGE, camera.size.height - EDGE);
  return [node("text", { x, y, class: `label ${mark ? "of-centre" : "of-mirror"}` }, label)];
}

function isInside([x, y]: Vector, { size }: Camera): boolean {
  return x > -1 && x < size.width + 1 && y > -1 && y < size.height + 1;
}

/** Where a segment leaves the picture at its upper end, or at its right end if it is level. */
function exit(a: Vector, b: Vector, { size }: Camera): Vector {
  const [from, to] = Math.abs(a[1] - b[1]) < 1 ? (a[0] < b[0] ? [a, b] : [b, a]) : a[1] > b[1] ? [a, b] : [b, a];
  const step = plus(to, from, -1);
  const share = (start: number, change: number, length: number) =>
    Math.abs(change) < 1 ? 1 : ((change > 0 ? length : 0) - start) / change;
  return plus(from, step, Math.min(1, share(from[0], step[0], size.width), share(from[1], step[1], size.height)));
}
