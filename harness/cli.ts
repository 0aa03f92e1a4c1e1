#!/usr/bin/env node
import { runExecutable } from "../src/index.js";
import { harnessProgram } from "./program.js";

await runExecutable(() => harnessProgram().parseAsync());
