import { benchCheckout } from "./checkout.ts";
import { figure, ms, type Row, times, within } from "./figures.ts";
import { benchOpenProjects } from "./open-projects.ts";
import { benchTransfers } from "./transfers.ts";
import { benchCrowd, benchWriters } from "./writers.ts";

/** What a measurement of memory moves by when nothing is kept. */
const MEMORY_NOISE = 1.05;

export const SERVER_BENCHMARKS: Record<string, () => Promise<Row[]>> = {
  async writers() {
    const { deliveryMs, savedMs, linkedDeliveryMs, linkedSavedMs, baselineDeliveryMs } =
      await benchWriters();
    const ratio = deliveryMs / baselineDeliveryMs;
    return [
      [
        "100 writers, p95 from edit to teammate",
        `${ms(deliveryMs)}, ${times(ratio)} that of @y/websocket-server`,
        "100 ms; 2×",
        deliveryMs <= 100 && ratio <= 2,
      ],
      within("100 writers, p95 from edit to Saved", savedMs, 100),
      [
        "the same two, with a linked folder",
        `${ms(linkedDeliveryMs)} and ${ms(linkedSavedMs)}`,
        "100 ms",
        Math.max(linkedDeliveryMs, linkedSavedMs) <= 100,
      ],
    ];
  },
  async crowd() {
    const { fifth, all } = await benchCrowd();
    const { deliveryMs, savedMs } = all;
    return [
      [
        "500 writers, p95 from edit to teammate and to Saved",
        `${ms(deliveryMs)} and ${ms(savedMs)}; with 100, ${ms(fifth.deliveryMs)} and ${ms(fifth.savedMs)}`,
        "100 ms",
        Math.max(deliveryMs, savedMs) <= 100,
      ],
    ];
  },
  async checkout() {
    const { small, large } = await benchCheckout();
    return [
      [
        `\`git checkout\` that rewords ${figure(large.lines)} lines, until Saved`,
        `${ms(large.ms)}, ${times(large.ms / small.ms)} the time of a tenth of it`,
        "10×",
        large.ms <= 10 * small.ms,
      ],
      [
        "Saved in another project meanwhile, p95",
        `${ms(large.othersMs)}, at worst ${ms(large.longestMs)}; ${ms(large.quietMs)} before it`,
        "100 ms",
        large.othersMs <= 100,
      ],
    ];
  },
  async transfers() {
    const { baseline, megabytes } = await benchTransfers();
    const each = Object.entries(megabytes).map(([work, peak]) => `${work} ${figure(peak)}`);
    return [
      [
        "peak memory with a film of 500 MiB",
        `${each.join(", ")} MB; a bare copy ${figure(baseline)} MB`,
        "250 MB",
        Math.max(...Object.values(megabytes)) < 250,
      ],
    ];
  },
  async projects() {
    const rounds = await benchOpenProjects();
    const course = (key: string) => rounds.map((memory) => figure(memory[key])).join(" → ");
    const isLevel = (key: string) => rounds.at(-1)[key] <= MEMORY_NOISE * rounds[0][key];
    return [
      [
        "after each of five rounds of 200 projects opened and left",
        `heap ${course("heapMb")} MB; resident ${course("residentMb")} MB`,
        "no growth (5%)",
        isLevel("heapMb") && isLevel("residentMb"),
      ],
    ];
  },
};
