/** The JSON of the server's `Scene`, and the messages that carry it to the preview. */

export type Vector = readonly [number, number, number];
export type Polyline = readonly Vector[];
export type Pen = "curve" | "rest" | "mirror" | "axis" | "centre";

/** A turn about an axis; unless it is a rotation, with a reflection across that axis. */
export interface CurveSymmetry {
  label: string;
  kind: "rotation" | "reflection" | "inversion" | "rotoreflection";
  /** Whether it keeps the traced part too. */
  traced: boolean;
  centre: Vector;
  axis: Vector;
  angle: number;
  /** An index into the scene's elements. */
  element: number;
}

/** A mirror, an axis or a centre. */
export interface SymmetryElement {
  pen: Pen;
  opacity: number;
  line: Polyline;
  /** SVG path data, drawn at each of the marks. */
  glyph: string;
  marks: Vector[];
  /** Its equation or its coordinates. */
  label?: string;
}

/** A line of the legend. */
export interface Key {
  pen: Pen;
  opacity: number;
  glyph: string;
  text: string;
}

export interface Scene {
  name: string;
  summary: string;
  dimension: 2 | 3;
  origin: Vector;
  frame: { centre: Vector; radius: number; half: readonly [number, number] };
  /** In the plane, whether the frame's width and height are drawn to different scales. */
  stretched: boolean;
  view: { basis: readonly [Vector, Vector, Vector]; azimuth: number; elevation: number };
  traced: Polyline[];
  rest: Polyline[];
  symmetries: CurveSymmetry[];
  elements: SymmetryElement[];
  legend: Key[];
  notes: string[];
}

/** Free constants, each with a value in the plain language. */
export type Values = [name: string, value: string][];

export interface Slider {
  name: string;
  /** The value at which the general curve is drawn. */
  value: string;
  approx: number;
  /** The constant that the special values are multiples of. */
  unit: string | null;
  special: { value: string; plain: string | null; approx: number; group: string | null }[];
}

export interface Family {
  sliders: Slider[];
  /** Whether the special values are still being looked for. */
  isSearching: boolean;
  /** Those of the scene; none if it is of the general curve. */
  values: Values;
}

export interface Picture {
  /** Of the source. */
  uri: string;
  scene: Scene;
  family: Family | null;
}

/** Either a picture that is up to date, or the reason why the last one, if it is kept, is not. */
export type PreviewMessage = { picture: Picture } | { notice: string; keepsPicture: boolean };

/** The page says when it has loaded, and when a slider has moved. */
export type PageMessage = "loaded" | { uri: string; name: string; values: Values };
