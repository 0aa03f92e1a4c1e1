import { educationBySex } from "./education.js";
import type { Topic } from "./evidence.js";
import { populationByAge } from "./population.js";
import { employment, participationBySexAndAge } from "./work.js";

/** Every topic, in the order of the report. */
export const TOPICS: readonly Topic[] = [populationByAge, educationBySex, participationBySexAndAge, employment];
