import type { Theme } from "../theme.js";
import * as own from "./attributes.js";

export function education(): Theme {
  return { name: "education", attributes: [own.completedEducation, own.studyStatus] };
}
