#!/usr/bin/env node
import { readCodeCache } from "./code-cache.ts";

readCodeCache();
void import("./run-command.ts").then(({ runCommand }) => runCommand());
