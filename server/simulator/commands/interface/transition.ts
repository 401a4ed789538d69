import { float } from "../../language/values";

/** A number that moves evenly to another over some seconds. */
export class Transition {
  constructor(
    private readonly to: number,
    private readonly from = to,
    private readonly start = 0,
    private readonly seconds = 0,
  ) {}

  isOver(now: number): boolean {
    return now >= this.start + this.seconds;
  }

  at(now: number): number {
    return this.isOver(now) ? this.to : float(this.from + ((this.to - this.from) * (now - this.start)) / this.seconds);
  }

  towards(to: number, now: number, seconds: number): Transition {
    return new Transition(to, this.at(now), now, seconds);
  }
}
