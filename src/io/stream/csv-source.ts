import { type Row, splitRows, unpadded } from "../delimited.js";
import { InputError } from "../input-error.js";
import { columnNames, fitted, optionalNumberAt, type Table } from "../table.js";
import { notesIndex, withoutTitlesAndNotes } from "../table-body.js";
import { encodingOf, hashOf, textPieces } from "./pieces.js";
import type { Batch, Source } from "./source.js";

/** How far a quoted cell with line breaks in it may run. */
const LONGEST_QUOTE = 1 << 21;
/** A number that needs no judging: not one such as 1.234, which is a thousand times more to some. */
const PLAIN_NUMBER = /^\d{1,15}(?:\.(?:\d{1,2}|\d{4,}))?$/;

/** A delimited text file of any size, in all the forms that `readTable` takes. */
export function csvSource(file: string): Source {
  const encoding = encodingOf(file);
  const [{ delimiter, rows } = { delimiter: ",", rows: [] }] = splitPieces(file, encoding);
  if (rows.length === 0) throw new InputError("the file is empty. It needs a header row and data.", { file });
  const [header] = withoutTitlesAndNotes(rows);
  const columns = columnNames(header, file);
  const sha256 = hashOf(file);
  const batchOf = (body: readonly Row[]): Batch =>
    tableBatch({
      file,
      sha256,
      columns,
      rows: body.map((row) => fitted(row, columns, file)),
      decimalMark: delimiter === "," ? "." : undefined,
    });

  function* batches(): Generator<Batch> {
    // What may be notes below the table is held back until it is known whether more rows follow.
    let held: Row[] = [];
    let last = header;
    for (const piece of splitPieces(file, encoding)) {
      const doubtful = piece.comments.find(
        ({ line, cells }) => line > header.line && cells.length >= Math.max(2, columns.length),
      );
      if (doubtful) {
        const remedy = "Put quotation marks round its first cell to keep it, or a blank after the # to leave it out.";
        throw new InputError(`this line starts with #, and could be a row or a comment. ${remedy}`, {
          file,
          line: doubtful.line,
        });
      }
      const body = [last, ...held, ...piece.rows.filter(({ line }) => line > header.line)];
      const end = notesIndex(body, 0, Math.min(2, columns.length));
      held = body.slice(end);
      last = body[end - 1];
      yield batchOf(body.slice(1, end));
    }
  }
  return { file, sha256, columns, batches };
}

interface Piece {
  readonly delimiter: string;
  readonly rows: Row[];
  /** The comments with no blank after their #, split as rows would be. An id may start with that mark. */
  readonly comments: Row[];
}

function* splitPieces(file: string, encoding: string): Generator<Piece> {
  let delimiter: string | undefined;
  let linesBefore = 0;
  for (const text of wholeRows(textPieces(file, encoding))) {
    const lines = text.split("\n");
    const split: { delimiter: string; rows: Row[] } =
      delimiter && !/["#\u200b]/.test(text)
        ? { delimiter, rows: splitUnquoted(lines, delimiter, linesBefore) }
        : splitRows(text, file, delimiter, linesBefore);
    const comments = text.includes("#") ? commentsAmong(lines, split, linesBefore) : [];
    linesBefore += lines.length - 1;
    if (split.rows.length === 0 && !delimiter) continue;
    delimiter = split.delimiter;
    yield { ...split, comments };
  }
}

function commentsAmong(
  lines: readonly string[],
  { delimiter, rows }: Omit<Piece, "comments">,
  linesBefore: number,
): Row[] {
  const inRows = new Set(
    rows.flatMap(({ line, cells }) =>
      cells
        .join("")
        .split("\n")
        .map((_, index) => line + index),
    ),
  );
  return lines.flatMap((text, index) => {
    const line = linesBefore + index + 1;
    return /^\s*#\S/.test(text) && !inRows.has(line) ? [{ line, cells: text.split(delimiter) }] : [];
  });
}

/** The same text in pieces that do not end inside quotation marks. */
function* wholeRows(pieces: Iterable<string>): Generator<string> {
  let rest = "";
  for (const piece of pieces) {
    const text = rest + piece;
    // A stray mark must not hold back the rest of the file.
    const end = rest.length > LONGEST_QUOTE || !text.includes('"') ? text.length : lastUnquotedEnd(text);
    rest = text.slice(end);
    yield text.slice(0, end);
  }
  yield rest;
}

function lastUnquotedEnd(text: string): number {
  let isQuoted = false;
  let end = 0;
  for (let index = 0; index < text.length; index++) {
    if (text[index] === '"') isQuoted = !isQuoted;
    else if (text[index] === "\n" && !isQuoted) end = index + 1;
  }
  return end;
}

/** What `splitRows` gives for text without quotation marks or comments, several times faster. */
function splitUnquoted(lines: readonly string[], delimiter: string, linesBefore: number): Row[] {
  const rows: Row[] = [];
  const padding = new RegExp(`[^\\S${delimiter}]`);
  for (let index = 0; index < lines.length; index++) {
    const line = lines[index];
    const cells = padding.test(line) ? line.split(delimiter).map(unpadded) : line.split(delimiter);
    if (cells.every((cell) => cell === "")) continue;
    rows.push({ line: linesBefore + index + 1, cells });
  }
  return rows;
}

function tableBatch(table: Table): Batch {
  const { rows } = table;
  return {
    size: rows.length,
    lineOf: (row) => rows[row].line,
    cell: (row, column) => rows[row].cells[column],
    number(row, column) {
      const text = rows[row].cells[column];
      if (text === "") return undefined;
      return PLAIN_NUMBER.test(text) ? Number(text) : optionalNumberAt(table, rows[row], column);
    },
  };
}
