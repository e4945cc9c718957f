import {
  BadRequestException,
  Controller,
  Delete,
  HttpCode,
  NotFoundException,
  Param,
  Put,
} from '@nestjs/common';
import { JobService } from '@penstock/cluster-worker';
import { orderLastMonth, TENANT } from './report.js';

@Controller('api/subscriptions')
export class SubscriptionsController {
  constructor(private readonly jobs: JobService) {}

  /** A report on the first of each month. Subscribing again replaces the tenant's schedule. */
  @Put(':tenant')
  @HttpCode(204)
  async subscribe(@Param('tenant') tenant: string): Promise<void> {
    if (!TENANT.test(tenant)) throw new BadRequestException('A tenant has lower-case letters and digits.');
    await this.jobs.schedule(orderLastMonth, tenant, {
      cron: '0 6 1 * *',
      timeZone: 'UTC',
      catchUp: true,
      data: { tenant },
    });
  }

  @Delete(':tenant')
  @HttpCode(204)
  async unsubscribe(@Param('tenant') tenant: string): Promise<void> {
    const existed = TENANT.test(tenant) && (await this.jobs.unschedule(orderLastMonth, tenant));
    if (!existed) throw new NotFoundException('There is no such subscription.');
  }
}
