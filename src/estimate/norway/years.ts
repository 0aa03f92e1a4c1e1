/** The fit starts from 31 December of this year. */
export const FIRST_YEAR = 1960;

/** The base year of Statistics Norway's 2024 projection. */
export const LAST_OBSERVED_YEAR = 2023;

/** The last year whose closing population is in the regional tables of that projection. */
export const LAST_REGIONAL_YEAR = 2049;

export const LAST_YEAR = 2100;
