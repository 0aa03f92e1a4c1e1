import { join } from "node:path";
import { type Command, Option } from "commander";
import { EXIT, PACKAGE_FOLDER, runJob } from "../../src/index.js";
import { nameAndValue, repeated } from "../arguments.js";
import { formatJson, writeReport } from "../reports.js";
import { inScratchFolder } from "../scratch-folder.js";
import { runStudies, withStudies } from "./pensions-studies.js";
import { validateRegions } from "./regions.js";
import { formatValidation } from "./report.js";
import { backTest, checkDataFolder, type Validation, validate } from "./validate.js";

interface Flags {
  readonly set?: readonly string[];
  readonly out?: string;
  readonly results?: string;
  readonly studies?: string;
  readonly setStudies?: readonly string[];
  readonly withoutStudies?: boolean;
  readonly only?: "regions" | "lee-carter";
  readonly data?: string;
  readonly json?: string;
}

/** What the run needs unless the user sets it: no year after the last published figure, and events by age. */
const NEEDED = { sim_end: 2024, extra_tables: 1 };

export function addValidateCommand(program: Command): void {
  program
    .command("validate")
    .description("print the reference scenario's figures beside the published ones; a miss gives exit code 1")
    .option("--set <NAME=VALUE>", "replace a parameter of the run; may be repeated", repeated)
    .option("--out <DIR>", "keep the run's results here")
    .addOption(
      new Option("--results <DIR>", "take a finished run's results, and run nothing").conflicts(["set", "out"]),
    )
    .option("--studies <DIR>", "keep the pension studies' results here; with --results, take them from here")
    .addOption(
      new Option("--set-studies <NAME=VALUE>", "replace a parameter of the pension studies; may be repeated")
        .argParser(repeated)
        .conflicts("results"),
    )
    .addOption(new Option("--without-studies", "leave the pension studies out").conflicts(["studies", "setStudies"]))
    .addOption(
      new Option("--only <TOPIC>", "take one topic that needs no simulation, and simulate nothing")
        .choices(["regions", "lee-carter"])
        .conflicts(["set", "results", "studies", "setStudies", "withoutStudies"]),
    )
    .option("--data <DIR>", "the folder of published statistics (default: ../shared/data, beside the package)")
    .option("--json <file>", "also write the figures as JSON")
    .action(runValidate);
}

async function runValidate({ set = [], out, results, json, ...flags }: Flags): Promise<void> {
  const data = flags.data ?? join(PACKAGE_FOLDER, "..", "shared", "data");
  checkDataFolder(data);
  if (flags.only === "lee-carter") return report(backTest(data), json);
  const regionsInto = (folder: string): Promise<Validation> => validateRegions(folder, data);
  if (flags.only) return report(await (out === undefined ? inScratchFolder(regionsInto) : regionsInto(out)), json);
  const { studies, setStudies = [], withoutStudies } = flags;
  const studyChanges = Object.fromEntries(setStudies.map(nameAndValue));
  const simulateInto = async (folder: string): Promise<Validation> => {
    const given = set.map((pair) => pair.split("=")[0].trim().toLowerCase());
    const needed = Object.entries(NEEDED).flatMap(([name, value]) => (given.includes(name) ? [] : `${name}=${value}`));
    await runJob({
      set: [...needed, ...set],
      out: folder,
      onWarning: (message) => console.error(`Warning: ${message}`),
      onYear({ year, firstYear, lastYear }) {
        if (year === firstYear) console.error(`Simulating ${firstYear}-${lastYear}`);
      },
    });
    return validate(folder, data);
  };
  const main =
    results !== undefined
      ? validate(results, data)
      : await (out === undefined ? inScratchFolder(simulateInto) : simulateInto(out));
  const addStudies = async (folder: string): Promise<Validation> => {
    if (results === undefined) await runStudies(folder, studyChanges);
    return withStudies(main, folder, data);
  };
  let validation = main;
  if (studies !== undefined) validation = await addStudies(studies);
  else if (results === undefined && !withoutStudies) validation = await inScratchFolder(addStudies);
  else console.error("The pension studies are left out.");
  if (results === undefined && !withoutStudies) {
    const { figures, passed } = await inScratchFolder(regionsInto);
    validation = { ...validation, figures: [...validation.figures, ...figures], passed: validation.passed && passed };
  }
  report(validation, json);
}

function report(validation: Validation, json: string | undefined): void {
  process.stdout.write(formatValidation(validation));
  if (!validation.passed) process.exitCode = EXIT.checkFailed;
  writeReport(json, () => formatJson(validation));
}
