import { REST_OF_POPULATION } from "../projection/dimensions.js";

/** The three groups, which are also the backgrounds of their immigrants. */
export const [WESTERN, EASTERN_EU, REST_OF_WORLD] = [1, 2, 3];

/** Statistics Norway's country codes for group 1. */
const WESTERN_CODES = [
  ["101", "102", "103", "104", "105", "106"], // The Nordic countries
  ["112", "117", "119", "121", "123", "126", "127", "129", "132", "137", "144", "151", "153", "500"], // The western EU
  ["114", "118", "128", "130", "134", "139", "141", "154", "162", "163", "164"], // The rest of Western Europe
  ["612", "684", "805", "820"], // Canada, the USA, Australia and New Zealand
].flat();

/** The codes for group 2: the eleven eastern members of the EU, and Czechoslovakia. */
const EASTERN_EU_CODES = ["113", "115", "122", "124", "131", "133", "136", "142", "146", "152", "157", "158"];

/** The country group of a citizenship (Notater 2016/14, box 9). Norway's is the rest of the population. */
export function originOf(countryCode: string): number {
  const code = countryCode.padStart(3, "0");
  if (code === "000") return REST_OF_POPULATION;
  if (WESTERN_CODES.includes(code)) return WESTERN;
  return EASTERN_EU_CODES.includes(code) ? EASTERN_EU : REST_OF_WORLD;
}
