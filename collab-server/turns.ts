/** Runs pieces of asynchronous work one after another. */
export class Turns {
  private last: Promise<unknown> = Promise.resolve();

  take<Result>(work: () => Promise<Result>): Promise<Result> {
    const turn = this.last.then(work);
    this.last = turn.then(
      () => {},
      () => {},
    );
    return turn;
  }
}
