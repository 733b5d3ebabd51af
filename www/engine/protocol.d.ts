// The messages between a calculator and its worker.
import type { Refusal, Stage } from "../generated/types.js";

export interface Request {
  type: "request";
  id: number;
  method: string;
  subject: unknown;
  options: object;
  /** Whether it has a best answer so far to give when it is cut short. */
  partial: boolean;
  budgetMs: number;
  workMs: number;
}

export type ToWorker =
  | { type: "start"; threads: number; lock?: string; packedWasm?: string }
  | Request
  | { type: "stop" | "discard"; id: number };

export type FromWorker =
  | { type: "ready"; threads: number }
  | { type: "loaded" }
  /** Before each turn, and with null when there is no more to do. */
  | { type: "turn"; id: number | null }
  | { type: "progress"; id: number; best: unknown; stage: Stage | null }
  | { type: "done"; id: number; value: unknown }
  | { type: "refused"; id: number; refusal: Refusal }
  | { type: "crashed"; reason: string };

/** A worker, in a browser or in Node. */
export interface Port {
  post(message: ToWorker): void;
  terminate(): void;
  /** In Node: whether the worker should keep the process alive. */
  hold?(busy: boolean): void;
}

export type Spawn = (receive: (message: FromWorker) => void) => Promise<Port>;
