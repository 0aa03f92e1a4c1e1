/** The steps in which a register changes the population. */
export const REGISTER_START = "register.start";
export const REGISTER_BIRTHS = "register.births";
export const REGISTER_DEATHS = "register.deaths";
export const REGISTER_EMIGRATION = "register.emigration";
export const REGISTER_IMMIGRATION = "register.immigration";
