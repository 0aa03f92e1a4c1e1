import { tmpdir } from "node:os";
import { InputError } from "../../io/input-error.js";
import { closeSpool, SpoolWriter } from "../../io/stream/spool.js";
import { father, mother } from "../../model/fertility/attributes.js";
import { columnNameOf, DEMOGRAPHY, type Layout } from "../../model/register/layout.js";
import { LEADING_COLUMNS, type Register, spoolTypeOf, type YearEvents } from "../../model/register/register.js";
import type { Stock } from "../../projection/assumptions.js";
import { withFileErrors } from "../file-errors.js";
import type { Ids } from "./ids.js";
import type { ManifestFile } from "./manifest.js";
import { Problems } from "./problems.js";
import { HISTORY_COLUMNS, type HistoryPlan, readHistories } from "./read-histories.js";
import { readPartnerships, unionsOf } from "./read-partnerships.js";
import { PERSON_COLUMNS, type Roll, readPersons } from "./read-persons.js";
import { openTable, type RegisterTable } from "./table.js";
import { Timeline } from "./timeline.js";
import { UNION_COLUMNS, UnionList } from "./union-list.js";
import type { Deflator } from "./values.js";

interface RegisterRequest {
  readonly folder: string;
  readonly manifest: ManifestFile;
  readonly layout: Layout;
  readonly lastYears: Register["lastYears"];
  readonly deflate: Deflator;
  isSelected(birthYear: number): boolean;
}

export interface ReadRegister {
  /** Its histories are in a temporary file, which the caller must close. */
  readonly register: Register;
  readonly ids: Ids;
  /** The whole population, of all cohorts, in the first year and in the last that is taken. */
  readonly firstStock: Stock;
  readonly lastStock: Stock;
  readonly inputs: { name: string; file: string; sha256: string }[];
}

/** Reads and checks a register's tables. Memory grows with the persons and partnerships, but not with the histories. */
export async function readRegister(request: RegisterRequest, warnings: string[]): Promise<ReadRegister> {
  const { folder, manifest, layout, lastYears } = request;
  const problems = new Problems();
  const inputs = [{ name: "register/manifest", file: manifest.file, sha256: manifest.sha256 }];
  async function open(name: string, known: readonly string[] | undefined): Promise<RegisterTable> {
    const table = await openTable(folder, name);
    inputs.push({ name: `register/${name}`, file: table.source.file, sha256: table.source.sha256 });
    if (known) table.warnOfOthers(known, warnings);
    return table;
  }

  const personColumns = [...PERSON_COLUMNS, mother.name, father.name];
  const roll = await readPersons(await open("persons", personColumns), layout.parents, problems);
  const unions = layout.themes.some(({ name, hasUnions }) => hasUnions && name in lastYears)
    ? await readPartnerships(await open("partnerships", UNION_COLUMNS), roll, problems)
    : unionsOf(new UnionList(), new Int32Array());

  const listed = layout.themes.filter(({ name }) => name in manifest.lastYears).flatMap(({ yearly }) => yearly);
  const hasLifeCourses = layout.themes.length > 1;
  const table = await open("histories", hasLifeCourses ? [...HISTORY_COLUMNS, ...listed.map(columnNameOf)] : undefined);
  const plan = planOf(request);
  const types = [...LEADING_COLUMNS, ...plan.columns.map(({ attribute }) => spoolTypeOf(attribute))];
  const writer = spooling(() => new SpoolWriter(types, plan.lastYear - plan.firstYear + 1));
  try {
    const outside = await readHistories(table, plan, roll, writer, problems).catch((error) =>
      spooling(() => {
        throw error;
      }),
    );
    problems.settle();
    if (outside > 0) {
      const years = `${plan.firstYear}-${plan.lastYearWithData}`;
      warnings.push(
        `${table.source.file}: rows outside the manifest's years ${years} are not read: ${outside} in all.`,
      );
    }
    const { events, ...stocks } = follow(request, roll, table, writer, problems);
    const historyColumns = plan.columns.map(({ attribute }) => attribute.name);
    const register = { lastYears, persons: roll.persons, events, histories: writer.spool, historyColumns, unions };
    return { register, ids: roll.ids, ...stocks, inputs };
  } catch (error) {
    closeSpool(writer.spool);
    throw error;
  }
}

function spooling<Result>(action: () => Result): Result {
  return withFileErrors(`sort the register's histories in ${tmpdir()}`, "Set TMPDIR to a folder with room.", action);
}

function planOf({ manifest, layout, lastYears, deflate }: RegisterRequest): HistoryPlan {
  return {
    firstYear: manifest.firstYear,
    lastYear: lastYears[DEMOGRAPHY],
    lastYearWithData: manifest.lastYears[DEMOGRAPHY],
    columns: layout.themes
      .filter(({ name }) => name in lastYears)
      .flatMap(({ name, yearly }) =>
        yearly.map((attribute) => ({ attribute, theme: name, lastYear: lastYears[name] })),
      ),
    deflate,
  };
}

function follow(
  { manifest, lastYears, isSelected }: RegisterRequest,
  roll: Roll,
  histories: RegisterTable,
  { spool }: SpoolWriter,
  problems: Problems,
): Pick<ReadRegister, "firstStock" | "lastStock"> & { events: YearEvents[] } {
  const { firstYear, sampleSize } = manifest;
  const lastYear = lastYears[DEMOGRAPHY];
  const timeline = new Timeline(roll, histories, firstYear, problems);
  const events = [timeline.advance(spool, firstYear, isSelected)];
  const firstStock = timeline.stock(firstYear, 1 / sampleSize);
  if (firstStock.every((group) => !group)) {
    const message = `first_year is ${firstYear}, but ${histories.source.file} has no resident in that year.`;
    throw new InputError(message, manifest.placeOf("first_year"));
  }
  for (let year = firstYear + 1; year <= lastYear; year++) events.push(timeline.advance(spool, year, isSelected));
  problems.settle();
  return { events, firstStock, lastStock: timeline.stock(lastYear, 1 / sampleSize) };
}
