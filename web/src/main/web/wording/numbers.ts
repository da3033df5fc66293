const NUMBERS = new Intl.NumberFormat('en-GB', { maximumFractionDigits: 1 });

export function number(value: number): string {
  return NUMBERS.format(value);
}

/** "1 defence", "2,000 defences". */
export function count(value: number, noun: string, plural = `${noun}s`): string {
  return `${number(value)} ${value === 1 ? noun : plural}`;
}

/** "45 s", "2 min 5 s". */
export function duration(seconds: number): string {
  const whole = Math.round(seconds);
  if (whole < 60) return `${whole} s`;
  return `${number(Math.floor(whole / 60))} min${whole % 60 ? ` ${whole % 60} s` : ''}`;
}
