/** How the user has changed a scene's own view. It is relative, so it survives edits to the curve. */

import type { Scene, Vector } from "../src/scene";
import { clamp, cross, dot, plus, scaled } from "./vector";

const MARGIN = 26;
/** Axes in space reach this far, in radii of the frame. */
const AXIS_RADII = 1.15;
/** Within these limits the scene's samples are fine enough, and reach far enough. */
const [LEAST_ZOOM, MOST_ZOOM, MOST_PAN] = [0.3, 40, 4];
const RADIANS_PER_PIXEL = 0.008;

export interface Size {
  width: number;
  height: number;
}

export interface Adjustment {
  zoom: number;
  /** In radii of the frame: to the right, and down. */
  pan: { x: number; y: number };
  orbit: { azimuth: number; elevation: number };
}

export class Camera {
  #zoom = 1;
  #pan = { x: 0, y: 0 };
  #orbit = { azimuth: 0, elevation: 0 };

  constructor(
    public scene: Scene,
    public size: Size,
    adjustment?: Adjustment,
  ) {
    if (adjustment) {
      ({ zoom: this.#zoom, pan: this.#pan, orbit: this.#orbit } = adjustment);
    }
  }

  get adjustment(): Adjustment {
    return { zoom: this.#zoom, pan: this.#pan, orbit: this.#orbit };
  }

  /** The radius of the scene's frame in pixels, across and down. They differ in a stretched scene. */
  get radii(): [number, number] {
    const { dimension, frame, stretched } = this.scene;
    const [across, down] = dimension === 2 ? frame.half : [AXIS_RADII * frame.radius, AXIS_RADII * frame.radius];
    const fit = (pixels: number, half: number) => (this.#zoom * frame.radius * Math.max(pixels / 2 - MARGIN, 1)) / half;
    const [x, y] = [fit(this.size.width, across), fit(this.size.height, down)];
    return stretched ? [x, y] : [Math.min(x, y), Math.min(x, y)];
  }

  get zoom(): number {
    return this.#zoom;
  }

  /** Pans in the plane, and orbits in space. */
  drag(dx: number, dy: number): void {
    if (this.scene.dimension === 2) {
      const [across, down] = this.radii;
      this.#panBy(dx / across, dy / down);
    } else {
      const { elevation } = this.scene.view;
      const raised = clamp(elevation + this.#orbit.elevation + dy * RADIANS_PER_PIXEL, -Math.PI / 2, Math.PI / 2);
      this.#orbit = { azimuth: this.#orbit.azimuth - dx * RADIANS_PER_PIXEL, elevation: raised - elevation };
    }
  }

  /** What is under the given pixel stays there. */
  magnify(factor: number, x = this.size.width / 2, y = this.size.height / 2): void {
    const [across, down] = this.radii;
    const zoom = clamp(this.#zoom * factor, LEAST_ZOOM, MOST_ZOOM);
    const change = this.#zoom / zoom - 1;
    this.#zoom = zoom;
    this.#panBy((change * (x - this.size.width / 2)) / across, (change * (y - this.size.height / 2)) / down);
  }

  #panBy(x: number, y: number): void {
    this.#pan = { x: clamp(this.#pan.x + x, -MOST_PAN, MOST_PAN), y: clamp(this.#pan.y + y, -MOST_PAN, MOST_PAN) };
  }

  /** The directions to the right, up, and towards the viewer. */
  axes(): [Vector, Vector, Vector] {
    const [first, second, pole] = this.scene.view.basis;
    const azimuth = this.scene.view.azimuth + this.#orbit.azimuth;
    const elevation = this.scene.view.elevation + this.#orbit.elevation;
    const level = plus(scaled(first, Math.cos(azimuth)), second, Math.sin(azimuth));
    const towards = plus(scaled(level, Math.cos(elevation)), pole, Math.sin(elevation));
    const right = cross(pole, level);
    return [right, cross(towards, right), towards];
  }

  /** Takes a point to its pixel and its nearness, which is between −1 and 1 within the frame. */
  projection(): (point: Vector) => Vector {
    const [[right, up, towards], { centre, radius }, [across, down]] = [this.axes(), this.scene.frame, this.radii];
    return (point) => {
      const offset = scaled(plus(point, centre, -1), 1 / radius);
      return [
        this.size.width / 2 + across * (this.#pan.x + dot(offset, right)),
        this.size.height / 2 + down * (this.#pan.y - dot(offset, up)),
        dot(offset, towards),
      ];
    };
  }
}
