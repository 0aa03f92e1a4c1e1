import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { cpSync, existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { createJob, PACKAGE_FOLDER, runJob } from "../../dist/src/index.js";
import { EDUCATIONS } from "../../dist/src/model/education/attributes.js";
import { COVARIATES } from "../../dist/src/output/extensions/vocabulary.js";
import { scratch } from "../support/scratch.js";
import { personsOf } from "../support/toy.js";
import { contents } from "./support.js";

const NURSES = join(PACKAGE_FOLDER, "fixtures/examples/nurses");
const NURSING = EDUCATIONS.indexOf("bachelor_nursing");
const SMALL = { sim_end: 2004, sample_size: 0.001 };
const TINY = "life_courses 0\nsim_end 1961\nsample_size 0.00002\n";

const run = (job, set = {}, observers = []) => runJob({ job, set, out: scratch(), audit: { observers } });
const jobWith = (files, path = "own.mjs") => scratch({ "job.con": `${TINY}extensions ${path}\n`, ...files });
const moduleOf = (body) => `export default function (m) {\n${body}\n}\n`;
const update = (name, more = "") =>
  `m.defineUpdate({ name: "${name}", cohorts: { status: "resident" }, apply() {}, ${more} })`;
const attribute = (name) => `m.defineAttribute({ name: "${name}", type: "uint8", description: "" })`;
const table = (name) => `m.countTable({ name: "${name}", title: "", ageGroups: [0], by: [] })`;
const returning = (rest) => moduleOf(`return { after: "demography", ${rest} };`);

describe("the nurses of Manual O", () => {
  it("are all who have studied nursing, are counted in their table, and disturb nothing else", async () => {
    const years = [];
    const afterStep = (snapshot) => snapshot.step.name === "tables.nurses" && years.push(personsOf(snapshot));
    const { nurses, ...others } = (await run(NURSES, SMALL, [{ afterStep }])).tables;

    const attended = new Set(
      years
        .flat()
        .flatMap(({ id, completedEducation, ongoingEducation, status }) =>
          status === "resident" && [completedEducation, ongoingEducation].includes(NURSING) ? [id] : [],
        ),
    );
    const residents = years.at(-1).filter(({ status }) => status === "resident");
    const marked = residents.filter((person) => person.attendedNursingSchool);
    expect(marked.map(({ id }) => id)).toEqual(residents.map(({ id }) => id).filter((id) => attended.has(id)));
    expect(marked.some((each) => ![each.completedEducation, each.ongoingEducation].includes(NURSING))).toBe(true);
    expect(marked.some((person) => person.leftNursing)).toBe(true);

    expect(nurses.columns).toEqual(["year", "sex", "age_group", "attended", "left", "persons"]);
    const counted = nurses.rows.filter(([year, , , attended]) => year === 2004 && attended === "yes");
    expect(counted.reduce((sum, row) => sum + row[5], 0)).toBe(marked.length * 1000);

    expect((await run(NURSES, { ...SMALL, extensions: "none" })).tables).toEqual(others);
  });

  it("run the same on threads, from a copy that outlives its source and has no packages", async () => {
    const set = { ...SMALL, sim_end: 2001 };
    const source = scratch();
    cpSync(NURSES, source, { recursive: true });
    const { folder, files } = createJob(join(scratch(), "min jobb #1 100%"), source);
    rmSync(join(source, "nurses"), { recursive: true });
    rmSync(join(source, "nurses.mjs"));
    expect(files).toEqual(expect.arrayContaining(["input/nurses.mjs", "input/nurses"]));
    const copy = await run(folder, { ...set, no_of_threads: 2 });
    expect(copy.tables).toEqual((await run(NURSES, set)).tables);

    const { inputs, provenance } = JSON.parse(readFileSync(join(copy.folder, "run.json"), "utf8"));
    for (const path of ["nurses.mjs", "nurses/leaving.csv"]) {
      const sha256 = createHash("sha256")
        .update(readFileSync(join(NURSES, path)))
        .digest("hex");
      expect(inputs).toContainEqual({ name: `extensions/${path}`, file: join(folder, "input", path), sha256 });
    }
    expect(provenance).toContainEqual(
      expect.objectContaining({ name: "extensions/nurses/leaving.csv", basis: "assumed" }),
    );
  });

  it("stop the run at a nurse under 18", async () => {
    const afterStep = ({ step, cohorts, column }) => {
      if (step.name !== "check.education") return;
      column("completedEducation")[cohorts({ status: "resident", ages: [17, 17] })[0].start] = NURSING;
    };
    // The bundled check of education comes first, so the fault is planted just after it.
    await expect(run(NURSES, { sim_end: 2000, sample_size: 0.0002 }, [{ afterStep }])).rejects.toThrow(
      /check\.nurses.*person \d+ .* is too young to be a nurse/,
    );
  });
});

describe("a job's modules", () => {
  it("take their places in the year in the order of their names, and see earlier ones' attributes", async () => {
    const job = jobWith(
      {
        "own/a.mjs": `import { name } from "./a/helper.mjs";\n${returning(`attributes: [${attribute("first")}], start: [${update("a.start")}], derive: [${update("a.derive")}], prepare: [${update("a.prepare")}], draws: [{ ...${update("x")}, name }]`)}`,
        "own/a/helper.mjs": 'export const name = "a.draws";',
        "own/b.mjs": returning(
          `draws: [${update("b.draws", "reads: [m.attributes.first]")}], checks: [${update("b.check")}]`,
        ),
        "own/c.mjs": moduleOf(`return { after: "a", derive: [${update("c.derive")}], tables: [${table("c")}] };`),
      },
      "own",
    );
    const seen = [];
    const afterStep = ({ year, step: { name } }) =>
      /^[abc]\.|immigration$|tables\.c$/.test(name) && seen.push(`${year % 10} ${name}`);
    const { tables } = await run(job, {}, [{ afterStep }]);
    expect(seen.join(", ")).toBe(
      "0 a.start, 0 a.derive, 0 c.derive, 0 b.check, 0 tables.c, " +
        "1 migration.immigration, 1 a.prepare, 1 a.draws, 1 a.derive, 1 b.draws, 1 c.derive, 1 b.check, 1 tables.c",
    );
    expect(tables.c.rows.at(-2)[3] + tables.c.rows.at(-1)[3]).toBe(tables.vital_statistics.rows.at(-1)[1]);
    expect(contents(join(createJob(scratch(), job).folder, "input/own"))).toEqual(contents(join(job, "own")));
  });

  const METHOD = returning(`tables: [{ name: "method", title: "", columns: ["method"], step: m.defineStep({
    name: "own.method", draws: [{ name: "own.draw", family: "binomial" }],
    run: (driver) => driver.record("method", [driver.draw("own.draw").method]) }) }]`);

  it("have draws that are overridden by name, and are read anew after an edit", async () => {
    const job = jobWith({ "own.mjs": METHOD });
    expect((await run(job, { "override_own.draw": 2 })).tables.method.rows).toEqual([[2], [2]]);
    writeFileSync(join(job, "own.mjs"), METHOD.replace(".method])", ".method + 10])"));
    expect((await run(job)).tables.method.rows).toEqual([[11], [11]]);
  });

  it("cannot record a row that would be lost", async () => {
    const job = jobWith({ "own.mjs": METHOD.replace('record("method"', 'record("methods"') });
    await expect(run(job)).rejects.toThrow('recorded in "methods", but the step\'s table is "method"');
  });

  it("keep their folder in a new job where another input has its name", () => {
    const source = scratch({
      "job.con": "extensions code/own.mjs\nbehaviour_parameters own\n",
      "code/own.mjs": "",
      "code/own/a.csv": "a",
      "own/b.csv": "b",
    });
    const copied = Object.keys(contents(join(createJob(scratch(), source).folder, "input")));
    expect(copied.sort()).toEqual(["extensions/own.mjs", "extensions/own/a.csv", "own/b.csv"]);
  });

  it("are offered the covariates that the manual lists", () => {
    const [row] = /^\| `covariates`.*/m.exec(readFileSync(join(PACKAGE_FOLDER, "docs/extending.md"), "utf8"));
    expect(COVARIATES.map(({ name }) => `\`${name}\``)).toEqual(row.match(/`\w+`/g).slice(1));
  });
});

describe("a bad module is refused before the run", () => {
  const own = (text) => ({ "own.mjs": text });
  it.each([
    [/job\.con:4: extensions must be .*own\.mjs does not exist/, {}],
    ["own.txt is not a JavaScript module", { "own.txt": "" }, "own.txt"],
    ["own holds no JavaScript module", { "own/a.txt": "" }, "own"],
    [/own\.mjs: the module cannot be loaded: Unexpected/, own("export default function ( {")],
    ["own.mjs:2: the module cannot be loaded: too early", own('\nthrow new Error("too early");')],
    ["needs no import of mosart-ts", own('import "mosart-ts";')],
    ["must export a function", own("export const extend = 1;")],
    ["own.mjs:2: the module failed: nothing is not defined", own(moduleOf("nothing();"))],
    ["own.mjs: the module failed: null", own(moduleOf("throw null;"))],
    ["must not be async", own("export default async () => { throw 1; };")],
    ["must return an object", own(moduleOf(""))],
    ['unknown key "check". Did you mean "checks"?', own(returning("check: []"))],
    ["after: must name the theme", own(moduleOf("return {};"))],
    [
      'after "education", but this job\'s model has no such theme. It has demography.',
      own(moduleOf('return { after: "education" };')),
    ],
    ["derive.0: must be a step", own(returning("derive: [() => {}]"))],
    ["derive.0.name: must be a name such as", own(returning(`derive: [${update("Own.Step")}]`))],
    [
      "tables.0.step.name: must be a name such as",
      own(returning(`tables: [{ ...${table("a")}, step: ${update("a/b")} }]`)),
    ],
    ["tables.0.name: must be a name such as", own(returning(`tables: [{ ...${table("a")}, name: "a/b" }]`))],
    [
      'own.mjs:2: the module failed: this job\'s model has no attribute "mothr". Did you mean "mother"?',
      own(moduleOf("m.attributes.mothr;")),
    ],
    ['has no covariate "education". It has background', own(moduleOf("m.covariates.education;"))],
    [
      'background has no category "immigrant". Did you mean',
      own(moduleOf('m.codeOf(m.attributes.background, "immigrant");')),
    ],
    [/a\.csv is missing\. Put it in .*own\.$/, own(moduleOf('m.files.logit("a.csv", []);'))],
    [
      'a.csv:2: this model has no variable "height"',
      { ...own(moduleOf('m.files.logit("a.csv", []);')), "own/a.csv": "term,coefficient,basis\nheight=2,1,assumed\n" },
    ],
    ['the attribute name "mother" is taken', own(returning(`attributes: [${attribute("mother")}]`))],
    ['the attribute name "id" is taken', own(returning(`attributes: [${attribute("id")}]`))],
    ['the step name "mortality.deaths" is taken', own(returning(`draws: [${update("mortality.deaths")}]`))],
    ['the step name "engine.links" is taken', own(returning(`draws: [${update("engine.links")}]`))],
    [
      'the draw name "fertility.boy" is taken',
      own(returning(`draws: [${update("own", 'draws: [{ name: "fertility.boy" }]')}]`)),
    ],
    ['the table name "population" is taken', own(returning(`tables: [${table("population")}]`))],
    ['the theme name "demography" is taken', { "demography.mjs": returning("") }, "demography.mjs"],
    [
      'b.mjs: the table name "t" is taken',
      { "own/a.mjs": returning(`tables: [${table("t")}]`), "own/b.mjs": returning(`tables: [${table("t")}]`) },
      "own",
    ],
    [
      'uses "own", which is not in the model',
      own(returning(`draws: [${update("own", `writes: [${attribute("own")}]`)}]`)),
    ],
    [
      "would run twice in a year",
      own(moduleOf(`const step = ${update("own")}; return { after: "demography", start: [step], derive: [step] };`)),
    ],
  ])("%s", async (message, files, path = undefined) => {
    const job = jobWith(files, path);
    const error = await runJob({ job }).catch((thrown) => thrown);
    expect(error).toMatchObject({ name: "InputError" });
    expect(error.message).toMatch(message);
    expect(existsSync(join(job, "results"))).toBe(false);
  });

  it("with exit code 2 and no stack", () => {
    const job = jobWith(own(moduleOf('throw new Error("no data");')));
    const executable = join(PACKAGE_FOLDER, "dist/bin/mosart.js");
    expect(spawnSync(process.execPath, [executable, "run", job], { encoding: "utf8" })).toMatchObject({
      status: 2,
      stderr: `${join(job, "own.mjs")}:2: the module failed: no data\n`,
    });
  });
});

describe("a module's step that fails", () => {
  const failure = (body, set) => {
    const step = `m.defineUpdate({ name: "own.mark", cohorts: { status: "resident" }, reads: [a],\napply({ rows, columns }) { ${body} } })`;
    const module = moduleOf(`const [a, b] = [${attribute("a")}, ${attribute("b")}];
      return { after: "demography", attributes: [a, b], derive: [${step}] };`);
    return run(jobWith({ "own.mjs": module }), set).catch(({ message }) => message);
  };

  it.each([0, 2])("on a column that it has not declared is told so, on %i threads", async (no_of_threads) => {
    const message = await failure("for (const row of rows) columns.b[row] = 1;", { no_of_threads });
    expect(message).toMatch(/^step own\.mark, year 1960, .*own\.mjs:4: TypeError: .*reads and writes, here a\. Add/);
    expect(message).not.toContain("\n");
  });

  it("in another way is named by its line, with no stack and no guess", async () => {
    expect(await failure("nothing();")).toMatch(/own\.mjs:4: ReferenceError: nothing is not defined$/);
  });
});
