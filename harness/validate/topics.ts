import { benefitRecipients, oldAgePensioners } from "./benefits.js";
import { educationBySex } from "./education.js";
import type { Topic } from "./evidence.js";
import { leeCarterBackTest } from "./lee-carter.js";
import { oldAgePensions } from "./pensions.js";
import { populationByAge } from "./population.js";
import { fertility, lifeExpectancy } from "./vital-rates.js";
import { employment, participationBySexAndAge } from "./work.js";

/** Every topic, in the order of the report. */
export const TOPICS: readonly Topic[] = [
  populationByAge,
  lifeExpectancy,
  fertility,
  leeCarterBackTest,
  educationBySex,
  participationBySexAndAge,
  employment,
  benefitRecipients,
  oldAgePensioners,
  oldAgePensions,
];
