/** A property of whatever a driver threw. */
export function errorField(error: unknown, field: string): unknown {
  return (error as Record<string, unknown> | undefined)?.[field];
}
