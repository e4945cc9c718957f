import { Controller, Get, Injectable, Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { ClusterWorkerModule, defineJob, Job, JobService } from '@penstock/cluster-worker';
import { RateLimit, RateLimitModule } from '@penstock/rate-limit';

const getPid = defineJob<null, number>('get-pid');

let release: () => void;
const released = new Promise<void>((resolve) => (release = resolve));

@Injectable()
class Handlers {
  @Job(getPid)
  async getPid(): Promise<number> {
    console.log('Job started.');
    await released;
    return process.pid;
  }
}

@Controller()
class AppController {
  constructor(private readonly jobs: JobService) {}

  @Get('limited')
  @RateLimit({ max: 5, windowMs: '1h' })
  limited(): void {}

  @Get('job')
  job(): Promise<number> {
    return this.jobs.run(getPid, null);
  }

  @Get('release')
  release(): void {
    release();
  }
}

@Module({
  imports: [
    RateLimitModule.forRoot({ redisUrl: process.env.REDIS_URL, storeTimeoutMs: '30s' }),
    ClusterWorkerModule.forRoot({ engine: 'bullmq' }),
  ],
  controllers: [AppController],
  providers: [Handlers],
})
class AppModule {}

async function main() {
  const app = await NestFactory.create(AppModule, { logger: ['error', 'warn'] });
  await app.listen(Number(process.env.PORT), '127.0.0.1');
  console.log('Listening.');
}
void main();
