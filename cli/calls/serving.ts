import type { Command } from "commander";

export function declareServerCommands(_program: Command): void {}
