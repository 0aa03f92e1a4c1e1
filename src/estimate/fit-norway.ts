import { InputError } from "../io/input-error.js";
import { fitDisability } from "./disability/fit.js";
import { fitEducation } from "./education/fit.js";
import { BUNDLED_FOLDER, fitNorway } from "./index.js";
import { fitParticipation } from "./work/fit.js";

const [dataFolder, outFolder = BUNDLED_FOLDER, ...surplus] = process.argv.slice(2);
try {
  if (!dataFolder || surplus.length > 0) throw new InputError("Usage: npm run fit -- DATA_FOLDER [OUT_FOLDER]");
  for (const file of fitNorway(dataFolder, outFolder)) console.log(file);
  for (const file of fitEducation(dataFolder, outFolder)) console.log(file);
  console.log(fitParticipation(dataFolder, outFolder));
  for (const file of fitDisability(dataFolder, outFolder)) console.log(file);
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  console.error(error.message);
  process.exitCode = 2;
}
