import type { EngineRoute } from "../../graph-model/index.ts";
import type { Project } from "../../importer/index.ts";
import type { EngineJob, EngineStatus } from "../protocol.ts";
import { SerialQueue } from "../serial-queue.ts";
import { EngineRun } from "./engine-run.ts";
import type { Sdk } from "./find-sdk.ts";
import { GameCopy } from "./game-copy.ts";

const IDLE: EngineStatus = { running: false, arrival: null, problems: [], failure: null };

/** A server's engines: for each project at most one game and one lint, each in a copy of its own. */
export class EngineRuns {
  private readonly slots = new Map<string, { copy: GameCopy; run?: EngineRun }>();
  private readonly queue = new SerialQueue();

  /** It takes the place of the one before it. */
  start(
    id: string,
    job: EngineJob,
    sdk: Sdk,
    project: Project,
    route?: EngineRoute,
  ): Promise<void> {
    return this.queue.run(async () => {
      const slot = this.slots.get(`${id} ${job}`) ?? { copy: await GameCopy.make() };
      this.slots.set(`${id} ${job}`, slot);
      await slot.run?.stop();
      await slot.copy.update(project);
      slot.run = await EngineRun.start(sdk, slot.copy, job, route);
    });
  }

  status(id: string, job: EngineJob): Promise<EngineStatus> {
    return this.queue.run(async () => this.slots.get(`${id} ${job}`)?.run?.status() ?? IDLE);
  }

  stop(id: string, job: EngineJob): Promise<void> {
    return this.queue.run(async () => this.slots.get(`${id} ${job}`)?.run?.stop());
  }

  close(): Promise<void> {
    return this.queue.run(async () => {
      for (const { copy, run } of this.slots.values()) {
        await run?.stop();
        await copy.remove();
      }
      this.slots.clear();
    });
  }
}
