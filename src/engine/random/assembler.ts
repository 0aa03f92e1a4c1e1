/**
 * Just enough of WebAssembly's binary format to write one function of 32-bit integers and vectors of four. JavaScript
 * has no vector instructions of its own, and a compiler would be a heavy dependency for thirty of them.
 */

/** Instructions, as bytes. */
export type Code = readonly number[];

const INTEGER = 0x7f;
const VECTOR = 0x7b;

/** LEB128, with the sign bit clear unless the value is negative. It serves for lengths and indices too. */
function bytesOf(value: number): Code {
  const [low, rest] = [value & 0x7f, value >> 7];
  return rest === (low & 0x40 ? -1 : 0) ? [low] : [low | 0x80, ...bytesOf(rest)];
}

const sized = (content: Code): Code => [...bytesOf(content.length), ...content];
const nameOf = (text: string): Code => sized([...Buffer.from(text)]);
const operation =
  (...opcode: Code) =>
  (...operands: readonly Code[]): Code => [...operands.flat(), ...opcode];
const onVectors = (opcode: number): ((...operands: readonly Code[]) => Code) => operation(0xfd, ...bytesOf(opcode));

export const get = (local: number): Code => [0x20, local];
export const set = (local: number, value: Code): Code => [...value, 0x21, local];
export const doWhile = (body: readonly Code[], condition: Code): Code =>
  [[0x03, 0x40], ...body, condition, [0x0d, 0, 0x0b]].flat();

export const integer = {
  of: (value: number): Code => [0x41, ...bytesOf(value | 0)],
  store: operation(0x36, 2, 0),
  differs: operation(0x47),
  below: operation(0x49),
  add: operation(0x6a),
  or: operation(0x72),
  shiftLeft: operation(0x74),
} as const;

export const vector = {
  load: operation(0xfd, 0, 2, 0),
  filled: onVectors(0x11),
  /** Unsigned. */
  atMost: onVectors(0x3e),
  xor: onVectors(0x51),
  /** A bit for each lane in which a comparison held. */
  mask: onVectors(0xa4),
  shiftRight: onVectors(0xad),
  add: onVectors(0xae),
  multiply: onVectors(0xb5),
} as const;

export interface Assembled {
  /** One page of 64 KiB. */
  readonly memory: Int32Array;
  run(...integers: number[]): number;
}

interface WebAssemblyApi {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object) => { exports: { run: Assembled["run"]; memory: { buffer: ArrayBuffer } } };
}

/**
 * Locals are numbered through the parameters, the further integers and the vectors, in that order. Gives undefined where
 * the process has no WebAssembly, no vector instructions, or too few addresses for its memory.
 */
export function assemble(
  locals: { readonly parameters: number; readonly integers: number; readonly vectors: number },
  body: readonly Code[],
): Assembled | undefined {
  const signature = [1, 0x60, ...sized(new Array(locals.parameters).fill(INTEGER)), 1, INTEGER];
  const exported = [2, ...nameOf("run"), 0, 0, ...nameOf("memory"), 2, 0];
  const code = [1, ...sized([2, locals.integers, INTEGER, locals.vectors, VECTOR, ...body.flat(), 0x0b])];
  const sections = { 1: signature, 3: [1, 0], 5: [1, 0, 1], 7: exported, 10: code };
  const content = Object.entries(sections).flatMap(([id, section]) => [Number(id), ...sized(section)]);
  try {
    const { Module, Instance } = Reflect.get(globalThis, "WebAssembly") as WebAssemblyApi;
    const { exports } = new Instance(new Module(Uint8Array.of(0, ...Buffer.from("asm"), 1, 0, 0, 0, ...content)));
    return { run: exports.run, memory: new Int32Array(exports.memory.buffer) };
  } catch {
    return undefined;
  }
}
