/** The ages at the end of the year that the steps cover. The coefficient files can only narrow them. */

/** Compulsory school ends in the year of turning 16 (Andreassen et al. 2020, section 5). */
export const SCHOOL_LEAVING_AGE = 16;
export const ADULT_AGES = [SCHOOL_LEAVING_AGE + 1, 119] as const;
export const STARTING_AGES = [SCHOOL_LEAVING_AGE + 1, 54] as const;
export const STUDENT_AGES = [SCHOOL_LEAVING_AGE + 1, 59] as const;
