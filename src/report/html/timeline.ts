import { groupBy } from "../../collections.js";
import type { Correction } from "../../corrections/correction.js";
import { plural } from "../../text/inert.js";
import { type Html, html } from "./markup.js";

const MOST_BARS = 60;
const MONTH_NAME = new Intl.DateTimeFormat("en", { month: "short", year: "numeric", timeZone: "UTC" });

/** Months since the year 0, or NaN. */
const monthOf = ({ date }: Correction): number => Number(date.slice(0, 4)) * 12 + Number(date.slice(5, 7)) - 1;
const nameOf = (month: number): string => MONTH_NAME.format(Date.UTC(Math.floor(month / 12), month % 12));

/** The months that all of a page's charts share, so that rules can be compared. */
export class Timeline {
  private readonly first: number;
  private readonly last: number;
  /** Months in one bar. */
  private readonly step: number;

  constructor(corrections: readonly Correction[]) {
    const months = corrections.map(monthOf).filter(Number.isFinite);
    this.first = months.reduce((least, month) => Math.min(least, month), months[0] ?? 0);
    this.last = months.reduce((most, month) => Math.max(most, month), this.first);
    this.step = Math.ceil((this.last - this.first + 1) / MOST_BARS);
  }

  get period(): string {
    return this.first === this.last ? nameOf(this.first) : `${nameOf(this.first)} to ${nameOf(this.last)}`;
  }

  /** Bars alone, for a row of a table. */
  bars(corrections: readonly Correction[]): Html {
    const counts = this.count(corrections);
    const most = Math.max(1, ...counts);
    const bars = counts.map((count, at) => {
      const title = `${nameOf(this.first + at * this.step)}: ${plural(count, "correction")}`;
      return count ? html`<i style="height:${Math.round((100 * count) / most)}%" title="${title}"></i>` : html`<i></i>`;
    });
    return html`<div class="bars" role="img" aria-label="${plural(corrections.length, "correction")}, ${this.period}">${bars}</div>`;
  }

  chart(corrections: readonly Correction[]): Html {
    const most = Math.max(...this.count(corrections));
    const unit = this.step === 1 ? "a month" : `in ${this.step} months`;
    return html`<figure>
<figcaption>Corrections over time <span>at most ${most} ${unit}</span></figcaption>
${this.bars(corrections)}
<div class="axis"><span>${nameOf(this.first)}</span><span>${this.last > this.first && nameOf(this.last)}</span></div>
</figure>`;
  }

  private count(corrections: readonly Correction[]): number[] {
    const barOf = (month: number) => Math.floor((month - this.first) / this.step);
    const groups = groupBy(corrections, (correction) => barOf(monthOf(correction)));
    return Array.from({ length: barOf(this.last) + 1 }, (_, at) => groups.get(at)?.length ?? 0);
  }
}
