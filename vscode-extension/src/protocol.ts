/** What the server offers beyond the Language Server Protocol. */

import {
  NotificationType,
  RequestType,
  type TextDocumentIdentifier,
  type TextDocumentPositionParams,
} from "vscode-languageclient/node";
import type { Family, Scene, Values } from "./scene";

/** The values at which the family of this name is to be shown. */
export interface Member {
  name: string;
  values: Values;
}

export interface SceneOptions {
  member?: Member | undefined;
  dark?: boolean | undefined;
  transparent?: boolean | undefined;
}

/** Lines count from 0. */
export interface SceneSuccess {
  status: "ok";
  name: string;
  line: number;
  scene: Scene;
  svg: string;
  family: Family | null;
}

export interface SceneFailure {
  status: "error";
  name: string | null;
  line: number;
  message: string;
}

/** For the curve that a position is about; null if the document has no statement. */
export type SceneAnswer = SceneSuccess | SceneFailure | null;

export const sceneRequest = new RequestType<TextDocumentPositionParams & SceneOptions, SceneAnswer, void>(
  "curvesym/scene",
);

export const explainRequest = new RequestType<{ textDocument: TextDocumentIdentifier; name: string }, string, void>(
  "curvesym/explain",
);

/** How many curves are being computed. */
export const statusNotification = new NotificationType<{ busy: number }>("curvesym/status");

/** The results for a document may have changed, though its text has not. */
export const resultsNotification = new NotificationType<{ uri: string }>("curvesym/didChangeResults");

export const initializationOptions = {
  clientCommands: ["curvesym.showPreview", "curvesym.showWorking"],
  hoverPictures: true,
};
