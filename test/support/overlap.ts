/** A line of a diary that several processes append to, so that the order of its lines is the order of events. */
export interface DiaryEntry {
  /** `killed` is written just before the process is. */
  event: 'start' | 'end' | 'killed';
  pid: number;
  id?: string;
  key?: string;
}

/** The most jobs that ran at once under any one key. A job ends with its process. */
export function mostAtOnce(entries: DiaryEntry[]): number {
  const killed = new Set<number>();
  let running: DiaryEntry[] = [];
  let most = 0;
  for (const entry of entries) {
    if (entry.event === 'killed') killed.add(entry.pid);
    if (entry.event === 'start') running.push(entry);
    const hasEnded = ({ pid, id }: DiaryEntry): boolean =>
      killed.has(pid) || (entry.event === 'end' && pid === entry.pid && id === entry.id);
    running = running.filter((job) => !hasEnded(job));
    most = Math.max(most, running.filter(({ key }) => key === entry.key).length);
  }
  return most;
}
