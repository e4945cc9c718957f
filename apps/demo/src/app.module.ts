import { Module } from '@nestjs/common';
import { ClusterWorkerModule } from '@penstock/cluster-worker';
import { DashboardModule } from '@penstock/cluster-worker/dashboard';
import { RateLimitModule } from '@penstock/rate-limit';
import { HelloController } from './hello.controller.js';
import { MetricsController } from './operators/metrics.controller.js';
import { hasToken } from './operators/token.js';
import { ExportsController } from './reports/exports.controller.js';
import { ReportsController } from './reports/reports.controller.js';
import { ReportsJobs } from './reports/reports.jobs.js';
import { SubscriptionsController } from './reports/subscriptions.controller.js';
import { SearchController } from './search.controller.js';
import { HOST, redisUrl } from './settings.js';
import { StatusController } from './status/status.controller.js';

@Module({
  imports: [
    // `pnpm traffic` stands in for a proxy on this machine, and names its clients in X-Forwarded-For.
    RateLimitModule.forRoot({ max: 600, windowMs: '1m', trustProxy: [HOST], overload: true, redisUrl }),
    ClusterWorkerModule.forRoot({ engine: redisUrl ? 'bullmq' : 'embedded', role: 'jobs' }),
    DashboardModule.forRoot({ path: 'dashboard', authorize: hasToken }),
  ],
  controllers: [
    ExportsController,
    HelloController,
    MetricsController,
    ReportsController,
    SearchController,
    StatusController,
    SubscriptionsController,
  ],
  providers: [ReportsJobs],
})
export class AppModule {}
