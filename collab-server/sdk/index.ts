export { EngineRuns } from "./engine-runs.ts";
export { findSdk, namedSdk, nameSdk } from "./find-sdk.ts";
