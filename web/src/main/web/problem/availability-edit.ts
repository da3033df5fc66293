import type { Availability, TimeWindow } from '../api/problem';
import { merged, type Calendar, type Presence, type Span } from './calendar';
import { dateTimeAt } from './clock';

/**
 * The windows that give the wanted presence in each slot. Only the slots that differ are rewritten, so penalties, and
 * times outside today's hours, survive an edit.
 */
export function withPresence<T extends Availability>(owner: T, calendar: Calendar, wanted: Presence[]): T {
  const before = calendar.presence(owner);
  const turned = (...to: Presence[]) =>
    merged(
      calendar.slots.filter(({ index }) => wanted[index] !== before[index] && to.some((one) => one === wanted[index])),
    );
  const present = turned('free', 'avoid');
  return {
    ...owner,
    available: owner.available && [...owner.available, ...present.map(windowOf)],
    unavailable: [...without(owner.unavailable, present, calendar), ...turned('away').map(windowOf)],
    avoid:
      (owner.avoid ?? wanted.includes('avoid'))
        ? [...without(owner.avoid, turned('free'), calendar), ...turned('avoid').map(windowOf)]
        : undefined,
  };
}

function without(windows: TimeWindow[] | undefined, cuts: Span[], calendar: Calendar): TimeWindow[] {
  return (windows ?? []).flatMap((window) => {
    const spans = calendar.spansOf(window);
    if (!spans.some((span) => cuts.some((cut) => overlap(span, cut)))) return [window];
    const left = cuts.reduce((rest, cut) => rest.flatMap((span) => around(span, cut)), spans);
    return left.map((span) => ({ ...window, ...windowOf(span) }));
  });
}

function overlap(a: Span, b: Span): boolean {
  return a.from < b.to && b.from < a.to;
}

function around(span: Span, cut: Span): Span[] {
  if (!overlap(span, cut)) return [span];
  return [
    { from: span.from, to: cut.from },
    { from: cut.to, to: span.to },
  ].filter((part) => part.from < part.to);
}

function windowOf(span: Span): TimeWindow {
  return { from: dateTimeAt(span.from), to: dateTimeAt(span.to) };
}
