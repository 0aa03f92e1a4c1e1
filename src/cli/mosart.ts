#!/usr/bin/env node
import { runExecutable } from "../job/exit.js";
import { mosartProgram } from "./program.js";

await runExecutable(() => mosartProgram().parseAsync());
