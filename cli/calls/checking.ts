import type { Command } from "commander";

export function declareCheckCommands(_program: Command): void {}
