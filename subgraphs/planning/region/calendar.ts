/** Tells the day of many moments. Making a zone's formatter takes far longer than using it, so each is made once. */
export class Calendar {
  private readonly formats = new Map<string, Intl.DateTimeFormat>();

  /** As 2026-01-31, which is how Swedish writes it. */
  dayOf(moment: Date, timeZone: string): string {
    const format = this.formats.get(timeZone) ?? new Intl.DateTimeFormat('sv', { timeZone });
    this.formats.set(timeZone, format);
    return format.format(moment);
  }
}
