const DAY = 86_400_000;

/** `2026-01-31`, in UTC. */
export const dayOf = (time: Date): string => time.toISOString().slice(0, 10);

export const daysBefore = (time: Date, days: number): string => dayOf(new Date(time.getTime() - days * DAY));
