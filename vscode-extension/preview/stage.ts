/** The picture, repainted at most once a frame and only while something changes. */

import type { CurveSymmetry, Scene } from "../src/scene";
import { type Adjustment, Camera } from "./camera";
import type { Viewer } from "./input";
import { paint } from "./paint";
import { clamp } from "./vector";

const PLAY_MS = 1400;

export class Stage implements Viewer {
  #camera: Camera | undefined;
  #playing: { symmetry: CurveSymmetry; since: number } | undefined;
  #isRequested = false;

  constructor(
    private readonly picture: SVGElement,
    private readonly onAdjust: () => void,
  ) {
    new ResizeObserver(() => this.#repaint()).observe(picture);
  }

  /** How the user has changed the view. */
  get adjustment(): Adjustment | undefined {
    return this.#camera?.adjustment;
  }

  show(scene: Scene | undefined, adjustment: Adjustment | undefined): void {
    this.#camera = scene && new Camera(scene, this.picture.getBoundingClientRect(), adjustment);
    this.play(undefined);
  }

  play(symmetry: CurveSymmetry | undefined): void {
    const isCalm = document.body.classList.contains("vscode-reduce-motion");
    // A stretched curve would leave the picture as it turned, so its half-turn passes through the centre.
    if (symmetry?.kind === "rotation" && this.#camera?.scene.stretched) {
      symmetry = { ...symmetry, kind: "inversion" };
    }
    this.#playing = symmetry && { symmetry, since: isCalm ? -Infinity : performance.now() };
    this.#repaint();
  }

  drag(dx: number, dy: number): void {
    this.#camera?.drag(dx, dy);
    this.#adjusted();
  }

  magnify(factor: number, x?: number, y?: number): void {
    this.#camera?.magnify(factor, x, y);
    this.#adjusted();
  }

  reset(): void {
    this.#camera &&= new Camera(this.#camera.scene, this.#camera.size);
    this.#adjusted();
  }

  #adjusted(): void {
    this.onAdjust();
    this.#repaint();
  }

  #repaint(): void {
    if (!this.#isRequested) {
      this.#isRequested = true;
      requestAnimationFrame((now) => this.#paint(now));
    }
  }

  #paint(now: number): void {
    this.#isRequested = false;
    if (this.#camera === undefined) {
      this.picture.replaceChildren();
      return;
    }
    this.#camera.size = this.picture.getBoundingClientRect();
    const time = this.#playing ? clamp((now - this.#playing.since) / PLAY_MS, 0, 1) : 1;
    const playback = this.#playing && {
      symmetry: this.#playing.symmetry,
      progress: (1 - Math.cos(Math.PI * time)) / 2,
    };
    this.picture.replaceChildren(...paint(this.#camera, playback));
    if (time < 1) {
      this.#repaint();
    }
  }
}
