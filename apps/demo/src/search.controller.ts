import { Controller, Get } from '@nestjs/common';
import { Priority } from '@penstock/rate-limit';

/** Two workers can serve about 100 such calls a second. `pnpm traffic` now and then brings three times as many. */
const WORK_MS = 20;

@Controller('api/search')
export class SearchController {
  @Get()
  search(): { results: string[] } {
    return { results: rank() };
  }

  @Get('suggestions')
  @Priority('low')
  suggestions(): { suggestions: string[] } {
    return { suggestions: rank() };
  }
}

/** Stands in for work that keeps the event loop busy. */
function rank(): string[] {
  const end = performance.now() + WORK_MS;
  while (performance.now() < end);
  return ['acme', 'globex'];
}
