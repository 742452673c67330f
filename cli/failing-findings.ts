/** What `explore --fail-on` can count as a failure, beside errors. */
export const FAILING_FINDINGS = ["dead-end", "unreached", "partial"] as const;

export type FailingFinding = (typeof FAILING_FINDINGS)[number];
