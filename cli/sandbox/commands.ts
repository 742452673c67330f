/** Every command that runs a game's Python. */
export const COMMANDS = {
  play: async () => (await import("../commands/play.ts")).play,
  explore: async () => (await import("../commands/explore.ts")).exploreCommand,
  replay: async () => (await import("../commands/explore.ts")).replayCommand,
  why: async () => (await import("../commands/why.ts")).why,
  engineRoute: async () => (await import("../commands/engine-route.ts")).engineRouteCommand,
  simulate: async () => (await import("../commands/simulate.ts")).simulateCommand,
};
